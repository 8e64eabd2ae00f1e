// Findings travel through esbuild as messages, and its own messages become findings.
import { isBuiltin } from 'node:module';
import { type Finding, WpAssetsError } from '@wp-assets/core';
import { findingsBehind } from '@wp-assets/esbuild-plugin/internal';
import type {
	BuildFailure,
	BuildResult,
	OnEndResult,
	PartialMessage,
	Plugin,
	PluginBuild,
} from 'esbuild';
import { ADDRESS } from '../plugins/media/files';

function toMessage(finding: Finding): PartialMessage {
	return { text: finding.message, detail: finding };
}

export type Messages = Record<'errors' | 'warnings', PartialMessage[]>;

export function toMessages(findings: Finding[]): Messages {
	const of = (severity: Finding['severity']) =>
		findings.filter((finding) => finding.severity === severity).map(toMessage);
	return { errors: of('error'), warnings: of('warning') };
}

/** Unlike what `onEnd` returns, these are seen by the later plugins, so an error stops the adapter. */
export function addFindings(result: BuildResult, findings: Finding[]): void {
	for (const finding of findings) {
		const message = {
			id: '',
			pluginName: '',
			text: finding.message,
			location: null,
			notes: [],
			detail: finding,
		};
		result[finding.severity === 'error' ? 'errors' : 'warnings'].push(message);
	}
}

export function toFindings({ errors = [], warnings = [] }: OnEndResult): Finding[] {
	return [
		...errors.flatMap((message) => findingsIn(message, 'error')),
		...warnings.flatMap((message) => findingsIn(message, 'warning')),
	];
}

/** The findings of what was thrown. Anything else is a fault of ours, and is thrown on. */
export function findingsOf(error: unknown): Finding[] {
	if (error instanceof WpAssetsError) return error.findings;
	if (error instanceof Error && 'errors' in error && 'warnings' in error)
		return toFindings(error as BuildFailure);
	// Such as a file that goes between being listed and being read.
	if (error instanceof Error && 'syscall' in error) {
		const remedies = ['Make sure that the file is there and readable.'];
		return [{ code: 'unreadable-file', severity: 'error', message: error.message, remedies }];
	}
	throw error;
}

function findingsIn(message: PartialMessage, severity: Finding['severity']): Finding[] {
	const own = findingsBehind(message);
	if (own) return own;

	const { id, location, notes = [] } = message;
	const text = message.text?.replace(`${ADDRESS}"`, '"') ?? '';
	const missing = /^Could not resolve "(.+)"/.exec(text)?.[1];
	const remedies = missing
		? [remedyForMissing(missing)]
		: notes.flatMap((note) => (note.location ? [] : (note.text ?? [])));
	// The start of UTF-16, in a file that esbuild reads without asking a plugin.
	if (/^Unexpected "\\xf[ef]" in JSON/.test(text)) remedies.push('Save it as UTF-8.');
	if (location?.suggestion) remedies.unshift(`Did you mean ${location.suggestion}?`);
	return [
		{
			code: missing ? 'unresolved-import' : id || 'esbuild',
			severity,
			message: text,
			remedies,
			...(location && { file: location.file, line: location.line, column: location.column }),
		},
	];
}

function remedyForMissing(request: string): string {
	if (/^[./]/.test(request)) return 'Fix the path, or add the file.';
	if (!isBuiltin(request)) return 'Install the package, or fix the import.';
	return `Browsers lack this module of Node's. Name a stand-in under wpAssets.alias, or false for an empty module.`;
}

/** Takes what `onEnd` returns before esbuild does, which would drop its details and the result. */
export function notingFindings(
	{ name, setup }: Plugin,
	note: (findings: Finding[]) => void,
): Plugin {
	const noting = (build: PluginBuild): PluginBuild => ({
		...build,
		onEnd: (callback) =>
			build.onEnd(async (result) => {
				note(toFindings((await callback(result)) ?? {}));
			}),
	});
	return { name, setup: (build) => setup(noting(build)) };
}
