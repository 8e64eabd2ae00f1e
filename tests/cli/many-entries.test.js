// Beyond some number of entries, esbuild links them in batches.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { blockFiles, build, evaluate, failedBuild, run, runJson } from './command.js';

const NAMES = Array.from({ length: 40 }, (_, index) => `b${index + 10}`);
const [FIRST, LAST] = [NAMES[0], NAMES.at(-1)];

const SHARED = {
	'src/shared/index.js': `export { label } from './label'; export { default as logo } from './logo.png';`,
	'src/shared/label.js': `import { __ } from '@wordpress/i18n';
		export const label = /* translators: a note */ __('Label', 'acme');`,
	'src/shared/logo.png': 'x'.repeat(20_000),
};

function project(names, files = {}) {
	const blocks = names.map((name) => ({
		...blockFiles(name),
		[`src/${name}/text.js`]: `import { label, logo } from '../shared'; export const text = ['${name}', label, logo];`,
	}));
	return createProject(
		Object.assign({ 'package.json': { name: 'acme' } }, SHARED, ...blocks, files),
	);
}

test('40 blocks get the files that they get in two builds of 20', () => {
	const { 'blocks-manifest.php': manifest, ...together } = build(project(NAMES));
	const { 'blocks-manifest.php': _, ...apart } = {
		...build(project(NAMES.slice(0, 20))),
		...build(project(NAMES.slice(20))),
	};
	expect(together).toEqual(apart);
	expect(manifest).toContain(`acme/${LAST}`);
});

test('each source is read once, however many entries hold it', () => {
	const root = project(NAMES, {
		'package.json': { wpAssets: { compat: 'wp-scripts' } },
	});
	const spy = join(root, 'spy.cjs');
	writeFileSync(
		spy,
		`const fs = require('node:fs');
		for (const name of ['readFileSync', 'openSync']) {
			const original = fs[name];
			fs[name] = (path, ...rest) => (/label|text\\.js/.test(path) && console.error(path), original(path, ...rest));
		}`,
	);
	const { status, stderr } = run(root, ['build'], {
		NODE_OPTIONS: `--require ${JSON.stringify(spy)}`,
	});
	const expected = [...NAMES.map((name) => `src/${name}/text.js`), 'src/shared/label.js'];
	expect(status).toBe(0);
	expect(stderr.match(/^\/.*/gm).sort()).toEqual(expected.map((file) => join(root, file)));
});

test.for([[[LAST]], [[FIRST, LAST]]])(
	'an error in each of %j is told, and fails the build',
	([names]) => {
		const files = names.map((name) => [
			`src/${name}/text.js`,
			`export { text } from './no-${name}';`,
		]);
		const findings = failedBuild(project(NAMES, Object.fromEntries(files)));
		expect(findings.map(({ code, file }) => [code, file])).toEqual(
			files.map(([file]) => ['unresolved-import', file]),
		);
	},
);

test('a warning about a shared file is told once', () => {
	const root = project(NAMES, { 'src/shared/label.js': 'export const label = { a: 1, a: 2 };' });
	const { status, findings } = runJson(root, ['build']);
	expect([status, findings.map(({ code }) => code)]).toEqual([0, ['duplicate-object-key']]);
});

test("the last entry may have webpack's forms, and a lazy import", () => {
	const files = build(
		project(NAMES, {
			[`src/${LAST}/text.js`]: `export const text = require.context('./parts').keys();`,
			[`src/${LAST}/parts/one.js`]: '',
			[`src/${NAMES.at(-2)}/text.js`]: `export const text = () => import('./later');`,
			[`src/${NAMES.at(-2)}/later.js`]: `console.log('loaded later');`,
		}),
	);
	expect(evaluate(files[`${LAST}/index.js`])).toContain('./one.js');
	const holders = Object.keys(files).filter((file) => files[file].includes('loaded later'));
	expect(holders).toEqual([expect.stringMatching(/^chunks\/later-/)]);
});
