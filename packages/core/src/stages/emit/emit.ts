import { fail, show } from '../../base/finding';
import { serialize } from '../../base/serialize';
import { isRecord, isText } from '../../base/shapes';
import { callUserCode } from '../../base/user-code';
import type { OutputFile } from '../../model/chunk-graph';
import { combineFiles } from '../../model/combine-files';
import type { Context, FolderBuild } from '../context';
import { projectFiles } from './project-files';

/** The files of one build: its asset files, and the project-wide ones over all records. */
export function emit(build: FolderBuild, context: Context): OutputFile[] {
	const { settings, hooks, features } = context;
	const { record, target } = build;
	const assetFiles = Object.entries(record.assets).flatMap(([script, own]) => {
		const path = record.assetPaths[script];
		if (path === undefined) return [];
		const asset = features.reduce((data, feature) => feature.asset?.(data) ?? data, own);
		return { path, content: target.serialize?.(asset) ?? serialize(asset, settings.outputFormat) };
	});
	const files = combineFiles([
		// Of two scripts that are given one asset file, the later has it.
		...new Map(assetFiles.map((file) => [file.path, file])).values(),
		...projectFiles(build, settings),
		...features.flatMap((feature) => feature.files?.(build) ?? []),
	]);
	if (!hooks) return files;

	const changed: unknown = callUserCode('The emit hook', 'the files', () => hooks.emit.call(files));
	if (Array.isArray(changed) && changed.every(isOutputFile)) {
		// A hook may replace a file by adding another with its path.
		return [...new Map(changed.map((file) => [file.path, file])).values()];
	}
	return fail({
		code: 'callback-failed',
		message: `The emit hook returned ${show(changed)}.`,
		remedies: ['Return a list of { path, content }, or undefined to change nothing.'],
	});
}

function isOutputFile(file: unknown): file is OutputFile {
	return (
		isRecord(file) &&
		isText(file.path) &&
		(typeof file.content === 'string' || ArrayBuffer.isView(file.content))
	);
}
