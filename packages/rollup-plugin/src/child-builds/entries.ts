// What the options `blocks`, `entries` and `moduleEntries` leave to the child builds.
import type { ChunkGraph, Options, Project } from '@wp-assets/core';
import { globBase, isStyleEntry, type ProjectEntry, projectEntries } from '@wp-assets/core/adapter';
import type { Build } from '../build';

/** The project's entries of this graph's kind that are not in it yet. */
export function leftToBuild(
	{ kind, entries: own }: ChunkGraph,
	project: Project,
	outputDir: string,
	{ root, options }: Build,
): ProjectEntry[] {
	const file = options?.[kind === 'module' ? 'moduleEntries' : 'entries'] ? '' : 'package.json';
	const all = projectEntries(project, kind, { root, outputDir, file });
	// A config for one block's classic script may be one of a set that covers them all, each with
	// settings of its own. The one for the first script then makes the stylesheets.
	const scripts = all.filter(({ isOfBlock, isStyle }) => isOfBlock && !isStyle);
	const isSingle = kind === 'script' && own.length === 1;
	const at = isSingle ? scripts.findIndex(({ name }) => name === own[0]?.name) : -1;

	const built = new Set(
		own.map(({ name, sources }) => `${isStyleEntry({ imports: sources })} ${name}`),
	);
	return all.filter(
		({ name, isStyle, isOfBlock }) =>
			!built.has(`${isStyle} ${name}`) && (!isOfBlock || at < (isStyle ? 1 : 0)),
	);
}

/** The folders in which a new or renamed file may be an entry. */
export function entryFolders(
	{ entries = [], moduleEntries = [] }: Options,
	root: string,
): string[] {
	const patterns = [entries, moduleEntries].flatMap((list) => Object.values(list).flat());
	return patterns
		.filter((pattern) => !pattern.startsWith('!'))
		.map((pattern) => globBase(pattern, root));
}
