import type { ChunkGraph, OutputFile } from '@wp-assets/core';
import { isStylePath, type ProjectEntry } from '@wp-assets/core/adapter';
import type { ChildOutput, Parent } from '../build';
import { mergeGraphs } from './child-output';
import { type Sources, toInput } from './input';
import { STYLES_ENTRY, stylesEntry } from './styles';
import { onlyStyles, withCompanions } from './stylesheets';

export type BuildChild = (
	inputs: ReturnType<typeof toInput>,
	role: Pick<Parent, 'splits' | 'isForStyles' | 'withLazyStyles'>,
) => Promise<ChildOutput>;

/**
 * Builds the scripts together, or `alone` if they are to have no chunks, and then each stylesheet.
 * `ownSheets` are those that the config's own build has left to be made.
 */
export async function buildEntries(
	start: ChunkGraph,
	entries: ProjectEntry[],
	ownSheets: Sources,
	alone: boolean,
	buildChild: BuildChild,
): Promise<{ graph: ChunkGraph; files: OutputFile[] }> {
	const sourcesOf = (areStyles: boolean): Sources =>
		new Map(
			entries.flatMap(({ name, imports, isStyle }) =>
				isStyle === areStyles ? [[name, imports]] : [],
			),
		);
	const scripts = sourcesOf(false);
	const splits = new Map(entries.flatMap(({ name, split }) => (split ? [[name, split]] : [])));
	const graphs: ChunkGraph[] = [];
	const files: OutputFile[] = [];
	const sheets = new Map(ownSheets);

	const groups = alone ? [...scripts].map((entry) => new Map([entry])) : [scripts];
	for (const group of groups) {
		if (group.size === 0) continue;
		const child = await buildChild(toInput(group), { splits, isForStyles: false });
		for (const name of takeOutSharers(child)) groups.push(new Map([[name, group.get(name) ?? []]]));
		graphs.push(child.graph);
		files.push(...child.files);
		for (const [name, sources] of child.splits) sheets.set(name, sources);

		for (const { name, chunk } of child.graph.entries) {
			if (!child.unstyled.has(name)) continue;
			const sources = group.get(name) ?? [];
			const own = onlyStyles(
				await buildChild(toInput(new Map([[name, sources]])), {
					splits,
					isForStyles: true,
					...child.unstyled.get(name),
				}),
				name,
				sources,
			);
			chunk.styles = own.styles;
			files.push(...own.files);
		}
	}

	for (const [name, sources] of new Map([...sheets, ...sourcesOf(true)])) {
		const own = await buildStylesheet(name, sources, buildChild);
		graphs.push(own.graph);
		files.push(...own.files);
	}
	return { graph: mergeGraphs(start, graphs), files };
}

export async function buildStylesheet(name: string, sources: string[], buildChild: BuildChild) {
	const inputs = { input: { [name]: STYLES_ENTRY }, plugins: [stylesEntry(name, sources)] };
	return onlyStyles(
		await buildChild(inputs, { splits: new Map(), isForStyles: true }),
		name,
		sources,
	);
}

/**
 * A linked script holds the whole of each chunk that it shares, with the exports that only others
 * use. One that has no lazy chunk gains nothing for that, so this takes it out to be built alone.
 */
function takeOutSharers(child: ChildOutput): string[] {
	const { kind, entries, chunks } = child.graph;
	if (kind !== 'script') return [];
	const holders = new Map<string, number>();
	for (const { modules } of chunks) {
		for (const id of new Set(modules)) holders.set(id, (holders.get(id) ?? 0) + 1);
	}
	const sharers = entries.filter(
		({ chunk: { imports, lazyImports, modules } }) =>
			imports.length + lazyImports.length === 0 &&
			modules.some((id) => !isStylePath(id) && (holders.get(id) ?? 0) > 1),
	);
	if (entries.length < 2 || sharers.length === 0) return [];

	const paths = new Set(
		sharers.flatMap(({ name, chunk: { script } }) => [
			...(script ? [script.path, `${script.path}.map`] : []),
			...withCompanions(`${name}.css`),
		]),
	);
	const taken = new Set(sharers.map(({ chunk }) => chunk));
	child.files = child.files.filter(({ path }) => !paths.has(path));
	child.graph = {
		...child.graph,
		entries: entries.filter(({ chunk }) => !taken.has(chunk)),
		chunks: chunks.filter((chunk) => !taken.has(chunk)),
	};
	return sharers.map(({ name }) => name);
}
