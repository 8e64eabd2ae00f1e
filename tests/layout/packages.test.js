import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { expect, test } from 'vitest';
import { readPhp } from '../harness/php.js';
import { createProject, listFiles } from '../harness/project.js';
import {
	build,
	buildWithPeer,
	install,
	linkPackages,
	mainFile,
	ownPackage,
	plugin,
} from './tools.js';

const read = (root, file) => fs.readFileSync(path.join(root, file), 'utf8');

/** Runs classic scripts as a page would, and returns its `window`. */
function run(root, files, globals = {}) {
	const page = vm.createContext(globals);
	vm.runInContext('window = this', page);
	for (const file of files) vm.runInContext(read(root, `build/${file}`), page);
	return page;
}

/** What the asset files and registries say, but for versions. */
function describeBuild(root) {
	const folder = path.join(root, 'build');
	const files = listFiles(folder).filter((file) => /(?:\.asset|registry)\.php$/.test(file));
	const values = readPhp(files.map((file) => path.join(folder, file)));
	return Object.fromEntries(
		files.map((file, index) => {
			const value = values[index];
			return [file, Array.isArray(value) ? new Set(value) : { ...value, version: undefined }];
		}),
	);
}

/** Builds the project with both tools, and expects the same of them. */
function buildBoth(files) {
	const [ours, theirs] = [1, 2].map(() => linkPackages(install(createProject(files))));
	const { findings } = build(ours);
	buildWithPeer(theirs);
	const made = listFiles(ours);
	expect(listFiles(theirs).filter((file) => !made.includes(file))).toEqual([]);
	expect(describeBuild(ours)).toEqual(describeBuild(theirs));
	return { ours, theirs, findings };
}

test('handles, globals, module ids and copies are those of @wordpress/build', () => {
	const both = { wpScript: true, wpScriptModuleExports: './build-module/index.mjs' };
	const { ours, theirs, findings } = buildBoth({
		'package.json': plugin({
			handlePrefix: 'ac',
			externalNamespaces: { woo: { global: 'wc', handlePrefix: 'woocommerce' } },
		}),
		'node_modules/@woo/cart-ui/package.json': { name: '@woo/cart-ui', wpScript: true },
		...ownPackage('step-2_form', both, { 'index.js': 'export const step = 2;' }),
		...ownPackage(
			'user',
			{ wpScript: true, wpScriptExtraDependencies: ['jquery'] },
			{
				'index.js': `
					export { step } from '@acme/step-2_form';
					export { cart } from '@woo/cart-ui';
					export const isDebug = globalThis.SCRIPT_DEBUG;`,
			},
		),
		...ownPackage(
			'outsider',
			{ name: 'outsider', wpScript: true },
			{ 'index.js': 'window.ran = true;' },
		),
		...ownPackage(
			'views',
			{
				wpScriptModuleExports: {
					'./cart/view': './build-module/view.mjs',
					'./loader': './build-module/loader.mjs',
				},
			},
			{
				'view.js': `export { step } from '@acme/step-2_form'; export { __ } from '@wordpress/i18n';`,
				'loader.js': `export default () => import('@acme/views/cart/view');`,
			},
		),
		...ownPackage(
			'blocks',
			{
				wpScript: true,
				wpStyleEntryPoints: ['src/*/editor.scss'],
				wpCopyFiles: {
					files: ['src/**/*.php', 'src/*/block.json'],
					transforms: {
						php: {
							functionPrefix: 'gutenberg_',
							classSuffix: '_Next',
							prefixFunctions: ['wp_shared'],
							suffixClasses: ['WP_Card'],
							addActionPriority: 20,
							filenameSuffix: '-next',
							flattenIndexFiles: true,
						},
					},
				},
			},
			{
				'index.js': '',
				'card/block.json': '{}',
				'card/editor.scss': 'a { left: 0; background: url(../../images/elsewhere.png) }',
				'card/class-card.php': '<?php\nclass WP_Card {}\n',
				'card/index.php':
					"<?php\nfunction register_block_card() {\n\twp_shared( new WP_Card() );\n}\nadd_action( 'init', 'register_block_card' );\n",
			},
		),
	});
	expect(findings).toEqual([]);

	for (const file of ['card.php', 'card/class-card-next.php', 'card/block.json']) {
		const copy = `build/scripts/blocks/${file}`;
		expect(read(ours, copy)).toBe(read(theirs, copy));
	}
	expect(read(ours, 'build/styles/blocks/card/editor-rtl.min.css').trim()).toBe(
		'a{right:0;background:url(../../images/elsewhere.png)}',
	);
	for (const [ending, isDebug] of [
		['.js', true],
		['.min.js', false],
	]) {
		const files = ['step-2_form', 'user', 'outsider'].map(
			(name) => `scripts/${name}/index${ending}`,
		);
		for (const root of [ours, theirs]) {
			const page = run(root, files, { wc: { cartUi: { cart: 'cart' } } });
			expect(JSON.parse(JSON.stringify(page.acme))).toEqual({
				step_2Form: { step: 2 },
				user: { step: 2, cart: 'cart', isDebug },
			});
			expect(Object.keys(page)).toEqual(['wc', 'window', 'acme', 'ran']);
		}
	}
});

test('with scriptGlobal false, packages set no global and bundle each other', () => {
	const { ours } = buildBoth({
		'package.json': plugin({ scriptGlobal: false }),
		...ownPackage('one', { wpScript: true }, { 'index.js': 'export const one = 1;' }),
		...ownPackage(
			'two',
			{ wpScript: true },
			{ 'index.js': `import { one } from '@acme/one'; window.two = one + 1;` },
		),
	});
	expect(Object.keys(run(ours, ['scripts/two/index.min.js']))).toEqual(['window', 'two']);
});

test.each([false, 'wp-scripts'])(
	'with compat %s, packages need no link, and a default import is not wrapped',
	(compat) => {
		const root = createProject({
			'package.json': plugin({}, { wordpress: '6.8', compat }),
			...ownPackage(
				'plain',
				{ wpScript: true, type: 'module' },
				{ 'index.js': 'export default "plain";' },
			),
			...ownPackage(
				'unwrapped',
				{ wpScript: true, wpScriptDefaultExport: true },
				{ 'index.js': 'export default () => "unwrapped";' },
			),
			...ownPackage(
				'renamed',
				{ name: '@acme/other-name', wpScript: true },
				{ 'index.js': 'export default "renamed";' },
			),
			...ownPackage(
				'bundled',
				{
					exports: { './parts/*': './build-module/parts/*.mjs' },
					sideEffects: ['build-module/effect.mjs'],
				},
				{
					'parts/a.ts': `import '../effect'; export default "bundled";`,
					'effect.ts': 'window.effect = true;',
				},
			),
			'src/index.mjs': `
			import bundled from '@acme/bundled/parts/a';
			import renamed from '@acme/other-name';
			import plain from '@acme/plain';
			import unwrapped from '@acme/unwrapped';
			window.result = [plain, unwrapped(), renamed, bundled, window.effect];`,
		});
		expect(build(root).findings).toEqual([]);
		const own = ['plain', 'renamed', 'unwrapped'];
		const [asset] = readPhp([path.join(root, 'build/index.asset.php')]);
		expect(asset.dependencies).toEqual(own.map((name) => `acme-${name}`));
		const page = run(root, [...own.map((name) => `scripts/${name}/index.min.js`), 'index.js']);
		expect([...page.result]).toEqual(['plain', 'unwrapped', 'renamed', 'bundled', true]);
	},
);

test("the forms of wpStyleEntryPoints and wpCopyFiles in @wordpress/build's README work too", () => {
	const root = createProject({
		'package.json': plugin(),
		'packages/base-styles/_colors.scss': '$ink: #123;',
		...ownPackage(
			'card',
			{
				wpScript: true,
				wpStyleEntryPoints: { style: 'src/css/main.scss' },
				wpCopyFiles: [{ from: 'src/index.php', to: 'build/index.php', transform: 'php' }],
			},
			{
				'index.js': '',
				'index.php': '<?php',
				'css/main.scss': '@use "colors"; a { color: colors.$ink }',
			},
		),
	});
	build(root);
	expect(read(root, 'build/styles/card/style.min.css').trim()).toBe('a{color:#123}');
	expect(read(root, 'packages/card/build/index.php')).toBe('<?php');
});

test('a module is one file, with all that it exports and with its own tsconfig.json', () => {
	const view = `
		export * from '@wordpress/interactivity';
		export { __ } from '@wordpress/i18n';
		export const load = () => import('#shared');
		export { speak } from '@wordpress/a11y';
		export const View = () => <p />;`;
	const root = createProject({
		'package.json': plugin(),
		// Packages follow @wordpress/build, which runs no Babel.
		'babel.config.json': { plugins: ['not-installed'] },
		'node_modules/preact/jsx-runtime.js': 'export const jsx = (tag) => "preact " + tag;',
		'packages/views/tsconfig.json': {
			compilerOptions: { jsxImportSource: 'preact', paths: { '#shared': ['./src/shared.ts'] } },
		},
		...ownPackage(
			'views',
			{ wpScriptModuleExports: { './a': './build-module/a.mjs', './b': './build-module/b.mjs' } },
			{ 'a.tsx': view, 'b.tsx': view, 'shared.ts': 'export default "from shared";' },
		),
	});
	expect(build(root).findings).toEqual([]);
	expect(listFiles(path.join(root, 'build')).filter((file) => file.endsWith('.js'))).toEqual(
		['a.js', 'a.min.js', 'b.js', 'b.min.js'].map((file) => `modules/views/${file}`),
	);
	const code = read(root, 'build/modules/views/b.min.js');
	for (const part of [
		'export*from"@wordpress/interactivity"',
		'from"@wordpress/a11y"',
		'from shared',
		'preact ',
	])
		expect(code).toContain(part);
});

test('a design token gets its default value in scripts and in imported styles', () => {
	const token = 'var(--wpds-color-foreground-content-neutral)';
	const root = install(
		createProject({
			'package.json': plugin(),
			...ownPackage(
				'card',
				{ wpScript: true, sideEffects: false },
				{
					'index.js': `import './card.css'; export const ink = '${token}';`,
					'card.css': `a { color: ${token} }`,
				},
			),
		}),
	);
	build(root);
	for (const file of ['build/scripts/card/index.min.js', 'packages/card/build/index.cjs']) {
		expect(
			read(root, file).match(/--wpds-color-foreground-content-neutral, ?#1e1e1e/g),
		).toHaveLength(2);
	}
});

test('the release check names the source, and spares routes the releases without pages', () => {
	const root = createProject({
		'package.json': plugin({ pages: ['shop'] }),
		'acme.php': mainFile('', 'Requires at least: 6.8'),
		'routes/home/package.json': { route: { path: '/', page: 'shop' } },
		'routes/home/stage.js': `export { Link as stage } from '@wordpress/route';`,
		...ownPackage(
			'card',
			{ wpScript: true },
			{ 'index.ts': `\nexport * as theme from '@wordpress/theme';` },
		),
	});
	expect(build(root).findings).toMatchObject([
		{ code: 'pages-too-early', file: 'package.json' },
		{ code: 'missing-handle', file: 'packages/card/src/index.ts', line: 2 },
	]);
});
