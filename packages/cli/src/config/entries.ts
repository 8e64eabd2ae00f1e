// The entries of the command line, and the default one. The core expands those in `wpAssets`.
import { join, parse } from 'node:path';
import { SCRIPT_EXTENSIONS, toEntries } from '@wp-assets/core/internal';
import { isFile } from '../disk';

export type EntryKind = 'script' | 'module';

export function indexEntry(sourceDir: string): Record<string, string> {
	const index = SCRIPT_EXTENSIONS.map((extension) => join(sourceDir, `index${extension}`)).find(
		isFile,
	);
	return index ? { index } : {};
}

/** Each is a path, or `name=path`. With `--source-path`, they are looked for there first. */
export function commandLineEntries(
	words: string[],
	root: string,
	sourceDir = root,
): { name: string; imports: string[] }[] {
	const pairs = words.map((word): [string, string[]] => {
		const [, name, path = word] = /^([^=]+)=(.+)$/s.exec(word) ?? [];
		return [name ?? parse(path).name, [path]];
	});
	return toEntries(pairs, { folders: [sourceDir, root] });
}
