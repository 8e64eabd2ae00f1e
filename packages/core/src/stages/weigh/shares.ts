// Divides an output file's bytes among the modules in it.
import { isStylePath } from '../../base/file-types';
import { type OutputFile, type OutputPart, textOf } from '../../model/chunk-graph';
import type { Context } from '../context';
import { estimateScript, estimateStyles } from './estimate';
import { wordsOf } from './statements';

export interface Share {
	/** Absent from the one share that is the bundler's own code. */
	module?: string;
	bytes: number;
	gzipBytes: number;
}

export interface Division {
	/** They add up to the file's size, plain and gzipped. */
	shares: Share[];
	isEstimate: boolean;
}

export function divide(file: OutputFile, parts: OutputPart[], context: Context): Division {
	const { host } = context;
	const total = host.byteLength(file.content);
	const measured = measure(file, parts, context);
	const sum = (field: 'likely' | 'most') => measured.reduce((all, one) => all + one[field], 0);
	// Where all of the code fits, nothing was minified.
	const scale = total / (sum('likely') || 1);
	const fits = sum('most') <= total;

	const sizes = new Map<string, number>();
	for (const { module, likely, most } of measured) {
		const bytes = fits ? most : Math.min(Math.floor(likely * scale), most);
		if (module !== undefined && bytes > 0) sizes.set(module, (sizes.get(module) ?? 0) + bytes);
	}

	const gzipped = total > 0 ? host.gzipLength(file.content) : 0;
	let taken = 0;
	// Rounding the running total, and not each share, keeps the sum exact.
	const take = (bytes: number) => {
		const before = Math.round((gzipped * taken) / (total || 1));
		taken += bytes;
		return { bytes, gzipBytes: Math.round((gzipped * taken) / (total || 1)) - before };
	};
	const shares: Share[] = [...sizes].map(([module, bytes]) => ({ module, ...take(bytes) }));
	return {
		shares: [...shares, take(total - taken)],
		isEstimate: parts.some(({ bytes }) => bytes === undefined),
	};
}

/** For each part, its likely size in a minified file, and the size that it cannot be above. */
function measure(file: OutputFile, parts: OutputPart[], { host, sources }: Context) {
	// A plugin has filled in a stylesheet that the bundler saw empty.
	if (isStylePath(file.path) && parts.every(({ bytes }) => bytes === 0))
		return parts.map(({ module }) => ({ module, likely: 1, most: Infinity }));

	let words: Set<string> | undefined;
	return parts.map(({ module, bytes, code: given, usedExports }) => {
		if (bytes !== undefined) return { module, likely: bytes, most: bytes };
		const code = given ?? sources.text(module ?? '') ?? '';
		if (isStylePath(file.path) || (given === undefined && isStylePath(module ?? ''))) {
			// Sass can make much of a few lines.
			const most = given === undefined ? Infinity : host.byteLength(code);
			return { module, likely: estimateStyles(code), most };
		}
		words ??= new Set(wordsOf(textOf(file)));
		return {
			module,
			likely: estimateScript(code, words, usedExports),
			most: host.byteLength(code),
		};
	});
}
