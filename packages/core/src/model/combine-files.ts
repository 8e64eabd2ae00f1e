import { isAssetFile } from '../base/file-types';
import { fail } from '../base/finding';
import type { OutputFile } from './chunk-graph';

/**
 * Each path once. Throws where two files with one path differ, since one would be lost. Only an
 * asset file may be given twice: the first is the generated one, and any other a stale copy.
 */
export function combineFiles(files: OutputFile[], display = (path: string) => path): OutputFile[] {
	const byPath = new Map<string, OutputFile>();
	for (const file of files) {
		const first = byPath.get(file.path);
		if (!first) byPath.set(file.path, file);
		else if (!isAssetFile(file.path) && !isSame(first, file)) refuseClash(display(file.path));
	}
	return [...byPath.values()];
}

export function refuseClash(path: string): never {
	return fail({
		code: 'output-clash',
		message: `Two different files would be written to ${path}, and one of them would be lost.`,
		remedies: [
			path.endsWith('.css')
				? 'Rename the entry or the stylesheet of that name. An entry "x" also makes x.css, style-x.css and x-rtl.css.'
				: 'Rename the entry or the copied file of that name.',
		],
	});
}

function isSame(a: OutputFile, b: OutputFile): boolean {
	if (a.content === b.content) return true;
	const bytesOf = ({ content }: OutputFile) =>
		typeof content === 'string' ? new TextEncoder().encode(content) : content;
	const [first, second] = [bytesOf(a), bytesOf(b)];
	return first.length === second.length && first.every((byte, index) => byte === second[index]);
}
