import { relative } from 'node:path';
import { type Finding, formatFinding } from '@wp-assets/core';
import { toPosix } from '@wp-assets/core/internal';
import type { Compilation, WebpackError } from 'webpack';
import { nameOf } from '../graph/modules';

const reported = new WeakMap<Compilation, Set<string>>();

/** Gives findings as webpack's own errors and warnings, each once however many instances find it. */
export function report(compilation: Compilation, findings: Finding[]): void {
	const texts = reported.get(compilation) ?? new Set();
	reported.set(compilation, texts);
	for (const finding of findings) {
		const list = finding.severity === 'error' ? compilation.errors : compilation.warnings;
		const error = toError(finding, compilation);
		if (!texts.has(error.message)) list.push(error);
		texts.add(error.message);
	}
}

/** Puts the core's explanation in the place of "Module not found", where it has one. */
export function explainMissing(compilation: Compilation, ifMissing: Map<string, Finding>): void {
	if (ifMissing.size === 0) return;
	for (const [index, error] of [...compilation.errors].entries()) {
		const finding = ifMissing.get(/Can't resolve '([^']+)'/.exec(error.message)?.[1] ?? '');
		if (!finding) continue;
		const { module, loc } = error as Partial<WebpackError>;
		const place = module && {
			file: toPosix(relative(compilation.compiler.context, nameOf(module))),
			line: loc && 'start' in loc ? loc.start.line : undefined,
		};
		compilation.errors.splice(index, 1, toError({ ...finding, ...place }, compilation));
	}
}

function toError(finding: Finding, { compiler }: Compilation): WebpackError {
	// The first releases of webpack 5 do not export their class.
	const error = new (compiler.webpack.WebpackError ?? Error)(formatFinding(finding));
	error.name = finding.severity === 'error' ? 'WpAssetsError' : 'WpAssetsWarning';
	// The stack is ours, and says nothing about the user's code.
	error.stack = '';
	return error;
}
