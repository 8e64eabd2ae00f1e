// An adapter's way to the output folder.
import { isAbsolute, join, resolve } from 'node:path';
import { isAssetFile } from '../../base/file-types';
import { type Finding, formatFinding, hasErrors } from '../../base/finding';
import { isInside, withoutQuery } from '../../base/paths';
import type { ChunkGraph, OutputFile, Target } from '../../model/chunk-graph';
import { combineFiles } from '../../model/combine-files';
import type { Outcome } from '../../model/outcome';
import type { PureProject } from '../../project';
import { addRtlTwins } from '../../stages/styles/rtl';
import { readCopies } from '../copy';
import { findMisreadSources } from '../encoding';
import { writeAll } from './drafts';
import { DISK } from './file-system';
import { withLock } from './lock';
import { type Output, OutputFolder } from './output-folder';
import { findCoveredSource } from './sources';
import { noteBudgets } from './unused-budgets';
import { warnAtExit } from './warn-at-exit';

/** The builds of a process into one folder see each other through these, also where they stay in memory. */
const folders = new Map<string, OutputFolder>();
const owners = new WeakMap<object, string>();

export function finish(
	project: PureProject,
	root: string,
	graphs: ChunkGraph[],
	target: Target,
): Outcome {
	const { outputDir, hash } = target;
	const { budgets, copy, rtl } = project.settings;
	const folder = folderAt(root, outputDir);
	const owner = ownerOf(target, graphs);
	const onDisk = (file: OutputFile) => withDiskPath(file, outputDir);
	const twins = rtl ? graphs.flatMap(addRtlTwins) : [];
	const copies = copy ? readCopies(copy, root, outputDir) : [];

	const builds: ReturnType<PureProject['prepare']>[] = [];
	const own = () => builds.map(({ record }) => record);
	for (const graph of graphs) {
		const others = (next: (typeof builds)[0]['record']) => [
			...folder.others(owner, [...own(), next]),
			...own(),
		];
		builds.push(project.prepare(graph, target, { others }));
	}
	const sources = (target.sources ?? graphs.flatMap(sourcesOf)).map((path) => resolve(root, path));
	const bundled = graphs.flatMap(filesOf).map(onDisk);
	const findings = unique([
		...builds.flatMap((build) => build.findings),
		...graphs.flatMap((graph) => findMisreadSources(graph, root)),
		...findCoveredSource(bundled, sources, root, outputDir),
	]);
	if (hasErrors(findings)) return failure(findings);

	const records = () => [...folder.others(owner, own()), ...own()];
	const render = (all = records()) =>
		combineFiles([...builds.flatMap((build) => build.render(all)), ...twins, ...copies]);
	const files = render();
	const paths = new Set(files.map((file) => onDisk(file).path));
	if (budgets && !target.isDevelopment) noteBudgets(root, Object.keys(budgets), records());
	folder.announce(owner, own());

	/** `edits` has what the bundler's plugins have made of `files`, with `undefined` for one that they removed. */
	const outputWith = (rest: OutputFile[], edits = new Map<string, OutputFile | undefined>()) => {
		const edited = (list: OutputFile[]) =>
			list
				.flatMap((file) => (edits.has(file.path) ? (edits.get(file.path) ?? []) : file))
				.map(onDisk);
		return {
			owner,
			isCommand: typeof target.owner === 'string' || undefined,
			builds: builds.map((build) => ({ ...build, render: (all) => edited(build.render(all)) })),
			files: [...edited([...twins, ...copies]), ...rest.map(onDisk)],
		} satisfies Output;
	};
	const options = {
		sources,
		hash,
		keepsRecords: Boolean(copy || rtl || target.keepsRecords),
		leavesStale: target.leavesStale,
	};
	let isOnDisk = false;
	const write = (output: Output, isWritten = false) => {
		isOnDisk = true;
		const { warnings } = folder.write(output, { ...options, isWritten });
		if (builds.some(({ record }) => record.features.blocks))
			warnAtExit(folder, root, () => unique(builds.flatMap((one) => one.findUnbuilt(records()))));
		return warnings;
	};
	const isOurs = (file: OutputFile) => paths.has(onDisk(file).path);

	return {
		findings,
		failed: false,
		files,
		assetPaths: new Map(own().flatMap(({ assetPaths }) => Object.entries(assetPaths))),
		write(given = [], { holdsFiles = false } = {}) {
			const copied = new Set(copies.map((file) => onDisk(file).path));
			// A copy in the place of a bundled file is a clash, which the folder refuses.
			const rest = given.filter(
				(file) => !isOurs(file) || (!holdsFiles && copied.has(onDisk(file).path)),
			);
			return write(outputWith(rest, holdsFiles ? editsTo(files, given) : undefined));
		},
		backUp: () => folder.backUp(outputWith(bundled), options),
		written() {
			const assetFiles = files.filter(({ path }) => isAssetFile(withoutQuery(path)));
			// A dev server keeps its build in memory.
			const samples = [assetFiles, bundled, files].find((list) => list.length > 0) ?? [];
			if (!isOnDisk && folder.has(samples.map(onDisk))) write(outputWith(bundled), true);
			const before = new Map(files.map(({ path, content }) => [path, content]));
			return render().filter(({ path, content }) => before.get(path) !== content);
		},
	};
}

/**
 * Writes all of the files or none, and never half of one. A file that would not change is left alone.
 * Returns the absolute paths of those that were written.
 */
export function writeFiles(outputDir: string, files: OutputFile[]): string[] {
	const latest = new Map(files.map((file) => [resolve(outputDir, file.path), file]));
	const placed = [...latest].map(([path, file]) => ({ ...file, path }));
	return withLock(resolve(outputDir), DISK, () => writeAll(placed, DISK));
}

function failure(findings: Finding[]): Outcome {
	const none = () => [];
	const steps = { write: none, backUp: none, written: none };
	return { findings, failed: true, files: [], assetPaths: new Map(), ...steps };
}

function folderAt(root: string, outputDir: string): OutputFolder {
	const key = resolve(outputDir);
	const folder = folders.get(key) ?? new OutputFolder(root, key);
	folders.set(key, folder);
	return folder;
}

/** A build without an owner is its own, and gives way only entry by entry. */
function ownerOf({ owner = {}, variant }: Target, graphs: ChunkGraph[]): string {
	const id = typeof owner === 'string' ? owner : (owners.get(owner) ?? String(Math.random()));
	if (typeof owner !== 'string') owners.set(owner, id);
	return [id, graphs[0]?.kind, variant].join(' ');
}

function sourcesOf({ entries, chunks }: ChunkGraph): string[] {
	return [
		...entries.flatMap(({ sources }) => sources),
		...chunks.flatMap(({ modules }) => modules),
	];
}

function filesOf({ chunks }: ChunkGraph): OutputFile[] {
	return chunks.flatMap(({ script, styles }) => [...(script ? [script] : []), ...styles]);
}

function editsTo(files: OutputFile[], now: OutputFile[]): Map<string, OutputFile | undefined> {
	const byPath = new Map(now.map((file) => [file.path, file.content]));
	return new Map(
		files.flatMap((file): [string, OutputFile | undefined][] => {
			const content = byPath.get(file.path);
			// No bundler takes a path that leaves its folder.
			if (content === undefined) return file.path.startsWith('../') ? [] : [[file.path, undefined]];
			const isSame = Buffer.from(content).equals(Buffer.from(file.content));
			return isSame ? [] : [[file.path, { ...file, content }]];
		}),
	);
}

/** Classic scripts and modules are checked apart, and each check tells of a faulty block.json. */
function unique(findings: Finding[]): Finding[] {
	return [...new Map(findings.map((one) => [formatFinding(one), one])).values()];
}

/**
 * webpack's file names may end in a query, and may start with a slash that still means the output
 * folder. In a block's folder, a `?` is part of the name.
 */
function withDiskPath(file: OutputFile, outputDir: string): OutputFile {
	const at = file.path.lastIndexOf('/') + 1;
	const [name = ''] = file.path.slice(at).split('?');
	const cut = name.includes('.') ? file.path.slice(0, at) + name : file.path;
	const path = isAbsolute(cut) && isInside(outputDir, cut) ? cut : join(outputDir, cut);
	return { ...file, path };
}
