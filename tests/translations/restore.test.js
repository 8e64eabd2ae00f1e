import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { command } from '../harness/bundlers/command.js';
import { esbuild, rolldown, rollup4, rollup5, vite, webpack } from '../harness/bundlers/index.js';
import { createProject, readManifests, writeTree } from '../harness/project.js';
import { extract } from './extract.js';

const SOURCE = `import { __, _n, _nx, _x, sprintf } from '@wordpress/i18n';

function label(ok, count) {
	if (count > 9) return __('Many', 'd');
	if (count > 5) return __('Some', 'd');
	if (ok) __('Only', 'd');
	else __('Listed', 'd');
	// translators: before a statement,
	// on two lines
	const statement = sprintf(_n('%d café', '%d cafés', count, 'd'), count);
	return [
		ok ? __('A', 'd') : __('B', 'd'),
		ok ? /* translators: a verb */ _x('Post', 'verb', 'd') : _x('Post', 'noun', 'd'),
		statement,
		sprintf(
			/* translators: before an argument */
			__('Hello %s', 'd'),
			'you',
		),
		{
			// translators: before a property, with */ in it
			title: _nx('One', 'Two', count + 1, 'context', 'd'),
		},
		count / /* translators: after a division */ __('2', 'd').length,
	];
}

globalThis.results = [0, 1].flatMap((ok) => [1, 6, 10].map((count) => label(ok, count)));
globalThis.lastLine = true;
`;

const MESSAGES = [
	'__|2|d # translators: after a division',
	'__|A|d',
	'__|B|d',
	'__|Hello %s|d # translators: before an argument',
	'__|Listed|d',
	'__|Many|d',
	'__|Only|d',
	'__|Some|d',
	'_nx|One|Two|context|d # translators: before a property, with * / in it',
	'_n|%d café|%d cafés|d # translators: before a statement, on two lines',
	'_x|Post|noun|d',
	'_x|Post|verb|d # translators: a verb',
];

function execute(code) {
	const names = ['__', '_n', '_nx', '_x', 'sprintf'];
	const i18n = Object.fromEntries(names.map((name) => [name, (...args) => [name, ...args].join()]));
	const window = { wp: { i18n } };
	runInNewContext(
		code.replace(/^import .*/, `const { ${names.join()} } = wp.i18n;`),
		Object.assign(window, { window }),
	);
	return JSON.stringify(window.results);
}

// A comment that the bundler kept has its original spelling, and may stand beside the restored one.
const lastComments = (calls) =>
	calls.map((call) => call.replace(/ # .*( # )/, '$1').replace('*/', '* /')).sort();

describe.for(
	[command, webpack, esbuild, rollup4, rollup5, vite, rolldown].map((bundler) => [
		bundler.name,
		bundler,
	]),
)('%s', ([, bundler]) => {
	async function build(job, root = createProject({ 'src/index.js': SOURCE })) {
		// The webpack adapter gives DEWP's bytes unless it is asked.
		const options = { ...job.options, ...(bundler === webpack && { restoreGettext: true }) };
		expect(await bundler.build(root, { ...job, options })).toEqual({ errors: [], warnings: [] });
		return { root, code: readFileSync(join(root, 'build/index.js'), 'utf8') };
	}

	test.for([false, true])('calls and comments survive in a script (minify: %s)', async (minify) => {
		const { code } = await build({ minify });
		expect(lastComments(extract(code))).toEqual(MESSAGES);
		expect(execute(code)).toBe(execute(SOURCE));
	});

	test.for(bundler === command ? ['module'] : ['module', 'library'])(
		'and in a minified %s',
		async (kind) => {
			const { code } = await build({ kind, minify: true, options: { scriptsInModules: true } });
			expect(extract(code).sort()).toEqual(MESSAGES);
		},
	);

	test("a comment of another domain's call goes to no later call", async () => {
		const calls = ['A', 'B', 'C', 'D'].map((text) => `/* translators: ${text} */ __('${text}')`);
		const source = `import { __ } from '@wordpress/i18n';\nlog(${calls.join(',\n')}, __('E', 'd'));`;
		const { code } = await build({ minify: true }, createProject({ 'src/index.js': source }));
		expect(extract(code, 'd')).toEqual(['__|E|d']);
	});

	test('the source map still leads to the source', async () => {
		const { root, code } = await build({ minify: true, sourcemap: true });
		const map = new TraceMap(readFileSync(join(root, 'build/index.js.map'), 'utf8'));
		const lines = code.slice(0, code.indexOf('lastLine')).split('\n');
		const position = originalPositionFor(map, {
			line: lines.length,
			column: lines.at(-1).length,
		});
		expect(position.line).toBe(SOURCE.split('\n').length - 1);
	});

	test('the version covers the restored comments', async () => {
		const { root } = await build({ minify: true });
		const before = readManifests(join(root, 'build'));
		writeTree(root, { 'src/index.js': SOURCE.replace('a verb', 'to post') });
		await build({ minify: true }, root);
		expect(readManifests(join(root, 'build'))).not.toEqual(before);
	});
});

test('an eval devtool in production gets a warning, since make-pot would find nothing', async () => {
	const root = createProject({
		'src/index.js': SOURCE,
		'webpack.config.js': `module.exports = {
			...require('@wordpress/scripts/config/webpack.config'),
			devtool: 'eval',
		};`,
	});
	const { warnings } = await command.build(root, { minify: true });
	expect(warnings).toEqual([expect.stringContaining('[hidden-strings]')]);
});
