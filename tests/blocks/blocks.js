import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export const block = (name, fields = {}) => ({ apiVersion: 3, name, title: name, ...fields });

export const job = (kind, options = {}, rest = {}) => ({
	entries: {},
	kind,
	options: { blocks: 'src', ...options },
	...rest,
});

export const CLEAN = { errors: [], warnings: [] };

/** Builds the scripts and then the modules, and expects neither to complain. */
export async function buildBoth(bundler, root, options, kinds = ['script', 'module']) {
	for (const kind of kinds) expect(await bundler.build(root, job(kind, options))).toEqual(CLEAN);
}

export const built = (root, path) => readFileSync(join(root, 'build', path), 'utf8');
export const builtJson = (root, path) => JSON.parse(built(root, path));

/** The class names in a built stylesheet, in their order. */
export const classesIn = (root, path) => built(root, path).match(/(?<=\.)[a-z-]+(?=\s*\{)/g);

export const rule = (name) => `.${name} { --${name}: 1; }\n`;

/** The codes of the findings in a driver's errors or warnings. */
export const codesOf = (messages) => messages.join('\n').match(/(?<=\. \[)[a-z-]+(?=\])/g) ?? [];
