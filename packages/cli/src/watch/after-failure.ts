// A failed build has not read all that it needs, so more is watched until one succeeds.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile, isFolder } from '../disk';

/** What npm, pnpm and Yarn write last. */
const INSTALLED = ['', '.package-lock.json', '.modules.yaml', '.yarn-integrity', '.yarn-state.yml'];
const RELATIVE_PATH = /(?<=["'(])\.\.?\/[^"')\n]*/g;

/** The paths that change when packages are installed for this project, or for a workspace around it. */
export function installMarks(root: string): string[] {
	const own = INSTALLED.map((name) => join(root, 'node_modules', name));
	return dirname(root) === root ? own : [...own, ...installMarks(dirname(root))];
}

/** What these files name by a relative path, which may lie outside the project. One that is missing is cut to its first missing part. */
export function namedBy(files: string[]): string[] {
	return files.filter(isFile).flatMap((file) =>
		(textOf(file).match(RELATIVE_PATH) ?? []).flatMap((request) => {
			let path = resolve(dirname(file), request);
			while (!isFolder(dirname(path)) && dirname(path) !== path) path = dirname(path);
			return isFolder(path) ? [path, join(path, 'index')] : path;
		}),
	);
}

function textOf(file: string): string {
	try {
		return readFileSync(file, 'utf8');
	} catch {
		return '';
	}
}
