import {
	cpSync,
	existsSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	realpathSync,
	renameSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readPhp } from './php.js';

/** A project in a folder outside the checkout, removed when the current test ends. */
export function createProject(files = {}) {
	const root = realpathSync(mkdtempSync(join(tmpdir(), 'wp-assets-')));
	onTestFinished(() => rmSync(root, { recursive: true, force: true }));
	writeTree(root, { 'package.json': { name: 'acme' }, ...files });
	return root;
}

/** A copy of a fixture. Its `installed` folder becomes `node_modules`, which git would ignore. */
export function copyProject(folder) {
	const root = createProject();
	cpSync(folder, root, { recursive: true });
	if (existsSync(join(root, 'installed')))
		renameSync(join(root, 'installed'), join(root, 'node_modules'));
	return root;
}

/** Writes text as it is, and any other value as JSON. */
export function writeTree(root, files) {
	for (const [path, content] of Object.entries(files)) {
		mkdirSync(dirname(join(root, path)), { recursive: true });
		const isText = typeof content === 'string' || Buffer.isBuffer(content);
		writeFileSync(join(root, path), isText ? content : JSON.stringify(content));
	}
}

/**
 * Every file under a folder, sorted, without links. None if there is no such folder. An output
 * folder's records are left out: they say how it came to be, and `tests/output` looks at them.
 */
export function listFiles(folder) {
	if (!existsSync(folder)) return [];
	// Node's recursive mode follows links in some versions only.
	const filesOf = (item) => {
		if (item.isFile()) return item.name === 'wp-assets.json' ? [] : [item.name];
		const inner = item.isDirectory() ? listFiles(join(folder, item.name)) : [];
		return inner.map((file) => join(item.name, file));
	};
	return readdirSync(folder, { withFileTypes: true }).flatMap(filesOf).sort();
}

/** The data of every PHP and JSON file under a folder, by path. Real PHP reads the PHP. */
export function readManifests(folder) {
	const files = listFiles(folder);
	const php = files.filter((file) => file.endsWith('.php'));
	const values = php.length > 0 ? readPhp(php.map((file) => join(folder, file))) : [];
	return Object.fromEntries([
		...php.map((file, index) => [file, values[index]]),
		...files
			.filter((file) => file.endsWith('.json'))
			.map((file) => [file, JSON.parse(readFileSync(join(folder, file), 'utf8'))]),
	]);
}
