// The patterns of copy-webpack-plugin, which itself never ends on Rspack.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { extname, join, parse, relative, resolve } from 'node:path';
import { util } from '@rspack/core';
import { type OutputFile, WpAssetsError } from '@wp-assets/core';
import { fail, matchCopyPattern } from '@wp-assets/core/adapter';
import { fillTemplate, messageOf } from '@wp-assets/core/internal';
import { isFolder } from '../disk';
import type { Place } from '../paths';
import type { Minifying } from '../rspack/minifier';

type Transform = (content: Buffer, file: string) => unknown;

export interface CopyPattern {
	from: string;
	/** Absolute. */
	context: string;
	to?: string | ((file: { context: string; absoluteFilename: string }) => unknown);
	toType?: 'dir' | 'file' | 'template';
	globOptions?: { ignore?: string[]; dot?: boolean };
	filter?: (file: string) => unknown;
	transform?: Transform | { transformer: Transform };
	transformAll?: (
		files: { data: Buffer; sourceFilename: string; absoluteFilename: string }[],
	) => unknown;
	force?: boolean;
	priority?: number;
	noErrorOnMissing?: boolean;
	info?: { minimized?: boolean };
	/** Where the pattern is written. */
	place: Place;
}

export const COPY_OPTIONS = [
	'from',
	'context',
	'to',
	'toType',
	'globOptions',
	'filter',
	'transform',
	'transformAll',
	'force',
	'priority',
	'noErrorOnMissing',
	'info',
];

/** These fields of a plan. */
interface Copies {
	copies: (OutputFile & { force: boolean })[];
	inputs: string[];
	folders: string[];
}

export async function copyFiles(
	work: (Minifying & { copy: CopyPattern[] }) | undefined,
	root: string,
	outputDir: string,
): Promise<Copies> {
	const copies = new Map<string, Copies['copies'][number]>();
	const [inputs, folders]: [string[], string[]] = [[], []];
	for (const pattern of (work?.copy ?? []).toSorted(
		(a, b) => (a.priority ?? 0) - (b.priority ?? 0),
	)) {
		const { from, context, globOptions, force = false, info, place } = pattern;
		// The plugin copies a folder whole, and leaves hidden files out of a glob.
		const { ignore, dot = isFolder(resolve(context, from)) } = globOptions ?? {};
		const { sources, base, folder } = matchCopyPattern(
			{ from, context, ignore, dot },
			root,
			outputDir,
		);
		if (folder) folders.push(folder);
		inputs.push(...sources);
		if (sources.length === 0 && !pattern.noErrorOnMissing) {
			const message = `No file matches "${from}", which is to be copied.`;
			fail({
				code: 'nothing-to-copy',
				message,
				remedies: ['Fix the pattern, or remove it.'],
				...place,
			});
		}
		try {
			for (const { target, source, content } of await copiesOf(sources, base, root, pattern)) {
				const path = resolve(outputDir, target);
				if (path === source || (!force && copies.has(path))) continue;
				const isFinal = !/\.[cm]?js$/.test(path) || typeof info === 'function' || info?.minimized;
				copies.set(path, {
					path,
					content: isFinal ? content : await minified(content, work),
					force,
				});
			}
		} catch (error) {
			if (error instanceof WpAssetsError) throw error;
			const message = `The copy pattern "${from}" threw: ${messageOf(error)}`;
			fail(
				{
					code: 'callback-failed',
					message,
					remedies: ['Fix its to, filter or transform.'],
					...place,
				},
				error,
			);
		}
	}
	return { copies: [...copies.values()], inputs, folders };
}

/** A script stays as it is if minifying would lose its notes for translators, or it is only a template. */
async function minified(content: Buffer, { minifyCopy }: Minifying = {}): Promise<Buffer> {
	const code = content.toString();
	if (!minifyCopy || !isUtf8(content) || /translators:/i.test(code)) return content;
	return minifyCopy(code).then(
		(small) => Buffer.from(small),
		() => content,
	);
}

async function copiesOf(sources: string[], base: string, root: string, pattern: CopyPattern) {
	const { to = '', filter, transform, transformAll } = pattern;
	const toBytes = (value: unknown) =>
		Buffer.from(value instanceof Uint8Array ? value : String(value));
	const transformer = typeof transform === 'object' ? transform.transformer : transform;
	const copies = [];
	for (const source of sources) {
		if (filter && !(await filter(source))) continue;
		const bytes = readFileSync(source);
		const content = transformer ? toBytes(await transformer(bytes, source)) : bytes;
		const given =
			typeof to === 'string' ? to : String(await to({ context: base, absoluteFilename: source }));
		copies.push({
			source,
			content,
			target: targetOf(given, relative(base, source), content, pattern),
		});
	}
	const [first] = copies;
	if (!transformAll || !first) return copies;
	const all = copies.map(({ source, content }) => ({
		data: content,
		sourceFilename: relative(root, source),
		absoluteFilename: source,
	}));
	return [{ ...first, content: toBytes(await transformAll(all)) }];
}

function targetOf(to: string, file: string, content: Buffer, { toType }: CopyPattern): string {
	const isTemplate = /\[\w+(?::\d+)?\]/.test(to);
	const type =
		toType ?? (isTemplate ? 'template' : !extname(to) || /[\\/]$/.test(to) ? 'dir' : 'file');
	if (type !== 'template') return type === 'dir' ? join(to, file) : to;
	const { dir, name, ext, base } = parse(file);
	const contenthash = String(util.createHash('md4').update(content).digest('hex')).slice(0, 20);
	return fillTemplate(to, { path: dir && `${dir}/`, name, ext, base, file, contenthash });
}
