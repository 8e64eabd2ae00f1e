// What the options `blocks`, `entries` and `moduleEntries` leave to the child builds.
import { resolve } from 'node:path';
import type { BlockPlan, ChunkGraph, Kind, Options } from '@wp-assets/core';
import { globBase, isStyleEntry, optionEntries } from '@wp-assets/core/adapter';
import type { Build } from '../build';
import type { Sources } from './input';

const OPTIONS = { script: 'entries', module: 'moduleEntries' } as const;

/** The scripts and the stylesheets of this graph's kind that are not in it yet. */
export function leftToBuild(
	{ kind, entries: own }: ChunkGraph,
	plan: BlockPlan | undefined,
	settings: Options,
	build: Build,
): { scripts: Sources; styles: Sources } {
	const named = namedEntries(kind, settings, build);
	const blocks = plan?.entriesFor(kind) ?? { scripts: {}, styles: {} };
	const names = Object.keys(blocks.scripts);
	// A config for one block's classic script may be one of a set that covers them all, each with
	// settings of its own. The one for the first script then makes the stylesheets.
	const at = kind === 'script' && own.length === 1 ? names.indexOf(own[0]?.name ?? '') : -1;

	const listed = (files: Record<string, string>) =>
		new Map(Object.entries(files).map(([name, file]) => [name, [file]]));
	const scripts = listed(at < 0 ? blocks.scripts : {});
	const styles = listed(at < 1 ? blocks.styles : {});
	for (const entry of named)
		(isStyleEntry(entry) ? styles : scripts).set(entry.name, entry.imports);
	for (const { name, sources } of own)
		(isStyleEntry({ imports: sources }) ? styles : scripts).delete(name);
	return { scripts, styles };
}

function namedEntries(kind: Kind, settings: Options, { root, options }: Build) {
	const option = kind === 'library' ? undefined : OPTIONS[kind];
	const list = option && settings[option];
	if (!list) return [];
	const sourceDir = resolve(root, settings.sourcePath ?? 'src');
	return optionEntries(list, root, sourceDir, options?.[option] ? '' : 'package.json');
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
