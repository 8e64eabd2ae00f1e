// Reads from esbuild's metafile which stylesheets each entry imports.
import { resolve } from 'node:path';
import type { BuildOptions, Metafile } from 'esbuild';
import { realPath } from '../../disk';
import { display } from '../../paths';

export interface StandIn {
	/** The entry's name. */
	name: string;
	/** Of esbuild's empty stylesheet, from the output folder. */
	path: string;
	/** The absolute paths of the stylesheets, with their suffixes, in the order of the imports. */
	inputs: string[];
	/** Whether the entry is itself a stylesheet. */
	isStyleEntry: boolean;
	/** Whether a script has the same name as that entry, and imports stylesheets too. */
	isShared: boolean;
}

/** The stylesheets that esbuild made for entries. Those of lazy chunks only repeat rules from these. */
export function standInsOf(
	{ outputs }: Metafile,
	{ absWorkingDir: root = '', entryPoints }: BuildOptions,
	outputDir: string,
): StandIn[] {
	const scripts = new Map(Object.values(outputs).map((output) => [output.cssBundle, output]));
	const lazy = new Set(
		Object.values(outputs)
			.flatMap(({ imports }) => imports.filter(({ kind }) => kind === 'dynamic-import'))
			.map(({ path }) => outputs[path]?.cssBundle),
	);
	const named = (Array.isArray(entryPoints) ? entryPoints : []).filter(
		(entry) => typeof entry !== 'string',
	);
	const names = new Set(named.map(({ out }) => out));
	/** Where a config has renamed the file, the entry's name is a part of its path. */
	const nameOf = (path: string, source = '') => {
		if (names.has(path.slice(0, -'.css'.length))) return path.slice(0, -'.css'.length);
		const inPath = named
			.filter(({ out }) => path.includes(out))
			.sort((a, b) => b.out.length - a.out.length);
		const entry = inPath.find(
			({ in: file }) => realPath(resolve(root, file)) === resolve(root, source),
		);
		return (entry ?? inPath[0])?.out ?? path.slice(0, -'.css'.length);
	};

	return Object.entries(outputs).flatMap(([id, { inputs, entryPoint }]) => {
		if (!id.endsWith('.css') || lazy.has(id)) return [];
		const path = display(outputDir, resolve(root, id));
		return {
			name: nameOf(path, entryPoint ?? scripts.get(id)?.entryPoint),
			path,
			inputs: Object.keys(inputs).map((input) => resolve(root, input)),
			isStyleEntry: entryPoint !== undefined,
			isShared: entryPoint !== undefined && scripts.has(id),
		};
	});
}

/** The adapter finds an entry's stylesheet through the metafile. */
export function renameOutput({ outputs }: Metafile, from: string, to: string): void {
	const renamed = outputs[from];
	if (!renamed) return;
	delete outputs[from];
	outputs[to] = renamed;
	for (const output of Object.values(outputs)) if (output.cssBundle === from) output.cssBundle = to;
}
