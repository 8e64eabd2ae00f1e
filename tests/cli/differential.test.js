// Builds the same sources with wp-scripts and with the command, and runs both outputs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { listFiles, writeTree } from '../harness/project.js';
import { run } from './command.js';
import {
	FOR_EVERY_PROJECT,
	UNDER_COMPAT,
	WEBPACK_CONFIG,
	WITH_TOP_LEVEL_AWAIT,
	WITH_WEBPACK_CONFIG,
} from './script-cases.js';

const SITE = 'https://example.org/build/';

let scratch;

function writeCases(name, cases, more) {
	const root = join(scratch, name);
	const files = Object.entries(cases).flatMap(([folder, own]) =>
		Object.entries(own).map(([path, content]) => [
			path.startsWith('/') ? path : `src/${folder}/${path}`,
			content,
		]),
	);
	writeTree(root, { 'package.json': { name: 'acme' }, ...Object.fromEntries(files), ...more });
	const entries = Object.keys(cases).map((folder) => `${folder}/index=src/${folder}/index.js`);
	return { root, entries };
}

/** Runs an entry in a page that has WordPress's globals and another plugin's AMD loader. */
async function resultOf(root, name) {
	const element = (type, props, ...children) => ({
		type,
		props: Object.entries(props ?? {}),
		// SWC passes a key that is undefined.
		children: children.filter((child) => child !== undefined),
	});
	const runScript = (src) => {
		const path = new URL(src).pathname.slice('/build/'.length);
		page.document.currentScript = { tagName: 'SCRIPT', src };
		runInContext(readFileSync(join(root, 'build', path), 'utf8'), page);
	};
	const load = (script) => {
		runScript(script.src);
		script.onload({ type: 'load', target: script });
	};
	const append = (script) => setTimeout(load, 0, script);
	const page = createContext({
		URL,
		setTimeout,
		clearTimeout,
		names: ['a', 'b', 'none'],
		jQuery: { fn: {} },
		wp: { i18n: { __: String } },
		React: { createElement: element },
		ReactJSXRuntime: { jsx: element, jsxs: element },
		define: Object.assign(() => (page.defined = true), { amd: {} }),
		document: {
			baseURI: 'https://example.org/post/',
			getElementsByTagName: () => [],
			createElement: () => ({ setAttribute() {}, remove() {} }),
			head: { append, appendChild: append },
		},
	});
	const finished = new Promise((resolve) => (page.finish = resolve));
	runInContext('window = self = globalThis', page);
	runScript(`${SITE}${name}/index.js?ver=1`);
	return JSON.stringify(await ('result' in page ? page.result : finished), null, 1);
}

function buildWithWpScripts(name, cases, more) {
	const { root, entries } = writeCases(name, cases, more);
	const modules = join(peer('wp-scripts'), 'node_modules');
	execFileSync(process.execPath, [wpScriptsBin(), 'build', ...entries], {
		cwd: root,
		env: { ...process.env, NODE_ENV: 'production', NODE_PATH: modules },
		encoding: 'utf8',
	});
	return root;
}

const COMPAT = { 'package.json': { name: 'acme', wpAssets: { compat: 'wp-scripts' } } };
const CONFIG = { ...COMPAT, 'webpack.config.js': WEBPACK_CONFIG };
const MISSING = Array.from({ length: 4 }, () => 'import-is-undefined');

beforeAll(() => {
	scratch = realpathSync(mkdtempSync(join(tmpdir(), 'wp-assets-')));
	buildWithWpScripts('plain', { ...FOR_EVERY_PROJECT, ...WITH_TOP_LEVEL_AWAIT, ...UNDER_COMPAT });
	buildWithWpScripts('configured', WITH_WEBPACK_CONFIG, CONFIG);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
	['any project', { ...FOR_EVERY_PROJECT, ...WITH_TOP_LEVEL_AWAIT }, {}, []],
	['compat', { ...FOR_EVERY_PROJECT, ...UNDER_COMPAT }, COMPAT, MISSING],
	['a webpack config', WITH_WEBPACK_CONFIG, CONFIG, []],
])('%s', (title, cases, more, warnings) => {
	const theirs = () => join(scratch, more === CONFIG ? 'configured' : 'plain');

	describe.each(['production', 'development'])('in %s', (mode) => {
		let root;
		let outcome;
		beforeAll(() => {
			const project = writeCases(`${title} ${mode}`, cases, more);
			root = project.root;
			outcome = JSON.parse(
				run(root, ['build', '--json', `--mode=${mode}`, ...project.entries]).stdout,
			);
		});

		test('builds, and copies only files that wp-scripts copies', () => {
			expect(outcome).toMatchObject({ findings: warnings.map((code) => ({ code })), ok: true });
			const copies = listFiles(join(root, 'build')).filter(
				(file) => !/\.(?:js|php|map)$/.test(file),
			);
			expect(copies).not.toEqual([]);
			expect(listFiles(join(theirs(), 'build'))).toEqual(expect.arrayContaining(copies));
		});

		test.for(Object.keys(cases))('%s does what it does with wp-scripts', async (name) => {
			const expected = await resultOf(theirs(), name);
			expect(await resultOf(root, name)).toBe(expected.replace('production', mode));
		});
	});
});
