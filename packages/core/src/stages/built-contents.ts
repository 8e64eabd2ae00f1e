// What is in the entries of a folder that has been built already. Its records name the bundled
// packages, and its source maps tell the bytes of each file.
import { isAssetFile, isScriptPath, withoutScriptExtension } from '../base/file-types';
import { findFiles } from '../base/find-files';
import { memoize } from '../base/memoize';
import { reach } from '../base/graph';
import { basename, join } from '../base/paths';
import { splitPath } from '../base/style-names';
import { decodeText } from '../base/text';
import { type BuildRecord, mainFileOf } from '../model/build-record';
import type { Chunk, ChunkGraph, Stylesheet } from '../model/chunk-graph';
import type { Report } from '../model/report';
import type { Context } from './context';
import { summarize } from './summarize/summarize';
import { partsByMap } from './weigh/map-parts';
import { withContents } from './weigh/report';

export interface BuiltContents {
	/** With `contents` where each entry has source maps. */
	reports: Report[];
	/** The names of the packages in each entry, as far as the records have them. */
	packages: Record<string, string[]>;
	/** Whether each script in the folder is accounted for by the one or the other. */
	isComplete: boolean;
}

export function readBuiltContents(
	folder: string,
	reports: Report[],
	records: BuildRecord[],
	context: Context,
): BuiltContents {
	const { host } = context;
	const recorded = new Map(
		records.flatMap(({ entries }) => entries).map((one) => [mainFileOf(one), one]),
	);
	const search = {
		wants: () => true,
		skips: (name: string) => name === 'node_modules',
		mostReads: 100_000,
	};
	const inFolder = { ...host, listFolder: (path: string) => host.listFolder(join(folder, path)) };
	const files = new Set([...findFiles(inFolder, search)].filter((path) => path !== undefined));
	const hasAssetFile = new Set(
		[...files].filter(isAssetFile).map((path) => path.replace(/\.asset\.\w+$/, '')),
	);
	const scripts = [...files].filter((path) => isScriptPath(path) && !path.startsWith('wp-assets'));
	const chunkFiles = scripts.filter((path) => !hasAssetFile.has(withoutScriptExtension(path)));

	const read = memoize((path) => {
		const content = decodeText(host.readBytes(join(folder, path)) ?? new Uint8Array());
		return { path, content, parts: partsByMap(join(folder, path), content, host) };
	});
	const sheetOf = (path: string): Stylesheet => ({
		...read(path),
		parts: () => read(path).parts ?? [],
	});
	const chunkOf = (path: string, styles: string[] = []): Chunk => {
		const { content, parts = [] } = read(path);
		const modules = parts.flatMap(({ module }) => module ?? []);
		const lists = { imports: [], lazyImports: [], externals: [] };
		const sheets = styles.filter((file) => files.has(file)).map(sheetOf);
		return {
			script: { path, content },
			styles: sheets,
			modules,
			parts: () => parts,
			needsPolyfill: false,
			...lists,
		};
	};

	const packages: BuiltContents['packages'] = Object.create(null);
	const explained = new Set<string>();
	const pathsOf = (list: { file: string }[]) => list.map(({ file }) => file);
	const entryOf = ({ name, files: [main = ''] }: Report['entries'][number]) => {
		const entry = recorded.get(main);
		const sheet = `${withoutScriptExtension(main)}.css`;
		const named = (path: string) =>
			chunkFiles.filter((other) => loads(read(path).content, read(other)));
		const now = entry ? pathsOf(entry.scripts.slice(0, -1)) : [];
		const later = entry ? pathsOf(entry.lazyScripts) : [...reach(named(main), named)];
		const chunk = chunkOf(main, entry ? pathsOf(entry.styles) : [splitPath(sheet), sheet]);
		chunk.imports = now.map((path) => chunkOf(path));
		chunk.lazyImports = later.map((path, at) =>
			chunkOf(path, entry && at === 0 ? pathsOf(entry.lazyStyles) : []),
		);

		const all = [main, ...now, ...later];
		// A script with next to no code of its own has no map.
		const hasMaps = all.every((path) => read(path).parts ?? read(path).content.trim() === '');
		if (entry?.packages) packages[name] = entry.packages;
		if (hasMaps || entry?.packages) for (const path of all) explained.add(path);
		return { entry: { name, sources: [], chunk }, hasMaps };
	};

	const described = reports.map((report) => {
		const found = report.entries.map(entryOf);
		if (!found.every(({ hasMaps }) => hasMaps)) return report;
		const entries = found.map(({ entry }) => entry);
		const graph: ChunkGraph = {
			kind: report.entries[0]?.kind ?? 'script',
			entries,
			chunks: entries.flatMap(({ chunk }) => [chunk, ...chunk.imports, ...chunk.lazyImports]),
			importsOf: () => [],
		};
		const target = { outputDir: folder };
		return withContents(
			report,
			{ graph, built: summarize(graph, target, context).built, target },
			context,
		);
	});
	return { reports: described, packages, isComplete: scripts.every((path) => explained.has(path)) };
}

/** Most bundlers write a chunk's file name into its importer. webpack writes the id that the chunk starts with. */
function loads(code: string, chunk: { path: string; content: string }): boolean {
	if (code.includes(basename(chunk.path))) return true;
	const id = /\.push\(\[\[([^\],]{1,200})/.exec(chunk.content.slice(0, 1000))?.[1];
	return id !== undefined && (code.includes(`.e(${id})`) || code.includes(`*/ ${id})`));
}
