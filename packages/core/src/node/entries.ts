// The entries that a project names itself, for the command and for the adapters that make a whole config.
import { statSync } from 'node:fs';
import { join, parse, relative, resolve } from 'node:path';
import { isStylePath, SCRIPT_EXTENSIONS } from '../base/file-types';
import { fail, type Finding } from '../base/finding';
import { toPosix } from '../base/paths';
import type { EntryList } from '../model/options';
import { orUndefined } from './output/file-system';

export interface NamedEntry {
	name: string;
	/** Absolute, in the order in which they run. */
	imports: string[];
}

/** The file at this path, with one of the extensions, or as a folder's index. */
export function findSource(path: string, extensions = SCRIPT_EXTENSIONS): string | undefined {
	const withExtensions = (stem: string) => extensions.map((extension) => stem + extension);
	return [path, ...withExtensions(path), ...withExtensions(join(path, 'index'))].find(isFile);
}

/** Where entries are looked for, in turn, and the file that names them. */
interface Origin {
	folders: string[];
	file?: Finding['file'];
}

/** The option `entries` or `moduleEntries`. `file` is where it stands, or empty if that is not known. */
export function optionEntries(
	list: EntryList,
	root: string,
	sourceDir: string,
	file = 'package.json',
): NamedEntry[] {
	const origin = { folders: [root, sourceDir], file };
	if (!Array.isArray(list))
		return toEntries(
			Object.entries(list).map(([name, files]) => [name, [files].flat()]),
			origin,
		);

	const ignore = list.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : []));
	const pairs = list
		.filter((pattern) => !pattern.startsWith('!'))
		.flatMap((pattern): [string, string[]][] =>
			/[*?{[]/.test(pattern) && !isFile(resolve(root, pattern))
				? expand(pattern, ignore, root, origin)
				: [[parse(pattern).name, [pattern]]],
		);
	return toEntries(pairs, origin);
}

/** The folder before a glob's first wildcard, absolute. */
export function globBase(pattern: string, root: string): string {
	return resolve(root, /^(?:[^*?{[]*\/)?/.exec(pattern)?.[0] ?? '');
}

/** A match is named by its path from the folder before the first wildcard. Sass partials are left out. */
function expand(
	pattern: string,
	ignore: string[],
	root: string,
	origin: Origin,
): [string, string[]][] {
	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const base = globBase(pattern, root);
	const files = globSync(pattern, { cwd: root, ignore, absolute: true, expandDirectories: false })
		.filter((file) => !/\/_[^/]*\.s[ac]ss$|\.d\.ts$/.test(file))
		.filter((file) => !relative(base, file).includes('node_modules'))
		.sort();
	if (files.length === 0)
		refuse(`No file matches the entry "${pattern}".`, 'Fix the glob, or remove it.', origin);
	return files.map((file) => [relative(base, file).replace(/\.[^./\\]+$/, ''), [file]]);
}

/** Finds the files, and joins or refuses entries of one name. */
export function toEntries(pairs: [name: string, paths: string[]][], origin: Origin): NamedEntry[] {
	const entries = new Map<string, NamedEntry[]>();
	for (const [given, paths] of pairs) {
		const name = toPosix(given);
		const imports = paths.map(
			(path) =>
				origin.folders.map((folder) => findSource(resolve(folder, path))).find(Boolean) ??
				refuse(
					`The entry "${path}" does not exist.`,
					'Give the path of a script or a stylesheet.',
					origin,
				),
		);
		if (/^$|^\/|^[a-z]:|(^|\/)\.\.(\/|$)/i.test(name)) {
			refuse(
				`The entry name "${name}" leads out of the output folder.`,
				`Use ${origin.file === undefined ? '--output-path' : 'outputPath'} to build elsewhere.`,
				origin,
			);
		}
		const namesakes = entries.get(name) ?? [];
		const rival = namesakes.find((entry) => isStyleEntry(entry) === isStyleEntry({ imports }));
		if (rival && rival.imports.join() !== imports.join()) {
			const example =
				origin.file !== undefined ? `{ "other": "${paths[0]}" }` : `other=${paths[0]}`;
			refuse(
				`Two entries are named "${name}".`,
				`Give one another name, as in ${example}.`,
				origin,
			);
		}
		if (!rival) entries.set(name, [...namesakes, { name, imports }]);
	}
	// A script and a stylesheet of one name are one entry.
	return [...entries].map(([name, parts]) => ({
		name,
		imports: parts.flatMap(({ imports }) => imports),
	}));
}

export function isStyleEntry({ imports }: { imports: string[] }): boolean {
	return imports.length > 0 && imports.every(isStylePath);
}

function refuse(message: string, remedy: string, { file }: Origin): never {
	return fail({ code: 'invalid-entry', message, remedies: [remedy], ...(file && { file }) });
}

function isFile(path: string): boolean {
	return orUndefined(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false;
}
