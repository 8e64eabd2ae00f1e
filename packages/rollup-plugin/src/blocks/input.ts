// What the user's own build is given, and what that leaves to the child builds.
import { existsSync } from 'node:fs';
import type { BlockPlan, ChunkGraph } from '@wp-assets/core';
import type { InputOptions, OutputBundle, Plugin } from 'rollup';
import type { Build } from '../build';

const PLACEHOLDER = 'wp-assets-blocks';
const ID = `\0${PLACEHOLDER}`;

/** The config's input, or one to stand in where it has none. */
export function withPlaceholder({ config: { input }, vite }: Build): InputOptions['input'] {
	const paths = typeof input === 'string' ? [input] : Object.values(input ?? {});
	// Vite's default is a page.
	const isNone = paths.every((path) => vite && path.endsWith('index.html') && !existsSync(path));
	return isNone ? { [PLACEHOLDER]: ID } : input;
}

export const placeholder: Plugin = {
	name: 'wp-assets:placeholder',
	resolveId: { order: 'pre', handler: (id) => (id === ID ? id : null) },
	// An empty chunk would be warned of.
	load: { order: 'pre', handler: (id) => (id === ID ? 'console.log();' : null) },
};

export function withoutPlaceholder(graph: ChunkGraph, bundle: OutputBundle): ChunkGraph {
	const path = graph.entries.find(({ name }) => name === PLACEHOLDER)?.chunk.script?.path;
	if (path === undefined) return graph;
	for (const file of [path, `${path}.map`]) if (file in bundle) delete bundle[file];
	return { ...graph, entries: [], chunks: [] };
}

/** The inputs of the child builds, and the stylesheets to build by name. */
export function leftToBuild(
	plan: BlockPlan,
	{ kind, entries }: ChunkGraph,
): { inputs: Record<string, string>[]; styles: Record<string, string> } {
	const { scripts, styles } = plan.entriesFor(kind);
	const given = new Set(entries.map(({ name }) => name));
	const names = Object.keys(scripts);
	const missing = Object.entries(scripts).filter(([name]) => !given.has(name));
	if (kind !== 'script') {
		return { inputs: missing.length > 0 ? [Object.fromEntries(missing)] : [], styles };
	}
	if (missing.length === names.length) {
		return { inputs: missing.map(([name, file]) => ({ [name]: file })), styles };
	}
	// A config that names a block's script is one of a set that covers them all.
	return { inputs: [], styles: given.has(names[0] ?? '') ? styles : {} };
}
