import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles, readManifests, writeTree } from '../harness/project.js';
import {
	blockFiles,
	build,
	evaluate,
	eventually,
	failedBuild,
	readFolder,
	run,
	runJson,
	startWatch,
} from './command.js';

const DEFAULT = `const base = require('@wordpress/scripts/config/webpack.config');`;
const SOURCES = {
	'src/index.js': 'window.result = "index";',
	'src/admin.js': 'window.result = "admin";',
};
const ADMIN = ['admin.asset.php', 'admin.js'];
const INDEX = ['index.asset.php', 'index.js'];

/** A project whose config is wp-scripts' with these fields, which start on line 2. */
const withConfig = (fields, files) =>
	createProject({
		...SOURCES,
		'webpack.config.js': `${DEFAULT} module.exports = { ...base,\n${fields} };`,
		...files,
	});

describe('a config is read without wp-scripts or webpack', () => {
	const entry = `{ ...base.entry(), admin: './src/admin' }`;
	test.each([
		[
			'a function that gives a promise',
			{
				'webpack.config.js': `${DEFAULT} module.exports = async (env, argv) => ({ ...base, entry: async () => (${entry}) });`,
			},
		],
		[
			'a changed default',
			{
				'webpack.config.cjs': `${DEFAULT} console.log('Hello'); base.entry = ${entry}; module.exports = base;`,
			},
		],
		[
			'an ES module with top-level await, createRequire and a module of its own',
			{
				'package.json': { type: 'module' },
				'webpack.config.js': `
					import base from '@wordpress/scripts/config/webpack.config.js';
					import { createRequire } from 'node:module';
					import { join } from 'node:path';
					import { BundleAnalyzerPlugin } from 'webpack-bundle-analyzer';
					const require = createRequire(import.meta.url);
					const __dirname = import.meta.dirname;
					const { ProgressPlugin } = require('webpack');
					const { name, default: folder } = await import('./names.js');
					export default { ...base, entry: { ...base.entry(), [name]: join(__dirname, folder, 'admin.js') }, plugins: [...base.plugins, new ProgressPlugin(), new BundleAnalyzerPlugin()] }`,
				'names.js': `import folder from 'esm-only'; export * from './more.js'; export default folder;`,
				'node_modules/esm-only/package.json': { type: 'module', exports: { import: './a.js' } },
				'node_modules/esm-only/a.js': `export default 'src';`,
				'more.js': `const own = 'admin'; export { own as name };`,
			},
		],
		[
			'TypeScript',
			{
				'webpack.config.ts': `import type { Configuration } from 'webpack'; import base from '@wordpress/scripts/config/webpack.config'; const config: Configuration = { ...base, entry: ${entry} }; export default config;`,
			},
		],
		[
			'a plugin that only older versions had',
			{
				'package.json': { devDependencies: { '@wordpress/scripts': '^27.0.0' } },
				'webpack.config.js': `${DEFAULT}
					base.plugins.find((plugin) => plugin.constructor.name === 'CleanWebpackPlugin').dry = true;
					module.exports = { ...base, entry: ${entry} };`,
			},
		],
		[
			'the helper of wp-scripts 26, and glob',
			{
				'webpack.config.js': `${DEFAULT}
					const { getWebpackEntryPoints } = require('@wordpress/scripts/utils/config');
					module.exports = { ...base, entry: { ...getWebpackEntryPoints(), admin: require('glob').sync('./src/a*.js') } };`,
			},
		],
		[
			'a shared config in a package, beside a wp-scripts that must not load',
			{
				'webpack.config.js': `module.exports = require('shared')`,
				'node_modules/shared/package.json': { peerDependencies: { '@wordpress/scripts': '*' } },
				'node_modules/shared/index.js': `${DEFAULT} require('webpack'); module.exports = { ...base, entry: ${entry} };`,
				'node_modules/@wordpress/scripts/config/webpack.config.js': 'process.exit(3)',
				'node_modules/webpack/index.js': 'process.exit(3)',
			},
		],
	])('%s', (_, files) => {
		const root = createProject({ ...SOURCES, ...files });
		const { status, stdout } = run(root, ['build', '--json'], { NODE_PATH: '' });
		expect([status, JSON.parse(stdout).findings]).toEqual([0, []]);
		expect(listFiles(join(root, 'build'))).toEqual([...ADMIN, ...INDEX]);
	});

	test('--config names it, and two configs into one folder add up', () => {
		const only = (name) =>
			`${DEFAULT} module.exports = { ...base, entry: { ${name}: './src/${name}.js' } };`;
		const root = createProject({
			...SOURCES,
			'config/a.js': only('admin'),
			'config/b.js': only('index'),
		});
		build(root, '--config', 'config/a.js');
		expect(Object.keys(build(root, '--config=config/b.js'))).toEqual([...ADMIN, ...INDEX]);
	});

	test('a config of plain webpack builds into dist, and bundles what is installed', () => {
		const root = createProject({
			'webpack.config.js': `module.exports = (env, { mode }) => ({ entry: './app.js', output: { filename: mode + '.js' }, externals: { jquery: 'window.$', react: 'React' } });`,
			'app.js': `import $ from 'jquery'; import lodash from 'lodash'; import './style.css'; window.result = $ + lodash + <b />;`,
			'style.css': 'a { left: 0 }',
			'node_modules/lodash/index.js': `module.exports = 'lodash';`,
		});
		expect(runJson(root, ['build'])).toMatchObject({ status: 0, findings: [] });
		const files = readFolder(join(root, 'dist'));
		expect(Object.keys(files)).toEqual(['main.css', 'production.js']);
		expect(evaluate(files['production.js'], { $: '$', React: { createElement: String } })).toBe(
			'$lodashb',
		);
	});

	test('the output folder may be the project, and no source is written over', () => {
		const root = withConfig(
			`entry: { 'js/admin.min': './src/admin.js' }, output: { path: __dirname }`,
		);
		expect(runJson(root, ['build']).written).toEqual(['js/admin.min.js', 'js/admin.min.asset.php']);
		writeTree(root, {
			'webpack.config.js': `module.exports = { entry: { 'src/admin': './src/admin.js' }, output: { path: __dirname } };`,
		});
		expect(failedBuild(root)).toMatchObject([
			{ code: 'output-covers-source', file: 'src/admin.js' },
		]);
	});

	test('a name that starts with a slash stays in the output folder', () => {
		const root = withConfig(
			`entry: { '/js/app': './src/admin.js' }, output: { ...base.output, filename: '/[name].js' }`,
		);
		expect(Object.keys(build(root))).toEqual(['js/app.asset.php', 'js/app.js']);
	});

	test('remove-empty-scripts and an RTL plugin decide on the files of a stylesheet entry', () => {
		const root = withConfig(
			`entry: { one: './a.scss', two: ['./a.scss', './b.css'] },
			plugins: [
				...base.plugins.filter((plugin) => !(plugin instanceof require('rtlcss-webpack-plugin'))),
				new (require('webpack-remove-empty-scripts'))({ stage: require('webpack-remove-empty-scripts').STAGE_AFTER_PROCESS_PLUGINS }),
				new (require('webpack-rtl-plugin'))(),
			]`,
			{ 'a.scss': 'a { left: 0 }', 'b.css': 'b { left: 0 }' },
		);
		const files = build(root);
		expect(Object.keys(files)).toEqual(
			['one', 'two'].flatMap((name) =>
				['-rtl.css', '.asset.php', '.css', '.rtl.css'].map((end) => name + end),
			),
		);
		expect(files['two.rtl.css'].replace(/\s/g, '')).toBe('a{right:0}b{right:0}');
	});

	test("a PostCSS plugin that is added to wp-scripts' runs beside the prefixes", () => {
		const root = createProject({
			'webpack.config.js': `${DEFAULT}
				const { options } = base.module.rules.find(({ test }) => test.test('a.css')).use[2];
				options.postcssOptions.plugins.push({ postcssPlugin: 'own', Rule(rule) { rule.selector = 'b'; } });
				module.exports = base;`,
			'.browserslistrc': 'safari 12',
			'src/index.js': `import './a.css';`,
			'src/a.css': 'a { user-select: none }',
		});
		expect(build(root)['index.css']).toMatch(/^b\{-webkit-user-select:none/);
	});

	test("entries that leave out a block's script do not build it", () => {
		const root = withConfig(`entry: { admin: './src/admin.js' }`, blockFiles('card'));
		expect(runJson(root, ['build']).status).toBe(0);
		expect(listFiles(join(root, 'build'))).toEqual([
			...ADMIN,
			'blocks-manifest.php',
			'card/block.json',
		]);
	});

	test('a config that names wp-scripts brings compat, unless the project declines it', () => {
		const files = {
			'src/index.js': `import names from './a.module.css'; window.result = names.big;`,
			'src/a.module.css': '.big { top: 0 }',
		};
		const root = withConfig('', files);
		const inferred = evaluate(build(root)['index.js']);
		writeTree(root, { 'package.json': { name: 'acme', wpAssets: { compat: false } } });
		expect(evaluate(build(root)['index.js'])).not.toBe(inferred);
	});
});

describe('what cannot run is named', () => {
	const rule = (text) => `module: { rules: [...base.module.rules, ${text}] }`;
	const plugin = (text) => `plugins: [...base.plugins, ${text}]`;
	test.each([
		['the option ouput', `ouput: {}`],
		['Mine in resolve.plugins', `resolve: { plugins: [new (class Mine {})()] }`],
		['failed on Rspack: Cannot read', plugin(`{ apply: (compiler) => compiler.hooks.none.tap() }`)],
		[
			'css-minimizer-webpack-plugin, since the built-in one lacks minify',
			plugin(`new (require('css-minimizer-webpack-plugin'))({ minify() {} })`),
		],
		[
			'copy-webpack-plugin cannot run with gitignore',
			plugin(
				`new (require('copy-webpack-plugin'))({ patterns: [{ from: 'src', globOptions: { gitignore: true } }] })`,
			),
		],
		[
			'ts-loader, since the built-in one lacks getCustomTransformers',
			rule(`{ test: /index/, loader: 'ts-loader', options: { getCustomTransformers() {} } }`),
		],
		[
			'needs string-replace-loader',
			rule(
				`{ oneOf: [{ test: /admin/, use: 'babel-loader' }, { include: __dirname, use: 'string-replace-loader' }] }`,
			),
		],
	])('%s', (what, fields) => {
		const root = withConfig(fields);
		const findings = failedBuild(root);
		expect(findings).toMatchObject([
			{
				code: 'unsupported-config',
				message: expect.stringContaining(what),
				file: 'webpack.config.js',
				line: 2,
			},
		]);
		expect(findings[0].remedies.at(-1)).toContain('@wp-assets/webpack-plugin');
		expect(existsSync(join(root, 'build'))).toBe(false);
	});

	test('a plugin that follows the writing does not run for a failed build, or for a check', () => {
		const root = withConfig(
			plugin(
				`{ apply: ({ hooks }) => hooks.done.tap('note', () => require('fs').appendFileSync('done.txt', 'x')) }`,
			),
			{ 'done.txt': '' },
		);
		build(root);
		expect(runJson(root, ['check']).ok).toBe(true);
		writeTree(root, {
			'src/index.js': `import { BoxControl } from '@wordpress/components'; alert(BoxControl);`,
		});
		failedBuild(root, '--wordpress=6.6');
		expect(readFileSync(join(root, 'done.txt'), 'utf8')).toBe('x');
	});

	test('a loader is an error only once it matches a bundled file, which is then named', () => {
		const root = withConfig(rule(`{ test: /\\.vue$/, loader: 'vue-loader' }`), {
			'src/App.vue': '<template />',
		});
		build(root);
		writeTree(root, { 'src/index.js': `import App from './App.vue'; window.result = App;` });
		expect(failedBuild(root)).toMatchObject([
			{
				message:
					'src/App.vue needs vue-loader, since there is no built-in for it, and it is not installed.',
			},
		]);
	});

	test.each([
		[
			'throws',
			{ 'webpack.config.js': `\nrequire('./more');`, 'more.js': `\n\nthrow new Error('No key');` },
			'more.js',
			3,
			'No key',
		],
		[
			'is an ES module that throws',
			{ 'webpack.config.mjs': `import {\njoin\n} from 'path';\nexport default () => join(1);` },
			'webpack.config.mjs',
			4,
			'must be of type string',
		],
		[
			'is TypeScript that throws',
			{ 'webpack.config.ts': `type A = {\n};\n\nthrow new Error('No key');` },
			'webpack.config.ts',
			4,
			'No key',
		],
		[
			'has a syntax error',
			{ 'webpack.config.js': `\nmodule.exports = { a b };` },
			'webpack.config.js',
			2,
			'Unexpected',
		],
		[
			'needs a missing package',
			{ 'webpack.config.js': `\nrequire('left-out');` },
			'webpack.config.js',
			2,
			"Cannot find module 'left-out'",
		],
		[
			'ends the process',
			{ 'webpack.config.js': `\nprocess.exit(0);` },
			'webpack.config.js',
			2,
			'process.exit(0)',
		],
		[
			'gives no object',
			{ 'webpack.config.js': `module.exports = () => {};` },
			'webpack.config.js',
			undefined,
			'It gives undefined',
		],
	])('a config that %s gives its own place', (_, files, file, line, text) => {
		const [finding, ...others] = failedBuild(createProject({ ...SOURCES, ...files }));
		expect([finding.code, finding.file, finding.line, others]).toEqual([
			'config-failed',
			file,
			line,
			[],
		]);
		expect(finding.message).toContain(text);
	});

	test('a missing entry and a pattern that copies nothing give their lines', () => {
		expect(failedBuild(withConfig(`entry: {\ngone: './src/gone.js' }`))).toMatchObject([
			{ code: 'invalid-entry', line: 3 },
		]);
		expect(failedBuild(withConfig(`entry: { bare: 'src/admin.js' }`))).toMatchObject([
			{ code: 'invalid-entry' },
		]);
		const copy = plugin(`new (require('copy-webpack-plugin'))({ patterns: ['fonts'] })`);
		expect(failedBuild(withConfig(copy))).toMatchObject([{ code: 'nothing-to-copy', line: 2 }]);
	});

	test("Babel runs only for what goes beyond WordPress's preset, and one line says why", () => {
		const root = createProject({
			...SOURCES,
			'.babelrc': `{ presets: ['@wordpress/default'], /* Jest's */ env: { test: { plugins: ['istanbul'] } } }`,
			'babel.config.js': `module.exports = (api) => { api.cache(true); return { presets: ['@wordpress/babel-preset-default'] }; };`,
			'loud.js': `module.exports = () => ({ visitor: { StringLiteral(path) { path.node.value = 'LOUD'; } } });`,
		});
		expect(run(root, ['build']).stdout).not.toContain('Slower');
		writeTree(root, { '.babelrc': { plugins: ['./loud.js'] } });
		expect(run(root, ['build', '--strict']).stdout).toContain(
			'\nSlower tools ran: Babel, since .babelrc has ./loud.js.\n',
		);
		expect(evaluate(readFileSync(join(root, 'build/index.js'), 'utf8'))).toBe('LOUD');
		writeTree(root, { '.babelrc': { plugins: ['left-out'] } });
		expect(failedBuild(root)).toMatchObject([
			{ code: 'babel', message: expect.stringContaining('babel-plugin-left-out') },
		]);
	});

	test('the presets that came with wp-scripts need no install, but an option of theirs does', () => {
		const babelrc = (env) => ({
			presets: [env, '@babel/preset-react', '@wordpress/default'],
			plugins: ['./loud.js'],
		});
		const babel = `{ test: /\\.js$/, loader: 'babel-loader', options: { sourceMap: false } }`;
		const root = withConfig(
			`entry: { index: './src/index.js', admin: './src/admin.js' }, module: { rules: [${babel}] }`,
			{
				'.babelrc': babelrc('@babel/preset-env'),
				'loud.js': `module.exports = () => ({ visitor: { StringLiteral(path) { path.node.value = 'LOUD'; } } });`,
			},
		);
		build(root);
		expect(evaluate(readFileSync(join(root, 'build/index.js'), 'utf8'))).toBe('LOUD');
		writeTree(root, { '.babelrc': babelrc(['@babel/preset-env', { targets: 'ie 11' }]) });
		expect(failedBuild(root)).toMatchObject([
			{
				file: '.babelrc',
				message: 'Babel failed: Cannot find the preset that has the option targets.',
			},
		]);
	});

	test("a Babel config may spread WordPress's preset, and add to it", () => {
		const config = (more) => `module.exports = (api) => {
			const preset = require('@wordpress/babel-preset-default')(api);
			return { ...preset, plugins: [...preset.plugins, ${more}] };
		};`;
		const root = createProject({ ...SOURCES, 'babel.config.js': config('') });
		expect(runJson(root, ['build'])).toMatchObject({ findings: [], slowTools: [] });
		writeTree(root, {
			'babel.config.js': config(
				`{ visitor: { StringLiteral({ node }) { node.value = 'LOUD'; } } }`,
			),
		});
		build(root);
		expect(evaluate(readFileSync(join(root, 'build/index.js'), 'utf8'))).toBe('LOUD');
	});

	test('a Babel config may require() the presets that came with wp-scripts', () => {
		const config = (plugins) => `module.exports = {
			presets: [require('@babel/preset-env'), require('@babel/preset-react')],
			plugins: [${plugins}],
		};`;
		const root = createProject({ ...SOURCES, 'babel.config.js': config('') });
		expect(runJson(root, ['build'])).toMatchObject({ findings: [], slowTools: [] });
		writeTree(root, {
			'babel.config.js': config(
				`{ visitor: { StringLiteral({ node }) { node.value = 'LOUD'; } } }`,
			),
		});
		build(root);
		expect(evaluate(readFileSync(join(root, 'build/index.js'), 'utf8'))).toBe('LOUD');
	});

	test('a deep copy of a config with the options of old plugins builds', () => {
		const root = createProject({
			...SOURCES,
			'webpack.config.js': `const Terser = require('terser-webpack-plugin');
			const copy = (value) => Array.isArray(value) ? value.map(copy) : typeof value !== 'object' || value instanceof RegExp ? value
				: Object.assign(Object.create(Object.getPrototypeOf(value)), Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copy(one)])));
			const terserOptions = { parse: { ecma: 8 }, compress: { warnings: false }, ie8: false };
			module.exports = copy({
				entry: { index: './src/index.js' },
				module: { rules: [{ test: /\\.js$/, enforce: 'pre', loader: 'eslint-loader' }] },
				plugins: [new (require('copy-webpack-plugin'))([{ from: '**/*.png' }])],
				optimization: { minimizer: [new Terser({ cache: true, sourceMap: false, terserOptions })] },
			});`,
		});
		expect(runJson(root, ['build', '-o', 'build'])).toMatchObject({ findings: [], slowTools: [] });
		expect(readFileSync(join(root, 'build/index.js'), 'utf8')).toBe('window.result="index";');
	});
});

test('a block whose script is none of the entries is named', () => {
	const root = withConfig(`entry: { admin: './src/index.js' }`, {
		'src/card/block.json': {
			name: 'acme/card',
			editorScript: 'file:./index.js',
			style: 'file:./none.css',
		},
		'src/card/index.js': 'window.card = 1;',
	});
	expect(runJson(root, ['build']).findings).toMatchObject([
		{ code: 'unbuilt-block-file', severity: 'warning', file: 'src/card/block.json' },
		{ code: 'missing-block-file' },
	]);
});

test('a copied script is minified like a built one, unless that would lose something', () => {
	const script = '/*! MIT */\nfunction greet( name ) {\n\treturn name; // Plain.\n}\n';
	const kept = {
		'final.js': script,
		'template.js': 'const a = {{ value }};',
		'texts.js': "// translators: A name.\nwp.i18n.__( 'Hello %s' );\n",
	};
	const root = withConfig(
		`plugins: [...base.plugins, new (require('copy-webpack-plugin'))({ patterns: [
			{ from: 'lib/final.js', info: { minimized: true } }, 'lib',
		] })]`,
		Object.fromEntries(
			Object.entries({ 'greet.js': script, ...kept }).map(([name, text]) => [`lib/${name}`, text]),
		),
	);
	expect(build(root)).toMatchObject({
		'greet.js': expect.stringMatching(/^\/\*! MIT \*\/ ?function greet\((\w)\)\{return \1\}$/),
		...kept,
	});
});

test('the loaders for files and the plugins for .env and for copies need not be installed', () => {
	const root = withConfig(
		`module: { rules: [
			{ test: /\\.txt$/, use: 'raw-loader' },
			{ test: /\\.png$/, loader: 'url-loader', options: { limit: 4, name: '[name].[ext]', outputPath: 'img' } },
			{ test: /\\.js$/, use: ({ realResource }) => (realResource.includes('index') ? ['babel-loader'] : []) },
		] },
		plugins: [...base.plugins, new (require('dotenv-webpack'))(), new (require('filemanager-webpack-plugin'))({ events: { onEnd: { copy: [{ source: 'src/a.txt', destination: 'build/kept/' }] } } })]`,
		{
			'.env': 'KEY="a b"\nSECRET=hidden',
			'src/a.txt': 'text',
			'src/small.png': 'S',
			'src/large.png': 'LARGE',
			'src/index.js': `import text from './a.txt'; import small from './small.png'; import large from './large.png';
				window.result = [text, small, large, process.env.KEY, process.env.NONE, <b />];`,
		},
	);
	const files = build(root);
	expect(Object.keys(files)).toEqual(['img/large.png', ...INDEX, 'kept/a.txt']);
	expect(files['index.js']).not.toContain('hidden');
	const page = { location: { href: 'https://example.org/' }, ReactJSXRuntime: { jsx: String } };
	expect(evaluate(files['index.js'], page)).toEqual([
		'text',
		'data:image/png;base64,Uw==',
		'https://example.org/img/large.png',
		'a b',
		undefined,
		'b',
	]);
});

describe('settings under wpAssets', () => {
	const wpAssets = {
		sourcePath: 'js',
		outputPath: 'dist',
		entries: ['js/pages/*/index.js', '!js/pages/draft/*', 'js/look.scss'],
		moduleEntries: { view: ['js/first.js', 'js/view.js'] },
		alias: { '@': './js', unused: false },
		define: { API: '"/api"', LEVEL: 2 },
		copy: ['fonts', { from: '*.txt', context: 'notes', to: 'text' }],
		rtl: false,
		blocks: false,
	};
	const files = {
		'package.json': { name: 'acme', wpAssets },
		'js/index.js': '',
		'js/card/block.json': { name: 'acme/card' },
		'js/pages/home/index.js': `import { __ } from '@wordpress/i18n'; import { name } from '@/first'; import 'unused'; window.result = __(API + LEVEL + name);`,
		'js/pages/draft/index.js': 'not JavaScript',
		'js/first.js': `export const name = 'first';`,
		'js/view.js': `import { store } from '@wordpress/interactivity'; store('acme');`,
		'js/look.scss': `@use '@/parts';`,
		'js/_parts.scss': 'a { left: 0 }',
		'fonts/deep/a.woff2': 'FONT',
		'notes/a.txt': 'a',
	};

	test('each one applies, in build as in check and why', () => {
		const root = createProject(files);
		expect(runJson(root, ['check']).entries.map(({ name }) => name)).toEqual([
			'home/index',
			'look',
			'view',
		]);
		expect(runJson(root, ['why', 'wp-i18n']).reasons).toMatchObject([{ entry: 'home/index' }]);
		expect(runJson(root, ['build'])).toMatchObject({ status: 0, findings: [] });
		const built = readFolder(join(root, 'dist'));
		expect(Object.keys(built)).toEqual([
			'deep/a.woff2',
			'home/index.asset.php',
			'home/index.js',
			'look.asset.php',
			'look.css',
			'text/a.txt',
			'view.asset.php',
			'view.js',
		]);
		expect(evaluate(built['home/index.js'], { wp: { i18n: { __: String } } })).toBe('/api2first');
		expect(readManifests(join(root, 'dist'))['view.asset.php']).toMatchObject({
			type: 'module',
			dependencies: ['@wordpress/interactivity'],
		});
	});

	test('flags win over them, and they win over a webpack config', () => {
		const root = withConfig(
			`entry: { index: './src/index.js' }, output: { path: __dirname + '/theirs' }, plugins: [...base.plugins, new (require('webpack').DefinePlugin)({ A: 1, B: 1 })]`,
			{
				'package.json': {
					wpAssets: { outputPath: 'ours', entries: { admin: 'src/admin.js' }, define: { A: 2 } },
				},
				'src/admin.js': 'window.result = [A, B].join();',
			},
		);
		expect(runJson(root, ['build']).written.toSorted()).toEqual(
			ADMIN.map((file) => `ours/${file}`),
		);
		expect(evaluate(readFileSync(join(root, 'ours/admin.js'), 'utf8'))).toBe('2,1');
		expect(Object.keys(build(root, '-o', 'build', 'typed=src/index.js'))).toEqual([
			'typed.asset.php',
			'typed.js',
		]);
	});

	test('webpackConfig: false leaves the config unread', () => {
		const root = createProject({
			...SOURCES,
			'package.json': { wpAssets: { webpackConfig: false } },
			'webpack.config.js': 'throw 1;',
		});
		expect(Object.keys(build(root))).toEqual(INDEX);
	});

	test.each([
		[{ entries: { admin: [] } }, 'invalid-option'],
		[{ entries: ['src/*.ts'] }, 'invalid-entry'],
		[{ entries: { '../admin': 'src/admin.js' } }, 'invalid-entry'],
		[{ copy: ['fonts'] }, 'nothing-to-copy'],
		[{ outputPath: 'src' }, 'output-covers-source'],
		[{ webpackConfig: 'gone.js' }, 'config-failed'],
	])('%j fails', (settings, code) => {
		expect(
			failedBuild(createProject({ ...SOURCES, 'package.json': { wpAssets: settings } })),
		).toMatchObject([{ code }]);
	});
});

test('watch mode follows the config, the files that it requires and those that it copies', async () => {
	const root = withConfig(
		`entry: require('./entries'), plugins: [...base.plugins, new (require('copy-webpack-plugin'))({ patterns: ['lib'] })]`,
		{
			'entries.js': `module.exports = { index: ['./src/admin.js', './src/index.js'] };`,
			'lib/a.js': 'one',
		},
	);
	const { results } = await startWatch(root);
	const built = () => readFolder(join(root, 'build'));
	const scripts = () => Object.keys(built()).filter((file) => file.endsWith('.js'));

	writeTree(root, { 'src/index.js': 'window.result += " edited";' });
	await eventually(() => expect(evaluate(built()['index.js'])).toBe('admin edited'));
	writeTree(root, { 'lib/a.js': 'two' });
	await eventually(() => expect(built()['a.js']).toBe('two'));
	writeTree(root, { 'entries.js': 'throw new Error();' });
	await eventually(() =>
		expect(results.at(-1).findings).toMatchObject([{ code: 'config-failed', file: 'entries.js' }]),
	);
	writeTree(root, { 'entries.js': `module.exports = { admin: './src/admin.js' };` });
	await eventually(() => expect(scripts()).toEqual(['a.js', 'admin.js']));
	rmSync(join(root, 'webpack.config.js'));
	await eventually(() => expect(scripts()).toEqual(['index.js']));
});
