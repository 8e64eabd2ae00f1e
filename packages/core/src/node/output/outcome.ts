// An adapter's way to the output folder.
import { resolve } from 'node:path';
import { isAssetFile } from '../../base/file-types';
import { hasErrors } from '../../base/finding';
import { withoutQuery } from '../../base/paths';
import type { ChunkGraph, OutputFile, Target } from '../../model/chunk-graph';
import type { Kind } from '../../model/kind';
import type { Outcome } from '../../model/outcome';
import type { PureProject } from '../../project';
import { writeAll } from './drafts';
import { DISK } from './file-system';
import { type Output, OutputFolder } from './output-folder';
import { PROCESS_TOKEN } from './process-token';
import { noteBudgets } from './unused-budgets';
import { warnAtExit } from './warn-at-exit';

const folders = new Map<string, OutputFolder>();
const owners = new WeakMap<object, string>();

/** The files that `written()` has put in place under the lock. Writing them again could undo a later build's. */
const inPlace = new WeakSet<OutputFile>();

export function finish(
	project: PureProject,
	root: string,
	graph: ChunkGraph,
	target: Target,
): Outcome {
	const folder = folderAt(root, target.outputDir);
	const owner = ownerOf(target, graph.kind);
	const build = project.prepare(graph, target, { others: (own) => folder.others(owner, [own]) });
	const { findings, record, render, findUnbuilt } = build;
	if (hasErrors(findings)) {
		const none = () => [];
		return {
			findings,
			failed: true,
			files: [],
			assetPaths: new Map(),
			write: none,
			backUp: none,
			written: none,
		};
	}

	const records = () => [...folder.others(owner, [record]), record];
	const files = render(records());
	const { budgets } = project.settings;
	if (budgets && !target.isDevelopment) noteBudgets(root, Object.keys(budgets), records());
	const output: Output = {
		owner,
		builds: [{ record, render: (all) => render(all).map(withoutQueryInPath) }],
		files: [],
	};
	folder.announce(owner, record);
	const afterWriting = () => {
		if (record.features.blocks) warnAtExit(folder, root, () => findUnbuilt(records()));
	};

	return {
		findings,
		failed: false,
		files,
		assetPaths: new Map(Object.entries(record.assetPaths)),
		write(bundled = []) {
			const ours = new Set(files.map(({ path }) => resolve(target.outputDir, path)));
			const rest = bundled.filter(({ path }) => !ours.has(resolve(target.outputDir, path)));
			const { warnings } = folder.write({ ...output, files: rest });
			afterWriting();
			return warnings;
		},
		backUp: () => folder.backUp(output),
		written() {
			const isOnDisk = folder.has(witnessesOf(graph, files).map(withoutQueryInPath));
			if (isOnDisk) {
				folder.reconcile(output, files.map(withoutQueryInPath));
				afterWriting();
			}
			const before = new Map(files.map(({ path, content }) => [path, content]));
			const changed = render(records()).filter(({ path, content }) => before.get(path) !== content);
			return changed.map((file) => {
				const copy = { ...file };
				if (isOnDisk) inPlace.add(copy);
				return copy;
			});
		},
	};
}

/**
 * Writes all of the files or none, and never half of one. A file that would not change is left alone.
 * Returns the absolute paths of those that were written.
 */
export function writeFiles(outputDir: string, files: OutputFile[]): string[] {
	const latest = new Map(files.map((file) => [resolve(outputDir, file.path), file]));
	const wanted = [...latest].flatMap(([path, file]) =>
		inPlace.has(file) ? [] : { ...file, path },
	);
	return writeAll(wanted, DISK);
}

function folderAt(root: string, outputDir: string): OutputFolder {
	const key = resolve(outputDir);
	const folder = folders.get(key) ?? new OutputFolder(root, key);
	folders.set(key, folder);
	return folder;
}

/** A build without an owner is its own, and gives way only entry by entry. */
function ownerOf({ owner = {}, variant }: Target, kind: Kind): string {
	const id = owners.get(owner) ?? Math.random().toString(36).slice(2);
	owners.set(owner, id);
	return [PROCESS_TOKEN, id, kind, variant].join(' ');
}

/** The files by which to tell a build that went to the disk from one that stayed in memory. */
function witnessesOf({ entries }: ChunkGraph, files: OutputFile[]): OutputFile[] {
	const assetFiles = files.filter(({ path }) => isAssetFile(withoutQuery(path)));
	const own = entries.flatMap(({ chunk }) => chunk.script ?? chunk.styles);
	return [assetFiles, own].find((list) => list.length > 0) ?? files.slice(0, 1);
}

/** webpack's file names may end in a query. In a block's folder, a `?` is part of the name. */
function withoutQueryInPath(file: OutputFile): OutputFile {
	return /\.\w+\?[^/]*$/.test(file.path)
		? { ...file, path: file.path.replace(/\?[^/]*$/, '') }
		: file;
}
