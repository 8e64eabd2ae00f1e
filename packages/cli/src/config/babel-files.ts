import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readPackageJson } from './package-json';

const FILES = [
	'.babelrc',
	...['js', 'cjs', 'mjs', 'json'].flatMap((end) => [`.babelrc.${end}`, `babel.config.${end}`]),
];

/** The names of the project's files that hold a Babel config. */
export function findBabelConfig(root: string): string[] {
	const files = FILES.filter((file) => existsSync(join(root, file)));
	return 'babel' in readPackageJson(root) ? [...files, 'package.json'] : files;
}
