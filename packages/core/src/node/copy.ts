// The option `copy`. Its rules are copy-webpack-plugin's, but a hidden file is copied only when it is named.
import { readFileSync, statSync } from 'node:fs';
import { dirname, extname, join, parse, relative, resolve, sep } from 'node:path';
import { fail } from '../base/finding';
import { toPosix } from '../base/paths';
import { fillTemplate } from '../base/template';
import type { OutputFile } from '../model/chunk-graph';
import type { CopyPattern, Options } from '../model/options';
import { globBase } from './entries';
import { hashOf } from './host';
import { orUndefined } from './output/file-system';

type Copy = NonNullable<Options['copy']>;

/** Paths are absolute. */
export interface CopyMatches {
	sources: string[];
	/** The folder that the matches keep their paths from. */
	base: string;
	/** Where a new file may come to match. */
	folder?: string;
}

/** With `dot`, wildcards match hidden files too. */
export function matchCopyPattern(
	{ from, context = '.', ignore, dot = false }: CopyPattern & { dot?: boolean },
	root: string,
	outputDir: string,
): CopyMatches {
	const start = resolve(root, context);
	const path = resolve(start, from);
	const stats = orUndefined(() => statSync(path));
	if (stats?.isFile()) return { sources: [path], base: dirname(path) };

	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const base = stats ? path : start;
	const folder = stats ? path : globBase(toPosix(from), start);
	const options = { cwd: base, ignore, dot, absolute: true, expandDirectories: false };
	const found = globSync(stats ? '**' : toPosix(from), options).map((file) => resolve(file));
	// A glob that reaches the output folder would copy its own copies, one level deeper each time.
	const isOutput = (file: string) =>
		outputDir.startsWith(folder + sep) && file.startsWith(outputDir + sep);
	return { sources: found.filter((file) => !isOutput(file)).sort(), base, folder };
}

/** The files to write, with paths from the output folder. Of two with one path, the first is kept. */
export function readCopies(copy: Copy, root: string, outputDir: string): OutputFile[] {
	const files = new Map<string, OutputFile>();
	for (const pattern of copy.map(toPattern)) {
		const { sources, base } = matchCopyPattern(pattern, root, outputDir);
		if (sources.length === 0) {
			fail({
				code: 'nothing-to-copy',
				message: `No file matches "${pattern.from}", which is to be copied.`,
				remedies: ['Fix the pattern, or remove it. A hidden file is copied only if you name it.'],
			});
		}
		for (const source of sources) {
			const content = readFileSync(source);
			const target = resolve(outputDir, destinationOf(relative(base, source), pattern, content));
			const path = toPosix(relative(outputDir, target));
			if (target !== source && !files.has(path)) files.set(path, { path, content });
		}
	}
	return [...files.values()];
}

/** What watch mode has to follow. No folder holds the output folder. Paths are absolute. */
export function copyInputs(copy: Copy = [], root: string, outputDir: string) {
	const matches = copy.map((one) => matchCopyPattern(toPattern(one), root, outputDir));
	return {
		files: matches.flatMap(({ sources }) => sources),
		folders: matches.flatMap(({ folder }) =>
			folder && !(outputDir + sep).startsWith(folder + sep) ? folder : [],
		),
	};
}

function toPattern(item: Copy[number]): CopyPattern {
	return typeof item === 'string' ? { from: item } : item;
}

function destinationOf(file: string, { to = '' }: CopyPattern, content: Uint8Array): string {
	const { dir, name, ext, base } = parse(file);
	const path = dir && `${dir}/`;
	const filled = fillTemplate(to, { path, name, ext, base, file, contenthash: hashOf([content]) });
	if (filled !== to) return filled;
	return !extname(to) || /[\\/]$/.test(to) ? join(to, file) : to;
}
