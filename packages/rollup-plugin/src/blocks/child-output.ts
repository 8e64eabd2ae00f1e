import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { ChunkGraph } from '@wp-assets/core';
import type { OutputBundle } from 'rollup';
import type { ChildOutput } from '../build';

const ENDINGS = ['.css', '.css.map', '-rtl.css'];
const URLS = /(url\(\s*['"]?|sourceMappingURL=)([^'"()\s?#]+)/g;

/** A copy that outlasts the build, after which Rolldown answers no question. */
export function toChildOutput(
	graph: ChunkGraph,
	bundle: OutputBundle,
	splits: ChildOutput['splits'],
): ChildOutput {
	const modules = graph.chunks.flatMap((chunk) => chunk.modules);
	const imports = new Map(modules.map((id) => [id, [...graph.importsOf(id)]]));
	const files = Object.values(bundle).map((file) => ({
		path: file.fileName,
		content: file.type === 'chunk' ? file.code : file.source,
	}));
	return { graph: { ...graph, importsOf: (id) => imports.get(id) ?? [] }, files, splits };
}

/** Names a build's one stylesheet after its entry. Vite and CSS plugins give each build's the same name. */
export function renameStyles({ graph, files }: ChildOutput, name: string): void {
	const styles = graph.chunks.flatMap((chunk) => chunk.styles);
	const [sheet, ...others] = styles.filter(({ path }) => !path.endsWith('-rtl.css'));
	if (!sheet || others.length > 0) return;
	const old = sheet.path.replace(/\.css$/, '');
	const moves = new Map(ENDINGS.map((end) => [old + end, name + end]));
	const built = new Set(files.map(({ path }) => path));

	const rebase = (whole: string, start: string, url: string) => {
		const target = posix.join(posix.dirname(old), url);
		const path = built.has(target) ? target : unescape(target);
		if (!built.has(path)) return whole;
		return start + encodeURI(posix.relative(posix.dirname(name), moves.get(path) ?? path));
	};
	for (const file of [...styles, ...files]) {
		const path = moves.get(file.path);
		if (path === undefined || old === name) continue;
		file.path = path;
		if (path.endsWith('.css'))
			file.content = Buffer.from(file.content).toString().replace(URLS, rebase);
	}
}

/** Without the script that only served to import the styles. */
export function onlyStyles(
	{ graph, files }: ChildOutput,
	name: string,
	sources: string[],
): ChildOutput {
	const scripts = graph.chunks.flatMap(({ script }) => (script ? script.path : []));
	const dropped = new Set(scripts.flatMap((path) => [path, `${path}.map`]));
	const styles = graph.chunks.flatMap((chunk) => chunk.styles);
	const chunk = { name, styles, imports: [], lazyImports: [], externals: [], modules: [] };
	return {
		graph: { ...graph, chunks: [chunk], entries: [{ name, sources, chunk }] },
		files: files.filter(({ path }) => !dropped.has(path)),
		splits: new Map(),
	};
}

export function mergeGraphs(main: ChunkGraph, children: ChildOutput[]): ChunkGraph {
	const graphs = [main, ...children.map(({ graph }) => graph)];
	const holders = new Map(
		graphs.flatMap((graph) =>
			graph.chunks.flatMap(({ modules }) => modules.map((id) => [id, graph])),
		),
	);
	return {
		kind: main.kind,
		entries: graphs.flatMap(({ entries }) => entries),
		chunks: graphs.flatMap(({ chunks }) => chunks),
		importsOf: (id) => (holders.get(id) ?? main).importsOf(id),
	};
}
