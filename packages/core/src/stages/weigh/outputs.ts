// The files that a page downloads for an entry, with what the adapter says is in each.
import { isStylePath } from '../../base/file-types';
import { join, withoutQuery } from '../../base/paths';
import { splitPath } from '../../base/style-names';
import type { BuiltEntry } from '../../model/build-record';
import {
	type ChunkGraph,
	type Entry,
	type OutputFile,
	type OutputPart,
	scriptPartsOf,
} from '../../model/chunk-graph';
import { allChunksOf } from '../../model/chunk-order';

export interface EntryOutput {
	/** As the build's record has it. */
	path: string;
	file: OutputFile;
	isLazy: boolean;
	parts: () => OutputPart[];
}

/** Without RTL twins, since a page loads one or the other. */
export function outputsOf(entry: Entry, built: BuiltEntry, graph: ChunkGraph): EntryOutput[] {
	const found = new Map<string, Pick<EntryOutput, 'file' | 'parts'>>();
	const add = (file: OutputFile, parts: () => OutputPart[]) =>
		found.set(join(withoutQuery(file.path)), { file, parts });
	const chunks = allChunksOf(entry.chunk);
	for (const chunk of chunks) {
		if (chunk.script) add(chunk.script, () => scriptPartsOf(chunk));
		const lists = () => [chunk.modules, entry.sources, chunks.flatMap(({ modules }) => modules)];
		for (const sheet of chunk.styles)
			add(sheet, sheet.parts ?? (() => likelyStyles(lists(), entry, graph)));
	}

	const outputs = new Map<string, EntryOutput>();
	const list = (files: { file: string }[], isLazy: boolean) => {
		for (const { file: path } of files) {
			const output = found.get(join(path));
			if (output && !outputs.has(path)) outputs.set(path, { ...output, path, isLazy });
		}
	};
	list([...built.scripts, ...built.styles], false);
	list([...built.lazyScripts, ...built.lazyStyles], true);
	return [...outputs.values()];
}

/** The stylesheets in the first list that has any, but for those that were split off as an entry. */
function likelyStyles(lists: string[][], { name }: Entry, { entries }: ChunkGraph): OutputPart[] {
	const apart = entries.find((other) => other.name === splitPath(name))?.sources ?? [];
	const sheets = lists.map((list) => list.filter((id) => isStylePath(id) && !apart.includes(id)));
	return [...new Set(sheets.find((list) => list.length > 0))].map((module) => ({ module }));
}
