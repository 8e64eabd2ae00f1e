// Which output file each imported stylesheet goes to.
import { normalize } from 'node:path/posix';
import type { Finding } from '@wp-assets/core';
import { SPLIT_STYLE, splitPath } from '@wp-assets/core/adapter';
import type { BuildSettings } from '../../config/settings';
import { clash } from './clashes';
import { rtlPathOf } from './join';
import type { Sheet } from './sheet';

export interface EntryStyles {
	name: string;
	/** Where esbuild would write its stylesheet. Like all paths here, from the output folder. */
	path: string;
	/** In the order of the imports. */
	sheets: Sheet[];
	/** Whether `style.*` goes to `style-<name>.css`. With `'both'`, `<name>.css` is written too. */
	split: boolean | 'both';
}

export interface OutputSheet {
	file: string;
	/** Where the RTL twin goes, besides next to `file`. */
	rtl?: string;
	sheets: Sheet[];
}

export function placeSheets(
	entries: EntryStyles[],
	settings: BuildSettings,
): { outputs: OutputSheet[]; findings: Finding[] } {
	const outputs = new Map<string, OutputSheet>();
	const owners = new Map<string, string>();
	const clashes = new Map<string, Finding>();
	const claim = (path: string, owner: string) => {
		const other = owners.get(path) ?? owner;
		owners.set(path, other);
		if (other !== owner) clashes.set(path, clash(path, other, owner));
	};

	for (const entry of entries) {
		for (const sheet of entry.sheets) {
			const { owner, ...place } = destinationOf(sheet, entry, settings);
			const output = outputs.get(place.file) ?? { ...place, sheets: [] };
			outputs.set(place.file, output);
			output.sheets.push(sheet);
			claim(place.file, owner);
			for (const twin of settings.rtl ? [rtlPathOf(place.file), place.rtl ?? []].flat() : [])
				claim(twin, `the RTL twin of ${place.file}`);
		}
	}
	for (const { path, sheets, split } of entries) {
		const isFree = !owners.has(path) && !owners.has(rtlPathOf(path));
		if (split === 'both' && isFree && sheets.length > 0) outputs.set(path, { file: path, sheets });
	}
	return { outputs: [...outputs.values()], findings: [...clashes.values()] };
}

/** `owner` is what an error calls the file's content. Sheets share a file only if that is the same. */
function destinationOf(
	{ file }: Sheet,
	{ name, path, split }: EntryStyles,
	{ styleGroups, stylePath }: BuildSettings,
): Omit<OutputSheet, 'sheets'> & { owner: string } {
	const group = styleGroups.find(({ test }) => test(file))?.name(name);
	// As in webpack, a group that has an entry's name joins that entry's stylesheet.
	if (group !== undefined)
		return { file: normalize(`${group}.css`), owner: `the styles of "${normalize(group)}"` };
	const isSplit = split !== false && SPLIT_STYLE.test(file);
	return {
		...(stylePath?.(name, isSplit) ?? { file: isSplit ? splitPath(path) : path }),
		owner: `the ${isSplit ? 'style.* imports' : 'styles'} of "${name}"`,
	};
}
