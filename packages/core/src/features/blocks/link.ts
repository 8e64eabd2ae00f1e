import { basename, isInside, join, relative } from '../../base/paths';
import { splitPath } from '../../base/style-names';
import {
	type BuildRecord,
	type BuiltEntry,
	type BuiltScript,
	type BuiltStyle,
	inStableOrder,
} from '../../model/build-record';
import { isRegistered } from '../register/record';
import type { Reference } from './block';
import type { Blocks } from './plan';

/** What a `file:` path has come to. */
export interface Link {
	/** Relative to the output folder, in load order. */
	files: string[];
	/** `pending` is left to a build that has not finished, and `missing` to none. */
	state: 'found' | 'pending' | 'missing';
	/** The build that made the files, or should have. */
	build?: BuildRecord;
	scripts?: BuiltScript[];
	styles?: BuiltStyle[];
	/** The entry's `style.*` imports were wanted apart, but lie with its other styles. */
	isUnsplit?: boolean;
}

export type Linker = (reference: Reference) => Link;

/** Leads from `file:` paths to what these builds made of them. */
export function createLinker(blocks: Blocks, records: BuildRecord[], outputDir: string): Linker {
	type Made = { build: BuildRecord; entry: BuiltEntry };
	const scriptEntries = new Map<string, Made>();
	const styleEntries = new Map<string, Made>();
	const scripts = new Map<string, Link>();
	const styles = new Map<string, Link>();
	for (const build of inStableOrder(records).filter(({ kind }) => kind !== 'library')) {
		for (const entry of build.entries) {
			if (entry.scripts.length === 0) styleEntries.set(entry.name, { build, entry });
			else scriptEntries.set(`${build.kind} ${entry.name}`, { build, entry });
			for (const style of entry.styles) styles.set(style.file, styleLink(build, [style]));
		}
		for (const script of build.scripts) scripts.set(script.file, scriptLink(build, [script]));
	}
	const importerOf = (name: string) =>
		scriptEntries.get(`${blocks.entries.module.has(name) ? 'module' : 'script'} ${name}`);

	function linkScript(kind: string, name: string): Link | undefined {
		const made = scriptEntries.get(`${kind} ${name}`);
		if (!made) return undefined;
		const { build, entry } = made;
		// A module imports its chunks, and with `register` a script depends on them.
		const standsAlone = kind === 'module' || isRegistered(build);
		return scriptLink(build, standsAlone ? entry.scripts.slice(-1) : entry.scripts);
	}

	function linkStyle(name: string, split: boolean | undefined): Link | undefined {
		const own = split === undefined ? name : split ? splitPath(name) : undefined;
		const direct = own === undefined ? undefined : styleEntries.get(own);
		if (direct) return styleLink(direct.build, direct.entry.styles);

		const made = importerOf(name);
		if (!made) return undefined;
		const { build, entry } = made;
		if (split === undefined) {
			// A bundler may fold a style entry into the script's entry of the same name.
			return entry.styles.length > 0 ? styleLink(build, entry.styles) : undefined;
		}
		const start = basename(name).startsWith('style-') ? basename(splitPath(name)) : 'style-';
		const wanted = entry.styles.filter(({ file }) => basename(file).startsWith(start) === split);
		if (wanted.length > 0 || !split || blocks.isCompat) return styleLink(build, wanted);
		return { ...styleLink(build, entry.styles), isUnsplit: entry.styles.length > 0 };
	}

	return ({ type, target, origin }) => {
		const path = relative(blocks.source, target);
		if (origin?.type === 'copy') return { state: 'found', files: [path] };
		if (origin?.type === 'in-place')
			return { state: 'found', files: [relative(outputDir, target)] };
		if (origin) {
			const { name, split } = origin;
			const link = type === 'style' ? linkStyle(name, split) : linkScript(type, name);
			const usual = `${split ? splitPath(name) : name}.${type === 'style' ? 'css' : 'js'}`;
			return link ?? { state: 'pending', files: [usual] };
		}

		// Such as an entry of the user's own. `../../build/x.js` is a way to name one, too.
		const file = isInside(outputDir, target) ? relative(outputDir, target) : path;
		const name = join(file).replace(/\.\w+$/, '');
		const unsplit = name.replace(/(?<=^|\/)style-(?=[^/]+$)/, '');
		const link =
			type === 'style'
				? (styles.get(file) ?? linkStyle(name, undefined) ?? linkStyle(unsplit, unsplit !== name))
				: (linkScript(type, name) ?? scripts.get(file));
		return link ?? { state: 'pending', files: [file] };
	};
}

function scriptLink(build: BuildRecord, scripts: BuiltScript[]): Link {
	return { state: 'found', files: scripts.map(({ file }) => file), build, scripts };
}

function styleLink(build: BuildRecord, styles: BuiltStyle[]): Link {
	const files = styles.map(({ file }) => file);
	return { state: files.length > 0 ? 'found' : 'missing', files, build, styles };
}
