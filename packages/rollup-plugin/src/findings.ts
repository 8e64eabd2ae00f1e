// Findings as the bundler's own errors and warnings.
import { resolve } from 'node:path';
import { type Finding, formatFinding, WpAssetsError } from '@wp-assets/core';
import { annotate } from '@wp-assets/core/adapter';
import type { MinimalPluginContext, RollupLog } from 'rollup';

export const NAME = 'wp-assets';

type Reporter = Pick<MinimalPluginContext, 'warn' | 'error'>;

/** Throws if a finding is an error. */
export function report(context: Reporter, found: Finding[], root: string): void {
	// Classic scripts and modules are checked apart, and each check tells of a faulty block.json.
	const findings = [...new Map(found.map((one) => [formatFinding(one), one])).values()];
	annotate(findings, root);
	const errors = findings.filter(({ severity }) => severity === 'error');
	for (const finding of findings) {
		if (finding.severity === 'warning') context.warn(toLog(finding, root));
	}
	// A build ends at its first error, so that one speaks for all.
	const [first] = errors;
	if (first) {
		context.error({ ...toLog(first, root), message: errors.map(formatFinding).join('\n') });
	}
}

/** Runs a step that bad input may stop. */
export function reporting<T>(context: Reporter, root: string, step: () => T): T {
	try {
		return step();
	} catch (error) {
		return rethrow(context, root, error);
	}
}

export function rethrow(context: Reporter, root: string, error: unknown): never {
	if (error instanceof WpAssetsError) report(context, error.findings, root);
	throw error;
}

function toLog(finding: Finding, root: string): RollupLog {
	const { code, file, line, column = 0 } = finding;
	const id = file === undefined ? undefined : resolve(root, file);
	return {
		message: formatFinding(finding),
		pluginCode: code,
		...(id !== undefined && { id }),
		...(id !== undefined && line !== undefined && { loc: { file: id, line, column } }),
	};
}
