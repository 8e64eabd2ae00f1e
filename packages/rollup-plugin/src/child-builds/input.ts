// The modules that stand in for an input: for none at all, and for a list of files.
import { existsSync } from 'node:fs';
import type { ChunkGraph } from '@wp-assets/core';
import { isStylePath } from '@wp-assets/core/adapter';
import type { Plugin } from 'rollup';
import type { Build } from '../build';
import type { Bundle } from '../chunk-graph/bundle';

const PLACEHOLDER = 'wp-assets-placeholder';
const ID = `\0${PLACEHOLDER}`;

export const PLACEHOLDER_INPUT = { [PLACEHOLDER]: ID };
export const LIST_ENTRY = '\0wp-assets-entry:';

/** Source files by entry name. */
export type Sources = Map<string, string[]>;

export function hasNoInput({ config: { input }, vite }: Build): boolean {
	const paths = typeof input === 'string' ? [input] : Object.values(input ?? {});
	// Vite's default is a page.
	return paths.every(
		(path) => path === ID || (vite && path.endsWith('index.html') && !existsSync(path)),
	);
}

export function virtualModules(modules: Map<string, string>): Plugin {
	return {
		name: 'wp-assets:entries',
		resolveId: { order: 'pre', handler: (id) => (modules.has(id) ? id : null) },
		load: { order: 'pre', handler: (id) => modules.get(id) },
	};
}

export const placeholder: Plugin = {
	// An empty chunk would be warned of.
	...virtualModules(new Map([[ID, 'console.log();']])),
	// Rolldown would blame the plugin for the time that the child builds take.
	onLog: (_, { code }) => code !== 'PLUGIN_TIMINGS',
};

export function withoutPlaceholder(graph: ChunkGraph, bundle: Bundle): ChunkGraph {
	const path = graph.entries.find(({ name }) => name === PLACEHOLDER)?.chunk.script?.path;
	if (path === undefined) return graph;
	bundle.remove([path, `${path}.map`]);
	return { ...graph, entries: [], chunks: [] };
}

/** The input for these entries, and the plugins that it takes. A list has the exports of its last script. */
export function toInput(entries: Sources): { input: Record<string, string>; plugins: Plugin[] } {
	const lists = new Map<string, string>();
	const input = [...entries].map(([name, files]) => {
		if (files.length === 1) return [name, ...files];
		const last = files.findLast((file) => !isStylePath(file));
		const lines = files.map(
			(file) => `${file === last ? 'export * from' : 'import'} ${JSON.stringify(file)};`,
		);
		lists.set(`${LIST_ENTRY}${name}.js`, lines.join('\n'));
		return [name, `${LIST_ENTRY}${name}.js`];
	});
	return {
		input: Object.fromEntries(input),
		plugins: lists.size > 0 ? [virtualModules(lists)] : [],
	};
}
