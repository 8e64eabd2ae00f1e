import { isStylePath, SCRIPT_EXTENSIONS, STYLE_EXTENSIONS } from '../../base/file-types';
import type { Finding } from '../../base/finding';
import { basename, dirname, extname, isInside, join, relative } from '../../base/paths';
import { SPLIT_STYLE } from '../../base/style-names';
import type { Configuration } from '../../config/configuration';
import { type Block, findingAt, type Origin, type Reference } from './block';
import { importedStyles } from './imported-styles';
import type { Tree } from './search';

const FINISHED = { script: /\.js$/, module: /\.m?js$/, style: /\.css$/, php: /(?:)/ };

/** Source files by entry name. */
export type Entries = Record<'script' | 'module' | 'style', Map<string, string>>;

/** Sets where each `file:` path comes from, and returns the entries that this takes. */
export function findOrigins(
	blocks: Block[],
	tree: Tree,
	context: Configuration,
	findings: Finding[],
): Entries {
	const { host } = context;
	const entries: Entries = { script: new Map(), module: new Map(), style: new Map() };
	const scriptOf = (name: string) => entries.script.get(name) ?? entries.module.get(name);
	const isFile = (path: string) =>
		tree.files.has(path) || (host.exists(path) && !host.listFolder(path));
	const nameOf = (path: string) =>
		relative(isInside(tree.source, path) ? tree.source : host.root, stemOf(path));

	function sourceOf({ target, type }: Reference): string | undefined {
		if (type === 'php') return isFile(target) ? target : undefined;
		const extensions = type === 'style' ? STYLE_EXTENSIONS : SCRIPT_EXTENSIONS;
		const named = extensions.includes(extname(target)) ? [target] : [];
		return [...named, ...extensions.map((end) => stemOf(target) + end)].find(isFile);
	}

	/** The script whose imports would make a stylesheet of this name. */
	function importerOf(name: string) {
		const unsplit = join(dirname(name), basename(name).replace(/^style-/, ''));
		const entry = [name, unsplit].find(scriptOf);
		return entry === undefined
			? undefined
			: ({ type: 'entry', name: entry, split: entry !== name } as const);
	}

	function styleOrigin({ target }: Reference, source: string): Origin {
		let name = nameOf(source);
		const importer = importerOf(name);
		const styles = importer ? importedStyles(scriptOf(importer.name) ?? '', tree, context) : [];
		if (importer && styles.some((style) => SPLIT_STYLE.test(style) === importer.split)) {
			if (target.endsWith('.css') || styles.includes(source)) return importer;
		}
		// The script's own stylesheet has that name, or one of the same name in another language.
		const isTaken = styles.length > 0 || (entries.style.get(name) ?? source) !== source;
		if (isTaken) name += extname(source).replace('.', '-');
		entries.style.set(name, source);
		return { type: 'entry', name };
	}

	function originOf(block: Block, reference: Reference): Origin | undefined {
		const { type, target } = reference;
		const source = tree.isInProject(target) ? sourceOf(reference) : target;
		if (source === undefined) {
			if (type === 'php') findings.push(missingFile(block, reference, context));
			return type === 'style' && isStylePath(target) ? importerOf(nameOf(target)) : undefined;
		}
		if (!tree.isInProject(source)) {
			findings.push(outsideProject(block, reference));
			return undefined;
		}
		if (!isInside(tree.source, source) && source === target && FINISHED[type].test(source)) {
			return { type: 'in-place' };
		}
		if (type === 'php') return { type: 'copy' };
		if (type === 'style') return styleOrigin(reference, source);

		const name = nameOf(source);
		const taken = scriptOf(name);
		if (taken !== undefined && entries[type].get(name) !== source) {
			findings.push(entryClash(block, reference, relative(host.root, taken), taken === source));
		} else entries[type].set(name, source);
		return { type: 'entry', name };
	}

	// Styles last, since they may be what a script imports.
	for (const styles of [false, true]) {
		for (const block of blocks) {
			for (const reference of block.references) {
				if ((reference.type === 'style') === styles) reference.origin = originOf(block, reference);
			}
		}
	}
	return entries;
}

function stemOf(path: string): string {
	const extension = extname(path);
	const isKnown = SCRIPT_EXTENSIONS.includes(extension) || STYLE_EXTENSIONS.includes(extension);
	return isKnown ? path.slice(0, -extension.length) : path;
}

export function missingFile(
	block: Block,
	reference: Reference,
	{ settings }: Configuration,
): Finding {
	const { field, type, value } = reference;
	// create-block's tutorial names the stylesheets of a script that imports none, and works.
	const isEmpty = type === 'style' && reference.origin !== undefined;
	const what = type === 'php' ? 'does not exist' : 'is neither a source file nor a build output';
	const create = type === 'style' ? 'Add the stylesheet, or import one from the script' : 'Add it';
	return findingAt(block, reference, {
		code: 'missing-block-file',
		// wp-scripts builds the rest, and WordPress registers the block without that file.
		severity: settings.compat || isEmpty ? 'warning' : 'error',
		message: `${field} names "${value}", which ${what}.`,
		remedies: [`${create}. Otherwise fix the path, or remove it from ${field}.`],
	});
}

function outsideProject(block: Block, reference: Reference): Finding {
	return findingAt(block, reference, {
		code: 'path-outside-project',
		message: `${reference.field} names "${reference.value}", which leads out of the project.`,
		remedies: ['Move the file into the project.'],
	});
}

function entryClash(block: Block, reference: Reference, other: string, isSame: boolean): Finding {
	const problem = isSame
		? 'is named both as a classic script and as a module'
		: `would be built to the same file as ${other}`;
	return findingAt(block, reference, {
		code: 'block-entry-clash',
		message: `"${reference.value}" ${problem}.`,
		remedies: ['Give each its own file, with a name of its own.'],
	});
}
