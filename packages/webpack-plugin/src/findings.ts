import { type Finding, formatFinding, type Kind, type Project } from '@wp-assets/core';
import { annotate } from '@wp-assets/core/adapter';
import type { Compilation, WebpackError } from 'webpack';
import { nameOf } from './chunk-graph/modules';
import { driverOf } from './internal';

const reported = new WeakMap<Compilation, Set<string>>();

/** Gives findings as webpack's own errors and warnings, each once however many instances find it. */
export function report(compilation: Compilation, findings: Finding[]): void {
	const driver = driverOf(compilation.compiler);
	if (driver) return driver.report(findings);
	const texts = reported.get(compilation) ?? new Set();
	reported.set(compilation, texts);
	annotate(findings, compilation.compiler.context);
	for (const finding of findings) {
		const list = finding.severity === 'error' ? compilation.errors : compilation.warnings;
		const error = toError(finding, compilation);
		if (!texts.has(error.message)) list.push(error);
		texts.add(error.message);
	}
}

/** Puts the core's explanation in the place of "Module not found", where it has one. */
export function explainMissing(compilation: Compilation, project: Project, kind: Kind): void {
	for (const [index, error] of [...compilation.errors].entries()) {
		const request = /Can't resolve '([^']+)'/.exec(error.message)?.[1];
		const { module } = error as Partial<WebpackError>;
		const finding =
			request &&
			project.explainMissing(request, { kind, importer: module ? nameOf(module) : undefined });
		if (!finding) continue;
		compilation.errors.splice(index, 1, toError(finding, compilation));
		annotate([finding], compilation.compiler.context);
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
