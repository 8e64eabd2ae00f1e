// Which output file each imported stylesheet goes to.
import { normalize } from 'node:path/posix';
import type { Finding } from '@wp-assets/core';
import { SPLIT_STYLE, splitPath } from '@wp-assets/core/adapter';
import type { BuildSettings } from '../../config/settings';
import { rtlPathOf } from './join';
import type { Sheet } from './sheet';

export interface EntryStyles {
	name: string;
	/** Where its stylesheet goes, from the output folder: `<name>.css`, unless a config renames it. */
	path: string;
	/** In the order of the imports. */
	sheets: Sheet[];
	/** Whether `style.*` goes to `style-<name>.css`. With `'both'`, `<name>.css` is written too. */
	split: boolean | 'both';
}

export interface Placement {
	/** By path from the output folder. */
	files: Map<string, Sheet[]>;
	findings: Finding[];
}

export function placeSheets(entries: EntryStyles[], settings: BuildSettings): Placement {
	const files = new Map<string, Sheet[]>();
	const owners = new Map<string, string>();
	const findings = new Map<string, Finding>();
	const claim = (path: string, owner: string) => {
		const other = owners.get(path) ?? owner;
		owners.set(path, other);
		// Two stylesheets that clash have twins that clash, which needs no second error.
		if (other !== owner && !findings.has(path.replace(/-rtl\.css$/, '.css')))
			findings.set(path, clash(path, other, owner));
	};

	for (const entry of entries) {
		for (const sheet of entry.sheets) {
			const [path, owner] = destinationOf(sheet, entry, settings);
			const sheets = files.get(path) ?? [];
			files.set(path, sheets);
			sheets.push(sheet);
			claim(path, owner);
			if (settings.rtl) claim(rtlPathOf(path), `the RTL twin of ${path}`);
		}
	}
	for (const { path, sheets, split } of entries) {
		const isFree = !owners.has(path) && !owners.has(rtlPathOf(path));
		if (split === 'both' && isFree && sheets.length > 0) files.set(path, sheets);
	}
	return { files, findings: [...findings.values()] };
}

/** The file, and what an error calls its content. Sheets may share a file only if that is the same. */
function destinationOf(
	{ file }: Sheet,
	entry: EntryStyles,
	{ styleGroups }: BuildSettings,
): [path: string, owner: string] {
	const group = styleGroups.find((candidate) => candidate.test(file))?.name(entry.name);
	// As in webpack, a group that has an entry's name joins that entry's stylesheet.
	if (group !== undefined) return [pathFor(group, entry), `the styles of "${normalize(group)}"`];
	if (entry.split && SPLIT_STYLE.test(file))
		return [pathFor(splitPath(entry.name), entry), `the style.* imports of "${entry.name}"`];
	return [entry.path, `the styles of "${entry.name}"`];
}

/** The entry's own path with another name in it, which follows a pattern such as `css/[name].min.css`. */
function pathFor(other: string, { name, path }: EntryStyles): string {
	const stem = path.replace(/(?:\.min)?\.css$/, '');
	const at = stem.endsWith(name) ? stem.length - name.length : `/${stem}`.indexOf(`/${name}`);
	return normalize(
		at < 0 ? `${other}.css` : path.slice(0, at) + other + path.slice(at + name.length),
	);
}

export function clash(path: string, first: string, second: string): Finding {
	const remedies = ['Give one of the entries another name.'];
	if (path.endsWith('-rtl.css'))
		remedies.push('If you write the RTL stylesheets yourself, set "rtl": false under wpAssets.');
	return {
		code: 'output-clash',
		severity: 'error',
		message: `Two stylesheets would be written to ${path}: ${first}, and ${second}.`,
		remedies,
	};
}
