import { GETTEXT_NAME } from '../../analysis/gettext/messages';
import { isStylePath, withoutScriptExtension } from '../../base/file-types';
import { reach } from '../../base/graph';
import { isInstalled, packageOrFile } from '../../base/installed';
import { join, relative, toPosix, withoutQuery } from '../../base/paths';
import { ltrPath, rtlPaths } from '../../base/style-names';
import type { Built, BuiltEntry, BuiltScript, BuiltStyle } from '../../model/build-record';
import {
	type Chunk,
	type ChunkGraph,
	type Entry,
	type OutputFile,
	type Target,
	textOf,
} from '../../model/chunk-graph';
import { allChunksOf, inLoadOrder, lazyChunksOf } from '../../model/chunk-order';
import { askFeatures, type Context } from '../context';
import { dependenciesOf } from './dependencies';
import catalog from '../../releases/catalog.json';

/** Works out each chunk's dependencies and version. `chunkOf` leads back from a script. */
export function summarize(
	graph: ChunkGraph,
	target: Target,
	context: Context,
): { built: Built; chunkOf: Map<BuiltScript, Chunk> } {
	const { kind } = graph;
	const { handlePrefix, register } = context.settings;
	const givenHandle = (entry = '') =>
		askFeatures(context, (feature) => feature.entryHandle?.(entry));
	const entryNames = new Map(graph.entries.map(({ chunk, name }) => [chunk, toPosix(name)]));
	const initial = reach(entryNames.keys(), (chunk) => chunk.imports);

	const versionOf = (files: OutputFile[]) => {
		const contents = [...new Map(files.map((file) => [toPosix(file.path), file.content]))]
			.sort(([a], [b]) => (a < b ? -1 : 1))
			.map(([, content]) => content);
		return target.hash?.(contents) ?? context.host.hash(contents);
	};

	const handleOf = (chunk: Chunk, script: OutputFile) => {
		const given = givenHandle(entryNames.get(chunk));
		if (given !== undefined) return given;
		const path = withoutScriptExtension(withoutQuery(script.path));
		// Bundlers that split modules give many chunks the same name.
		return kind === 'module'
			? `${handlePrefix}/${entryNames.get(chunk) ?? path}`
			: `${handlePrefix}-${entryNames.get(chunk) ?? chunk.name ?? path}`;
	};

	const handlesOf = (chunks: Chunk[]) =>
		chunks.flatMap((chunk) => (chunk.script ? handleOf(chunk, chunk.script) : []));

	const scripts = new Map<Chunk, BuiltScript>();
	const styles = new Map<Chunk, BuiltStyle[]>();
	for (const chunk of graph.chunks) {
		styles.set(chunk, pairStyles(chunk.styles, versionOf));
		if (!chunk.script) continue;
		const entry = entryNames.get(chunk);
		// Chunks of nothing but styles have no asset file, so they count towards their entry's.
		const parts = [chunk, ...chunk.imports.filter((imported) => !imported.script)];
		// The entries answer for a lazy chunk; its own list only tells what its code uses.
		const subject = initial.has(chunk) ? chunk : { ...chunk, imports: [], lazyImports: [] };
		// WordPress sees only a module's entry, so that lists the chunks of its chunks too.
		const now = kind === 'module' && entry !== undefined && inLoadOrder(chunk);
		scripts.set(chunk, {
			file: withoutQuery(chunk.script.path),
			handle: handleOf(chunk, chunk.script),
			version: versionOf(parts.flatMap(filesOf)),
			entry,
			...dependenciesOf(subject, entry, kind, context),
			chunks: handlesOf(now ? now.slice(0, -1) : chunk.imports),
			lazyChunks: handlesOf(now ? lazyChunksOf(now) : []),
			urlKey: chunk.urlKey,
			hasStrings: Boolean(register) && GETTEXT_NAME.test(textOf(chunk.script)),
		});
	}

	const scriptsOf = (chunks: Chunk[]) => chunks.flatMap((chunk) => scripts.get(chunk) ?? []);
	const stylesOf = (chunks: Chunk[]) => chunks.flatMap((chunk) => styles.get(chunk) ?? []);
	const describe = (entry: Entry): BuiltEntry => {
		const now = inLoadOrder(entry.chunk);
		const later = lazyChunksOf(now);
		const handles = new Set(scriptsOf(now).flatMap((script) => script.handles));
		if (allChunksOf(entry.chunk).some(bundlesComponents)) handles.add('wp-components');
		// webpack and Rollup make an empty script for an entry that is only styles.
		const isOnlyStyles = entry.sources.length > 0 && entry.sources.every(isStylePath);
		return {
			name: toPosix(entry.name),
			handle: givenHandle(toPosix(entry.name)) ?? `${handlePrefix}-${toPosix(entry.name)}`,
			sources: entry.sources.map((source) =>
				relative(target.outputDir, join(context.host.root, withoutQuery(source))),
			),
			scripts: isOnlyStyles ? [] : scriptsOf(now),
			styles: stylesOf(now),
			styleHandles: catalog.styles.filter((handle) => handles.has(handle)),
			lazyScripts: scriptsOf(later),
			lazyStyles: stylesOf(later),
			packages: [...new Set([...now, ...later].flatMap(packagesIn))].sort(),
		};
	};

	const requests =
		graph.externalized ??
		graph.chunks.flatMap((chunk) => chunk.externals.map(({ request }) => request));
	return {
		built: {
			kind,
			entries: graph.entries.map(describe),
			scripts: scriptsOf(graph.chunks.filter((chunk) => initial.has(chunk))),
			externalized: [...new Set(requests)].sort(),
		},
		chunkOf: new Map([...scripts].map(([chunk, script]) => [script, chunk])),
	};
}

/** DataViews' build for plugins has its own copy of the components, but not their styles. */
function bundlesComponents({ modules }: Chunk): boolean {
	return modules.some((module) => /@wordpress[\\/]dataviews[\\/]build-wp[\\/]/.test(module));
}

function packagesIn({ modules }: Chunk): string[] {
	return modules.filter(isInstalled).map((module) => packageOrFile(toPosix(module)));
}

function filesOf({ script, styles, extras = [] }: Chunk): OutputFile[] {
	return [...(script ? [script] : []), ...styles, ...extras];
}

/** WordPress takes `x-rtl.css` for the twin of `x.css`, and `x-rtl.min.css` for that of `x.min.css`. */
function pairStyles(files: OutputFile[], versionOf: (files: OutputFile[]) => string): BuiltStyle[] {
	const byPath = new Map(files.map((file) => [join(withoutQuery(file.path)), file]));
	return [...byPath].flatMap(([path, file]) => {
		const original = ltrPath(path);
		if (original !== path && byPath.has(original)) return [];
		const rtl = rtlPaths(path).find((other) => byPath.has(other));
		const twin = rtl === undefined ? undefined : byPath.get(rtl);
		return twin
			? { file: path, version: versionOf([file, twin]), rtl }
			: { file: path, version: versionOf([file]) };
	});
}
