// The changes that an open page cannot take up in place. Files are named from the output folder.
import { isAssetFile, isScriptPath, withoutQuery } from '@wp-assets/core/adapter';
import type { BuildRecord } from '@wp-assets/core/internal';
import type { Reload } from '@wp-assets/core/internal/hot';

export interface Rebuild {
	written: string[];
	removed: string[];
	before: BuildRecord[];
	after: BuildRecord[];
}

/** The written scripts whose modules a page can replace: the classic ones, but for workers. */
export function replaceableScripts({ written, after }: Rebuild): string[] {
	const scripts = after
		.filter(({ kind }) => kind === 'script')
		.flatMap(({ entries }) => entries.flatMap((entry) => [...entry.scripts, ...entry.lazyScripts]));
	const files = new Set(scripts.map(({ file }) => withoutQuery(file)));
	return written.filter((file) => files.has(file));
}

export function reloadsFor(rebuild: Rebuild): Reload[] {
	return [
		...forNewHandles(rebuild),
		...forServerFiles(rebuild),
		...forNewFiles(rebuild),
		...forOtherScripts(rebuild),
	];
}

function forNewHandles({ before, after }: Rebuild): Reload[] {
	const scripts = (records: BuildRecord[]) => records.flatMap((record) => record.scripts);
	const old = new Map(scripts(before).map((script) => [script.file, script]));
	return scripts(after).flatMap(({ file, handles, modules }) => {
		const was = old.get(file);
		const ids = modules
			.map(({ id }) => id)
			.filter((id) => !was?.modules.some((one) => one.id === id));
		const added = [...handles.filter((handle) => !was?.handles.includes(handle)), ...ids];
		if (!was || added.length === 0) return [];
		return {
			reason: `${file} now needs ${added.join(', ')}.`,
			ifLoaded: [file],
			unlessHandles: added,
		};
	});
}

/** What PHP reads: templates, block.json and the like. The files that only list the build are left out. */
function forServerFiles({ written, removed, before, after }: Rebuild): Reload[] {
	const lists = new Set(
		[...before, ...after].flatMap(({ assetPaths, projectFiles }) => [
			...Object.values(assetPaths),
			...Object.values(projectFiles),
		]),
	);
	const isRead = (file: string) =>
		/\.(?:php|json|html|twig)$/.test(file) &&
		!/^(?:build\.php|blocks-manifest\.php|wp-assets\/.*)$/.test(file) &&
		!isAssetFile(file) &&
		!lists.has(file);
	const file = [...written, ...removed].find(isRead);
	return file === undefined ? [] : [{ reason: `${file} has changed.` }];
}

/** Only WordPress knows on which pages a new entry or stylesheet belongs. */
function forNewFiles({ before, after }: Rebuild): Reload[] {
	const filesOf = (records: BuildRecord[]) =>
		records.flatMap(({ entries }) =>
			entries.flatMap(({ scripts, styles }) =>
				[...scripts.slice(-1), ...styles].map(({ file }) => file),
			),
		);
	const [old, now] = [new Set(filesOf(before)), new Set(filesOf(after))];
	const added = [...now].find((file) => !old.has(file));
	const gone = [...old].filter((file) => !now.has(file));
	return [
		...(added === undefined ? [] : [{ reason: `${added} is new.` }]),
		...(gone.length === 0 ? [] : [{ reason: `${gone[0]} is gone.`, ifLoaded: gone }]),
	];
}

/** Script modules, workers and copied scripts, and the scripts that are gone. */
function forOtherScripts(rebuild: Rebuild): Reload[] {
	const replaceable = new Set(replaceableScripts(rebuild));
	return [...rebuild.written, ...rebuild.removed]
		.filter((file) => isScriptPath(file) && !replaceable.has(file))
		.map((file) => ({ reason: `${file} has changed.`, ifLoaded: [file] }));
}
