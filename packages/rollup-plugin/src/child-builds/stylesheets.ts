// Each entry of a child build gets one stylesheet, `<entry>.css`, whatever became of the CSS in its chunks.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Chunk, ChunkGraph, Entry } from '@wp-assets/core';
import { isStylePath, ltrPath, reach, textOf } from '@wp-assets/core/adapter';
import type { ChildOutput } from '../build';

const ENDINGS = ['.css', '.css.map', '-rtl.css'];
const URLS = /(url\(\s*['"]?|sourceMappingURL=)([^'"()\s?#]+)/g;

interface Trust {
	/** Whether the CSS of several chunks is where it seems. Rollup's plugins tend to gather all in one file. */
	isExact: boolean;
	/** Whether a stylesheet of this entry's was emptied for the sake of another entry. */
	wasEmptied: (entry: Entry, modules: string[]) => boolean;
}

/**
 * Renames the stylesheet of each entry that has all of its CSS in one of its own. The others lose
 * theirs and are listed as `unstyled`, since only a build of the entry alone gives the order of its imports.
 */
export function settleStyles(child: ChildOutput, { isExact, wasEmptied }: Trust): void {
	const { graph } = child;
	const sheetsOf = (chunks: Iterable<Chunk>) =>
		new Set([...chunks].flatMap(({ styles }) => styles.map(({ path }) => ltrPath(path))));
	// A lazy chunk that has a stylesheet loads it: by Vite's helper in a module, and else by our loader.
	const isModule = graph.kind === 'module';
	const lazyRoots = graph.chunks.flatMap(({ lazyImports }) => lazyImports);
	const loadsOwnStyles = (chunk: Chunk) => isModule || isExact || chunk.styles.length > 0;
	const preloaded = sheetsOf(reach(lazyRoots, ({ imports }) => imports));
	const all = sheetsOf(graph.chunks);

	const uses = graph.entries.map((entry) => {
		const chunks = [
			...reach([entry.chunk], (chunk) => [
				...chunk.imports,
				...chunk.lazyImports.filter((lazy) => !loadsOwnStyles(lazy)),
			]),
		];
		return { entry, chunks, sheets: sheetsOf(chunks) };
	});
	const users = new Map<string, number>();
	for (const path of uses.flatMap(({ sheets }) => [...sheets]))
		users.set(path, (users.get(path) ?? 0) + 1);
	const dropped = new Set<string>();
	const renames = uses.flatMap(({ entry, chunks, sheets }) => {
		const modules = chunks.flatMap((chunk) => chunk.modules);
		const [sheet] = sheets;
		const isOwn = (path: string) => !preloaded.has(path) && users.get(path) === 1;
		const isWhole = sheet
			? sheets.size === 1 && isOwn(sheet) && isExact
			: isExact || all.size === 0 || !modules.some(isStylePath);
		const lazy = reach(
			chunks.flatMap(({ lazyImports }) => lazyImports),
			(chunk) => [...chunk.imports, ...chunk.lazyImports],
		);
		const withLazyStyles = wasEmptied(
			entry,
			[...lazy].flatMap((chunk) => chunk.modules),
		);
		if (isWhole && !withLazyStyles && !wasEmptied(entry, modules))
			return sheet ? { entry, chunks, sheet } : [];

		child.unstyled.set(entry.name, { withLazyStyles });
		for (const path of sheets)
			if (!preloaded.has(path)) for (const file of withCompanions(path)) dropped.add(file);
		for (const chunk of chunks) chunk.styles = [];
		return [];
	});
	child.files = child.files.filter(({ path }) => !dropped.has(path));

	const moves = new Map<string, string>();
	for (const { entry, chunks, sheet } of renames) {
		const styles = chunks.flatMap((chunk) => chunk.styles.splice(0));
		entry.chunk.styles = styles;
		for (const [index, file] of withCompanions(sheet).entries())
			moves.set(file, entry.name + ENDINGS[index]);
	}
	move(child, moves);
}

/** A stylesheet, its source map and its RTL twin. */
export function withCompanions(sheet: string): string[] {
	return ENDINGS.map((ending) => sheet.replace(/\.css$/, ending));
}

/** Moves files, and keeps the URLs in the stylesheets among them right. */
function move({ graph, files }: ChildOutput, moves: Map<string, string>): void {
	const built = new Set(files.map(({ path }) => path));
	for (const file of [...graph.chunks.flatMap(({ styles }) => styles), ...files]) {
		const from = file.path;
		const to = moves.get(from) ?? from;
		file.path = to;
		if (to === from || !to.endsWith('.css')) continue;
		file.content = textOf(file).replace(URLS, (whole, start: string, url: string) => {
			const target = posix.join(posix.dirname(from), url);
			const path = built.has(target) ? target : unescape(target);
			if (!built.has(path)) return whole;
			return start + encodeURI(posix.relative(posix.dirname(to), moves.get(path) ?? path));
		});
	}
}

/** Without the script that only served to import the styles. */
export function onlyStyles({ graph, files }: ChildOutput, name: string, sources: string[]) {
	const scripts = graph.chunks.flatMap(({ script }) => (script ? script.path : []));
	const dropped = new Set(scripts.flatMap((path) => [path, `${path}.map`]));
	const styles = graph.chunks.flatMap((chunk) => chunk.styles);
	const chunk = { name, styles, imports: [], lazyImports: [], externals: [], modules: [] };
	const alone: ChunkGraph = { ...graph, chunks: [chunk], entries: [{ name, sources, chunk }] };
	return { graph: alone, styles, files: files.filter(({ path }) => !dropped.has(path)) };
}
