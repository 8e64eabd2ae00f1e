import { resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import { memoize } from '@wp-assets/core/internal';
import type { BuildResult, Metafile, OutputFile as EsbuildFile } from 'esbuild';

type Output = Metafile['outputs'][string];

function scriptsOf(
	{ metafile, outputFiles = [] }: BuildResult,
	root: string,
): [EsbuildFile, Output][] {
	const files = new Map(outputFiles.map((file) => [file.path, file]));
	return Object.entries(metafile?.outputs ?? {}).flatMap(([path, output]) => {
		const file = /\.[cm]?js$/.test(path) && files.get(resolve(root, path));
		return file ? [[file, output]] : [];
	});
}

/** Gives the paths of the modules in the scripts that have one of these texts, or else in all. */
export type InputSearch = (texts: string[] | undefined) => string[];

export function inputSearch(result: BuildResult, root: string): InputSearch {
	const scripts = scriptsOf(result, root);
	const pathOf = memoize((input) => resolve(root, input));
	return (texts) => {
		const inputs = scripts.flatMap(([file, output]) =>
			(texts?.some((text) => mentions(file, text)) ?? true) ? Object.keys(output.inputs) : [],
		);
		return [...new Set(inputs)].map((input) => pathOf(input));
	};
}

/** Edits a result's scripts for the plugins that come later, and keeps their source maps true. */
export function editScripts(
	result: BuildResult,
	root: string,
	editsFor: (script: EsbuildFile, output: Output) => Edit[],
): void {
	const files = new Map(result.outputFiles?.map((file) => [file.path, file]));
	const edited = scriptsOf(result, root).flatMap(([script, output]): OutputFile[] => {
		const edits = editsFor(script, output);
		if (edits.length === 0) return [];
		const { path, text: code } = script;
		// Decoding a map is slow, and text at the end of a line moves nothing.
		const moves = edits.some(({ start, text }) => code[start] !== '\n' || text.includes('\n'));
		const mapFile = moves ? files.get(`${path}.map`) : undefined;
		const map = JSON.parse(mapFile?.text ?? '{}') as { mappings?: string };
		const { code: content, mappings } = applyEdits({ code, mappings: map.mappings }, edits);
		const maps = mapFile
			? [{ path: mapFile.path, content: JSON.stringify({ ...map, mappings }) }]
			: [];
		return [{ path, content }, ...maps];
	});
	replaceOutputs(result, edited);
}

/** Searches the bytes, which spares decoding them. */
export function mentions({ contents }: EsbuildFile, text: string): boolean {
	return Buffer.from(contents.buffer, contents.byteOffset, contents.length).includes(text);
}

/** Changes a result's files for the plugins that come later. Paths are absolute. */
export function replaceOutputs(
	result: BuildResult,
	added: OutputFile[],
	removed: string[] = [],
): void {
	if (!result.outputFiles || added.length + removed.length === 0) return;
	const files = new Map(result.outputFiles.map((file) => [file.path, file]));
	for (const path of removed) files.delete(path);
	for (const { path, content } of added) {
		const contents = typeof content === 'string' ? Buffer.from(content) : content;
		files.set(path, {
			path,
			contents,
			hash: '',
			get text() {
				return typeof content === 'string' ? content : new TextDecoder().decode(contents);
			},
		});
	}
	result.outputFiles = [...files.values()];
}
