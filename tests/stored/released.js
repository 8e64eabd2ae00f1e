// fixtures/stored/released holds what 0.1.0 gave. Nothing rewrites those files: a test that
// disagrees with one has found a break.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { readPhp } from '../harness/php.js';
import { listFiles } from '../harness/project.js';

export const fixture = (...path) => join(checkout, 'fixtures/stored', ...path);

/** For `toMatchObject`, which allows new keys and nothing else. */
export const released = (name) =>
	JSON.parse(readFileSync(fixture(`released/${name}.json`), 'utf8'));

/** Gives a project wp-assets and the bundlers, as if it had installed them. */
export function linkTools(root) {
	symlinkSync(join(checkout, 'tests/node_modules'), join(root, 'node_modules'));
	return root;
}

/** Hashes of built code change with the bundler, so each becomes `<hash>`. */
export function withoutHashes(data) {
	return JSON.parse(
		JSON.stringify(data).replace(/("version":"(?:[\d.]+-)?)[0-9a-f]{8,}"/g, '$1<hash>"'),
	);
}

const PHP_DATA = /(?:\.asset|(?:^|\/)(?:assets|entries|blocks-manifest|registry))\.php$/;

/** Each file under a folder: its data if it is a manifest, and otherwise `true`. */
export function outputIn(folder) {
	// What build.php loads from wp-assets/ is its own business.
	const files = listFiles(folder).filter((file) => !/(?:^|\/)wp-assets\//.test(file));
	const php = files.filter((file) => PHP_DATA.test(file));
	const values = php.length > 0 ? readPhp(php.map((file) => join(folder, file))) : [];
	const dataOf = (file) =>
		file.endsWith('.json')
			? JSON.parse(readFileSync(join(folder, file), 'utf8'))
			: (values[php.indexOf(file)] ?? true);
	return withoutHashes(Object.fromEntries(files.map((file) => [file, dataOf(file)])));
}
