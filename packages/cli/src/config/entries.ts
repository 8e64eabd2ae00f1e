import { join, parse, resolve } from 'node:path';
import { fail, toPosix } from '@wp-assets/core/adapter';
import { SCRIPT_EXTENSIONS } from '@wp-assets/core/internal';
import { isFile } from '../disk';
import type { CommandOptions } from './command-options';

/** Source files by the names of their outputs. */
export type Entries = Record<string, string>;

function findScript(stem: string): string | undefined {
	return SCRIPT_EXTENSIONS.map((extension) => stem + extension).find(isFile);
}

export function indexEntry(sourceDir: string): Entries {
	const index = findScript(join(sourceDir, 'index'));
	return index ? { index } : {};
}

/** The entries on the command line. With `--source-path`, they are looked for there first. */
export function namedEntries({ entries, root, sourceDir = root }: CommandOptions): Entries {
	const found = new Map<string, string>();
	for (const argument of entries) {
		const [, given, path = argument] = /^([^=]+)=(.+)$/s.exec(argument) ?? [];
		const name = toPosix(given ?? parse(path).name);
		const refuse = (message: string, remedy: string) =>
			fail({ code: 'invalid-entry', message, remedies: [remedy] });

		const file =
			[sourceDir, root]
				.map((folder) => resolve(folder, path))
				.map((at) => (isFile(at) ? at : (findScript(at) ?? findScript(join(at, 'index')))))
				.find(Boolean) ??
			refuse(`The entry "${path}" does not exist.`, 'Give the path of a script or a stylesheet.');
		if (/^\/|^[a-z]:|(^|\/)\.\.(\/|$)/i.test(name)) {
			refuse(
				`The entry name "${name}" leads out of the output folder.`,
				'Use --output-path to build elsewhere.',
			);
		}
		if ((found.get(name) ?? file) !== file) {
			refuse(`Two entries are named "${name}".`, `Give one another name, as in other=${path}.`);
		}
		found.set(name, file);
	}
	return Object.fromEntries(found);
}
