// Entries from the command line and from `wpAssets`.
import { join, parse, relative, resolve } from 'node:path';
import type { Finding, Options } from '@wp-assets/core';
import { fail, isStylePath, toPosix } from '@wp-assets/core/adapter';
import { SCRIPT_EXTENSIONS } from '@wp-assets/core/internal';
import { isFile } from '../disk';
import type { Entry } from './build-config';

/** The file at this path, with one of the extensions, or as a folder's index. */
export function findSource(path: string, extensions = SCRIPT_EXTENSIONS): string | undefined {
	const withExtensions = (stem: string) => extensions.map((extension) => stem + extension);
	return [path, ...withExtensions(path), ...withExtensions(join(path, 'index'))].find(isFile);
}

export function indexEntry(sourceDir: string): Record<string, string> {
	const index = SCRIPT_EXTENSIONS.map((extension) => join(sourceDir, `index${extension}`)).find(
		isFile,
	);
	return index ? { index } : {};
}

/** Where entries are looked for, in turn, and the file that names them. */
interface Origin {
	folders: string[];
	file?: Finding['file'];
}

/** Each is a path, or `name=path`. With `--source-path`, they are looked for there first. */
export function commandLineEntries(words: string[], root: string, sourceDir = root): Entry[] {
	const pairs = words.map((word): [string, string[]] => {
		const [, name, path = word] = /^([^=]+)=(.+)$/s.exec(word) ?? [];
		return [name ?? parse(path).name, [path]];
	});
	return toEntries(pairs, { folders: [sourceDir, root] });
}

/** The option `entries` or `moduleEntries`. */
export function optionEntries(
	list: NonNullable<Options['entries']>,
	root: string,
	sourceDir: string,
): Entry[] {
	const origin = { folders: [root, sourceDir], file: 'package.json' };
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

function toEntries(pairs: [name: string, paths: string[]][], origin: Origin): Entry[] {
	const entries = new Map<string, Entry[]>();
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
				'Use --output-path to build elsewhere.',
				origin,
			);
		}
		const namesakes = entries.get(name) ?? [];
		const rival = namesakes.find((entry) => isStyleEntry(entry) === isStyleEntry({ imports }));
		if (rival && rival.imports.join() !== imports.join()) {
			const example = origin.file ? `{ "other": "${paths[0]}" }` : `other=${paths[0]}`;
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

export function isStyleEntry({ imports }: Pick<Entry, 'imports'>): boolean {
	return imports.length > 0 && imports.every(isStylePath);
}

function refuse(message: string, remedy: string, { file }: Origin): never {
	return fail({ code: 'invalid-entry', message, remedies: [remedy], ...(file && { file }) });
}
