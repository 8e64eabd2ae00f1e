import type { ChunkGraph, OutputFile } from '@wp-assets/core';
import type { ChildOutput } from '../build';
import { mergeGraphs } from './child-output';
import { type Sources, toInput } from './input';
import { STYLES_ENTRY, stylesEntry } from './styles';
import { onlyStyles } from './stylesheets';

export type BuildChild = (
	inputs: ReturnType<typeof toInput>,
	isForStyles: boolean,
) => Promise<ChildOutput>;

/** Builds the scripts together, or `alone` if they are to have no chunks, and then each stylesheet. */
export async function buildEntries(
	start: ChunkGraph,
	{ scripts, styles }: { scripts: Sources; styles: Sources },
	alone: boolean,
	buildChild: BuildChild,
): Promise<{ graph: ChunkGraph; files: OutputFile[] }> {
	const graphs: ChunkGraph[] = [];
	const files: OutputFile[] = [];
	const sheets: Sources = new Map();

	const groups = alone ? [...scripts].map((entry) => new Map([entry])) : [scripts];
	for (const group of groups.filter(({ size }) => size > 0)) {
		const child = await buildChild(toInput(group), false);
		graphs.push(child.graph);
		files.push(...child.files);
		for (const [name, sources] of child.splits) sheets.set(name, sources);

		for (const { name, chunk } of child.graph.entries) {
			if (!child.unstyled.includes(name)) continue;
			const sources = group.get(name) ?? [];
			const own = onlyStyles(
				await buildChild(toInput(new Map([[name, sources]])), true),
				name,
				sources,
			);
			chunk.styles = own.styles;
			files.push(...own.files);
		}
	}

	for (const [name, sources] of new Map([...sheets, ...styles])) {
		const inputs = { input: { [name]: STYLES_ENTRY }, plugins: [stylesEntry(name, sources)] };
		const own = onlyStyles(await buildChild(inputs, true), name, sources);
		graphs.push(own.graph);
		files.push(...own.files);
	}
	return { graph: mergeGraphs(start, graphs), files };
}
