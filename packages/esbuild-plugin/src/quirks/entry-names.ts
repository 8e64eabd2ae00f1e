import { basename, dirname, relative, resolve } from 'node:path';
import { toPosix } from '@wp-assets/core/adapter';
import type { BuildOptions, Metafile } from 'esbuild';
import type { Outputs } from '../output';

export interface EntryPoint {
	in: string;
	out?: string;
}

const withoutExtension = (path: string) => path.replace(/\.[^./]+$/, '');

export function listEntryPoints({ entryPoints = [] }: BuildOptions): EntryPoint[] {
	return Array.isArray(entryPoints)
		? entryPoints.map((entry) => (typeof entry === 'string' ? { in: entry } : entry))
		: Object.entries(entryPoints).map(([out, path]) => ({ in: path, out }));
}

export function toEntryPoints(entries: EntryPoint[]): BuildOptions['entryPoints'] {
	return entries.map(({ in: path, out }) => (out === undefined ? path : { in: path, out }));
}

/** The user's entries, as output path to name. The metafile calls a lazy chunk an entry too, and has no names. */
export function nameEntries(
	metafile: Metafile,
	config: BuildOptions,
	outputs: Outputs,
): Map<string, string> {
	const { root } = outputs;
	const given = listEntryPoints(config);
	const byInput = new Map<string, EntryPoint[]>();
	for (const entry of given) {
		const input = withoutExtension(toPosix(relative(root, resolve(root, entry.in))));
		for (const key of [input, `${input}/index`])
			byInput.set(key, [...(byInput.get(key) ?? []), entry]);
	}

	const all = Object.entries(metafile.outputs);
	const lazy = new Set(
		all.flatMap(([, { imports }]) =>
			imports.flatMap(({ kind, path }) => (kind === 'dynamic-import' ? path : [])),
		),
	);
	const entries = all.flatMap(([output, { entryPoint }]) => {
		if (entryPoint === undefined) return [];
		const asked = byInput.get(withoutExtension(entryPoint));
		if (lazy.has(output) && !asked) return [];
		// An input may be given twice, or be found by a plugin under another path.
		const [named] = (asked ?? given)
			.flatMap(({ out }) => (out !== undefined && output.includes(basename(out)) ? out : []))
			.sort(
				(a, b) => Number(output.includes(b)) - Number(output.includes(a)) || b.length - a.length,
			);
		return { output, input: resolve(root, entryPoint), named: named ?? asked?.[0]?.out };
	});

	if (!config.entryNames || config.outfile) {
		return new Map(entries.map(({ output }) => [output, withoutExtension(outputs.pathOf(output))]));
	}
	const unnamed = entries.flatMap(({ input, named }) => (named === undefined ? input : []));
	const base = config.outbase === undefined ? commonFolder(unnamed) : resolve(root, config.outbase);
	return new Map(
		entries.map(({ output, input, named }) => [
			output,
			named ?? withoutExtension(toPosix(relative(base, input))),
		]),
	);
}

function commonFolder(files: string[]): string {
	let folder = dirname(files[0] ?? '');
	for (const file of files) {
		while (/^\.\.[\\/]/.test(relative(folder, file))) folder = dirname(folder);
	}
	return folder;
}
