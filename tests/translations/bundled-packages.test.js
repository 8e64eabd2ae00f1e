import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { openProject } from '@wp-assets/core/node';
import { describe, expect, test } from 'vitest';
import { command } from '../harness/bundlers/command.js';
import { esbuild, rollup4, vite, webpack } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';
import { extract } from './extract.js';
import { HEADER } from './po.js';

const FILES = {
	'acme.php': HEADER,
	'src/index.js': `import { __ } from '@wordpress/i18n';
		import { table } from '@acme/table';
		import { list } from 'list';
		import { foreign } from 'foreign';
		window.run = (n) => [__('Mine'), __('Cancel'), table(n), list(), foreign()];`,
	'node_modules/@acme/table/index.js': `import { __, _n, _nx, _x as _x2 } from '@wordpress/i18n';
		export const table = (n) => [
			/* translators: a row */ n ? __('Row') : __('No row'),
			_x2('View', 'noun'), _n('One', 'Many', n), _nx('Page', 'Pages', n, 'book'),
			__('Cancel'), __('Theirs', 'table'), __('Core', 'default'),
		];`,
	'node_modules/list/index.js': `const { __ } = window.wp.i18n; export const list = () => __('List');`,
	'node_modules/foreign/index.js': `export const foreign = () => window.wp.other.__('Foreign');`,
};
const TABLE = ['Row', 'View', 'One', 'Page'];

/** The texts that the script asks for in the project's domain, of the eleven that it asks for. */
function askedInDomain(code) {
	const calls = [];
	const names = ['__', '_x', '_n', '_nx'];
	const i18n = Object.fromEntries(names.map((name) => [name, (...args) => calls.push(args)]));
	const window = { wp: { i18n, other: i18n } };
	runInNewContext(`${code}\n;run(1)`, Object.assign(window, { window }));
	expect(calls).toHaveLength(11);
	return calls.filter((args) => args.at(-1) === 'acme').map(([text]) => text);
}

async function build(bundler, job, files) {
	const root = createProject({ ...FILES, ...files });
	expect(await bundler.build(root, job)).toEqual({ errors: [], warnings: [] });
	return readFileSync(join(root, 'build/index.js'), 'utf8');
}

const each = [command, webpack, esbuild, rollup4, vite].map((bundler) => [bundler.name, bundler]);

describe.for(each)('%s', ([, bundler]) => {
	test.for([false, true])("only packages' strings take the domain (minify: %s)", async (minify) => {
		const options = bundler === webpack ? { translations: true } : {};
		const code = await build(bundler, { minify, options });
		expect(askedInDomain(code)).toEqual([...TABLE, 'List']);
		expect(extract(code, 'acme').sort()).toEqual([
			'__|List|acme',
			'__|No row|acme',
			'__|Row|acme # translators: a row',
			'_nx|Page|Pages|book|acme',
			'_n|One|Many|acme',
			'_x|View|noun|acme',
		]);
	});
});

test.for([
	[{ bundledPackages: ['@acme/table'] }, TABLE],
	[{ bundledPackages: false }, []],
	[false, []],
])('translations: %j', async ([translations, texts]) => {
	const code = await build(esbuild, { minify: true, options: { translations } });
	expect(askedInDomain(code)).toEqual(texts);
});

test("webpack's default, a library, and a project with no domain are left alone", async () => {
	expect(askedInDomain(await build(webpack, {}))).toEqual([]);
	expect(await build(esbuild, { kind: 'library' })).not.toContain('"acme"');
	expect(askedInDomain(await build(esbuild, {}, { 'acme.php': '' }))).toEqual([]);
});

test('another function that is called with the same text gets no domain', () => {
	const chunk = { kind: 'module', modules: ['node_modules/list/index.js'] };
	const code = 'var t=wp.i18n.__;t("List");f("List")';
	const restored = openProject(createProject(FILES)).restore({ code }, chunk).code;
	expect(restored.match(/\("List".*?\)/g)).toEqual(['("List","acme")', '("List")']);
});

test("the project's own call keeps its domain where a minifier gives it a package's text", async () => {
	const source = FILES['src/index.js'].replace(`__('Mine')`, `__(n ? 'List' : 'Mine')`);
	const code = await build(esbuild, { minify: true }, { 'src/index.js': source });
	expect(askedInDomain(code)).toEqual(TABLE);
});
