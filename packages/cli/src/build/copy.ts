// The option `copy`, and copy-webpack-plugin, whose rules it follows.
import { readFileSync } from 'node:fs';
import { dirname, extname, join, parse, relative, resolve, sep } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { fail, globBase, toPosix } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import type { CopyPattern } from '../config/build-config';
import { fillTemplate } from '../config/template';
import { isFile, isFolder } from '../disk';

export interface Copies {
	/** Their paths are absolute. Of two with one path, the first is kept. */
	files: OutputFile[];
	/** The files that were read, and the folders in which a new one may match. */
	inputs: string[];
	folders: string[];
}

export async function copyFiles(patterns: CopyPattern[], outputDir: string): Promise<Copies> {
	const files = new Map<string, OutputFile>();
	const inputs: string[] = [];
	const folders: string[] = [];
	for (const pattern of patterns) {
		const { sources, base, folder } = match(pattern, outputDir);
		if (folder) folders.push(folder);
		if (sources.length === 0 && !pattern.isOptional) {
			fail({
				code: 'nothing-to-copy',
				message: `No file matches "${pattern.from}", which is to be copied.`,
				remedies: ['Fix the pattern, or remove it.'],
				...pattern.place,
			});
		}
		for (const source of sources) {
			const copy = await copyOf(source, readFileSync(source), base, pattern).catch(
				(error: unknown) =>
					fail(
						{
							code: 'callback-failed',
							message: `The copy pattern "${pattern.from}" threw for ${toPosix(relative(base, source))}: ${messageOf(error)}`,
							remedies: ['Fix its to, filter or transform.'],
							...pattern.place,
						},
						error,
					),
			);
			const path = copy && resolve(outputDir, copy.path);
			if (!path || path === source || files.has(path)) continue;
			files.set(path, { path, content: copy.content });
			inputs.push(source);
		}
	}
	return { files: [...files.values()], inputs, folders };
}

/** `base` is the folder that the matches keep their paths from. */
function match({ from, context, ignore, dot }: CopyPattern, outputDir: string) {
	const path = resolve(context, from);
	if (isFile(path)) return { sources: [path], base: dirname(path) };
	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const isWhole = isFolder(path);
	const base = isWhole ? path : context;
	const folder = isWhole ? path : globBase(toPosix(from), context);
	const options = {
		cwd: base,
		ignore,
		dot: isWhole || dot,
		absolute: true,
		expandDirectories: false,
	};
	const found = globSync(isWhole ? '**' : toPosix(from), options).map((file) => resolve(file));
	// A glob that reaches the output folder would copy its own copies, one level deeper each time.
	const isOutput = (file: string) =>
		outputDir.startsWith(folder + sep) && file.startsWith(outputDir + sep);
	return { sources: found.filter((file) => !isOutput(file)).sort(), base, folder };
}

async function copyOf(
	source: string,
	bytes: Buffer,
	base: string,
	pattern: CopyPattern,
): Promise<OutputFile | undefined> {
	const { to = '', filter, transform } = pattern;
	if (filter && !(await filter(source))) return undefined;
	const changed: unknown = transform ? await transform(bytes, source) : bytes;
	const content = changed instanceof Uint8Array ? changed : String(changed);

	const target = String(
		typeof to === 'string' ? to : await to({ context: base, absoluteFilename: source }),
	);
	const inner = relative(base, source);
	const isTemplate = /\[\w+(?::\d+)?\]/.test(target);
	const type =
		pattern.toType ??
		(isTemplate ? 'template' : !extname(target) || /[\\/]$/.test(target) ? 'dir' : 'file');
	if (type !== 'template') return { path: type === 'dir' ? join(target, inner) : target, content };

	const { dir, name, ext, base: file } = parse(inner);
	const md4: typeof import('js-md4').md4 = require('js-md4');
	const values = {
		path: dir && `${dir}/`,
		name,
		ext,
		base: file,
		file: inner,
		contenthash: md4(content).slice(0, 20),
	};
	return { path: fillTemplate(target, values), content };
}
