// webpack's own features, with the right values where DEWP has wrong ones.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { codesOf } from '../conformance/manifests.js';
import { createProject, listFiles, writeTree } from '../harness/project.js';
import {
	AS_MODULES,
	BUNDLERS,
	compile,
	configure,
	Dewp,
	listsOf,
	run,
	STYLE_GROUP,
	WpAssets,
} from './compile.js';

const uses = (name) => `import * as used from '@wordpress/${name}';\nconsole.log(used);\n`;
const plugin = (options) => ({ plugins: [new WpAssets({ outputFormat: 'json', ...options })] });
const dynamic = (name) => ({ id: `@wordpress/${name}`, import: 'dynamic' });
const json = ({ files }, path) => JSON.parse(files[path]);

const FAMILY = {
	'src/parent.js': `${uses('i18n')}import 'vendor';`,
	'src/child.js': `${uses('data')}import 'vendor';\nimport('./lazy.js');`,
	'src/lazy.js': uses('url'),
	'node_modules/vendor/index.js': uses('hooks'),
};
const DEPEND_ON = {
	entry: { parent: './src/parent.js', child: { import: './src/child.js', dependOn: 'parent' } },
};
const VENDOR_GROUP = { test: /node_modules/, name: 'vendor', chunks: 'all', enforce: true };
const OWN_RUNTIME = { assumeProvided: ['runtimeChunk'] };
const SPLIT = {
	optimization: { runtimeChunk: 'single', splitChunks: { cacheGroups: { vendor: VENDOR_GROUP } } },
};

describe.for(BUNDLERS)('%s', ([, load]) => {
	const attempt = (root, ...parts) => compile(root, parts, load());
	async function build(root, ...parts) {
		const result = await attempt(root, ...parts);
		expect([...result.errors, ...result.warnings]).toEqual([]);
		return result;
	}

	test("a parent does not list its child's handles", async () => {
		expect(listsOf(await build(createProject(FAMILY), DEPEND_ON, plugin()))).toEqual({
			parent: ['wp-hooks', 'wp-i18n'],
			child: ['wp-data', 'wp-url'],
		});
	});

	test('without register, no list names a chunk, and the entry answers for a split one', async () => {
		const entry = { parent: './src/parent.js' };
		expect(
			listsOf(await build(createProject(FAMILY), { entry }, SPLIT, plugin(OWN_RUNTIME))),
		).toEqual({
			runtime: [],
			vendor: [],
			parent: ['wp-hooks', 'wp-i18n'],
		});
	});

	test('with register, each entry has its runtime, its split chunks and its parent', async () => {
		const options = { register: true, entryManifest: true };
		const result = await build(createProject(FAMILY), DEPEND_ON, SPLIT, plugin(options));
		expect(listsOf(result)).toEqual({
			runtime: [],
			vendor: ['wp-hooks'],
			parent: ['wp-hooks', 'wp-i18n', 'acme-runtime', 'acme-vendor'],
			child: ['wp-data', 'wp-url', 'acme-parent'],
		});
		const { scripts } = json(result, 'entries.json').entries.child;
		expect(scripts.map(({ file }) => file)).toEqual(
			['runtime', 'vendor', 'parent', 'child'].map((name) => `${name}.js`),
		);
	});

	test("handles start with the config's name, or else with the project's prefix", async () => {
		const root = createProject({ 'src/index.js': uses('i18n') });
		const handleWith = async (config) =>
			json(await build(root, SPLIT, config, plugin(OWN_RUNTIME)), 'runtime.asset.json').handle;
		expect(await handleWith({})).toBe('acme-runtime');
		expect(await handleWith({ name: 'admin' })).toBe('admin-runtime');
	});

	test('a script with a query in its name has an asset file', async () => {
		const root = createProject({ 'src/index.js': uses('i18n') });
		const result = await build(
			root,
			{ output: { filename: '[name].js?ver=[contenthash]' } },
			plugin(),
		);
		expect(Object.keys(result.files)).toEqual(['index.asset.json', 'index.js']);
		expect(listsOf(result)).toEqual({ index: ['wp-i18n'] });
	});

	test('a wp:polyfill comment counts although the minifier removes it', async () => {
		const root = createProject({
			'src/index.js': `import('./lazy.js');`,
			'src/lazy.js': '/* wp:polyfill */\nconsole.log(1);',
		});
		const config = {
			optimization: { minimize: true },
			output: { chunkFilename: '[contenthash].js' },
		};
		const result = await build(root, config, plugin());
		expect(Object.values(result.files).join()).not.toContain('wp:polyfill');
		expect(listsOf(result)).toEqual({ index: ['wp-polyfill'] });
	});

	test('styles that a cache group sets apart count towards their entry', async () => {
		const buildWith = (css) =>
			build(
				createProject({ 'src/index.js': `import './style.css';`, 'src/style.css': css }),
				{ optimization: { splitChunks: { cacheGroups: { STYLE_GROUP } } } },
				plugin({ entryManifest: true }),
			);
		const [red, blue] = [await buildWith('a { color: red }'), await buildWith('a { color: blue }')];
		expect(json(red, 'index.asset.json').version).not.toBe(json(blue, 'index.asset.json').version);
		expect(json(red, 'entries.json').entries.index.styles).toMatchObject([
			{ file: 'style-index.css' },
		]);
	});

	test('a module that is only imported lazily stays so in a chunk that loads at once', async () => {
		const root = createProject({
			'src/index.js': `import 'vendor';\nimport('late');`,
			'node_modules/vendor/index.js': uses('interactivity-router'),
			'node_modules/late/index.js': uses('a11y'),
		});
		expect(listsOf(await build(root, AS_MODULES, SPLIT, plugin())).index).toEqual([
			'@wordpress/interactivity-router',
			dynamic('a11y'),
		]);
	});

	test('an export is checked in a lazy chunk, and behind a file that only exports it again', async () => {
		const root = createProject({
			'src/index.js': `import { Buttn } from 'barrel';\nconsole.log(Buttn);\nimport('./lazy.js');`,
			'src/lazy.js': `import { selekt } from '@wordpress/data';\nselekt();`,
			'node_modules/barrel/package.json': { sideEffects: false },
			'node_modules/barrel/index.js': `export { Buttn } from '@wordpress/components';`,
		});
		const { errors, files } = await attempt(root, plugin({ wordpress: '6.8' }));
		expect(codesOf(errors)).toEqual(['unknown-export', 'unknown-export']);
		expect(errors[0]).toContain('Imported through: src/index.js > node_modules/barrel/index.js');
		expect(errors[1]).toContain('Imported through: src/index.js > src/lazy.js');
		expect(files).toEqual({});
	});

	test('two instances give a warning, and a list with what either left out', async () => {
		const root = createProject({ 'src/index.js': `${uses('i18n')}import 'chart';` });
		const requestToExternal = (request) => (request === 'chart' ? 'Chart' : undefined);
		const second = { requestToExternal, requestToHandle: (request) => `${request}-js` };
		const result = await attempt(root, plugin(), plugin(second));
		expect([result.errors, codesOf(result.warnings)]).toEqual([[], ['two-instances']]);
		expect(listsOf(result)).toEqual({ index: ['chart-js', 'wp-i18n'] });

		const alone = await build(root, plugin(second));
		expect(json(result, 'index.asset.json').version).toBe(json(alone, 'index.asset.json').version);
	});

	test('one instance serves a compiler of scripts and one of modules', async () => {
		const root = createProject({ 'src/index.js': uses('a11y') });
		const shared = plugin({ combineAssets: true });
		const configs = [[shared], [shared, AS_MODULES, { entry: { view: './src/index.js' } }]];
		await run(
			configs.map((parts) => configure(root, parts, load())),
			load(),
		);
		expect(JSON.parse(readFileSync(join(root, 'build/assets.json'), 'utf8'))).toMatchObject({
			'index.js': { dependencies: ['wp-a11y'] },
			'view.js': { dependencies: ['@wordpress/a11y'], type: 'module' },
		});
	});

	test('the compiler that writes last adds what another finished meanwhile', async () => {
		const root = createProject({ 'src/index.js': uses('i18n') });
		let announced;
		const slow = {
			apply({ hooks }) {
				hooks.emit.tapPromise('test', () => start('second'));
				hooks.assetEmitted.tap('test', (file, { content }) => {
					if (file === 'assets.json') announced = content.toString();
				});
			},
		};
		const start = (name, ...parts) => {
			const own = [{ entry: { [name]: './src/index.js' } }, plugin({ combineAssets: true })];
			return run(configure(root, [...own, ...parts], load()), load());
		};
		await start('first', { plugins: [slow] });

		const text = readFileSync(join(root, 'build/assets.json'), 'utf8');
		expect(Object.keys(JSON.parse(text))).toEqual(['first.js', 'second.js']);
		expect(announced).toBe(text);
	});

	test('what output.clean removes leaves the combined file', async () => {
		const root = createProject({ 'src/index.js': uses('i18n') });
		for (const name of ['first', 'second']) {
			const config = { entry: { [name]: './src/index.js' }, output: { clean: true } };
			await run(configure(root, [config, plugin({ combineAssets: true })], load()), load());
		}
		const combined = JSON.parse(readFileSync(join(root, 'build/assets.json'), 'utf8'));
		expect(Object.keys(combined)).toEqual(['second.js']);
	});

	test('a package that is not installed is no error if webpack finds it otherwise', async () => {
		const root = createProject({ 'src/index.js': uses('icons'), 'src/icons.js': 'export let a;' });
		const alias = { '@wordpress/icons': join(root, 'src/icons.js') };
		await build(root, { resolve: { alias } }, plugin());
		await build(root, { externals: { '@wordpress/icons': 'Icons' } }, plugin());

		const { errors } = await attempt(root, plugin());
		expect(codesOf(errors)).toEqual(['not-installed']);
		expect(errors[0]).toContain('src/index.js:1: WordPress does not ship @wordpress/icons');
	});

	test('in development, a failed check writes nothing, and a failed build no manifest', async () => {
		const root = createProject({ 'src/index.js': uses('i18n'), 'src/broken.js': 'const = 1;' });
		const filesOf = async (...parts) => {
			const { errors, files } = await attempt(root, { mode: 'development' }, ...parts);
			expect(errors).toHaveLength(1);
			return Object.keys(files);
		};
		const broken = { entry: { index: './src/broken.js' } };
		expect(await filesOf(plugin({ forbiddenHandles: ['wp-i18n'] }))).toEqual([]);
		expect(await filesOf(plugin({ wordpress: 6 }))).toEqual([]);
		expect(await filesOf(broken, plugin())).toEqual(['index.js']);
		expect(await filesOf(broken, { optimization: { emitOnErrors: true } }, plugin())).toEqual([
			'index.asset.json',
			'index.js',
		]);
	});

	test.for([
		['a config of classic scripts', { kind: 'module' }, 'Set output.module'],
		['an outputFilename without a name', { outputFilename: () => 1 }, 'outputFilename returned 1'],
		['a throwing outputFilename', { outputFilename: () => JSON.parse('') }, 'outputFilename threw'],
	])('%s is one clear error', async ([, options, text]) => {
		const root = createProject({ 'src/index.js': uses('interactivity-router') });
		const { errors } = await attempt(root, plugin({ wordpress: false, ...options }));
		expect(errors).toEqual([expect.stringContaining(text)]);
	});

	test('a callback that throws for a package with a default member is a build error', async () => {
		const root = createProject({ 'src/index.js': uses('is-shallow-equal') });
		const requestToExternal = (request) => (request.startsWith('@') ? JSON.parse('') : undefined);
		const { errors } = await attempt(root, plugin({ requestToExternal }));
		expect(errors).toEqual([expect.stringContaining('requestToExternal threw')]);
	});

	test.for(['commonjs2', 'umd'])('a %s library requires its imports', async (type) => {
		const root = createProject({ 'src/index.js': `export { __ } from '@wordpress/i18n';` });
		const output = { library: { type }, globalObject: 'this' };
		const result = await build(root, { output }, plugin({ kind: 'library' }));
		expect(listsOf(result)).toEqual({ index: ['wp-i18n'] });

		const module = { exports: {} };
		const require = (request) => ({ __: request });
		runInNewContext(result.files['index.js'], { module, exports: module.exports, require });
		expect(module.exports.__).toBe('@wordpress/i18n');
	});

	test('a script keeps import() of a module whatever the target', async () => {
		const root = createProject({ 'src/index.js': `import('@wordpress/abilities');` });
		const result = await build(root, { target: ['web', 'es2017'] }, plugin({ wordpress: false }));
		expect(result.files['index.js']).toContain('import("@wordpress/abilities")');
		expect(json(result, 'index.asset.json').module_dependencies).toEqual([dynamic('abilities')]);
	});

	test('under "type": "module", each form of import finds a global’s default member', async () => {
		const root = createProject({
			'package.json': { type: 'module' },
			'src/index.js': `import equal, { named } from '@wordpress/is-shallow-equal';
				import { all } from './all.js';\nreport([equal, named, all.default, all.named]);`,
			'src/all.js': `import * as all from '@wordpress/is-shallow-equal';\nall.default;\nexport { all };`,
		});
		const result = await build(root, plugin({ wordpress: false }));
		const reported = [];
		runInNewContext(result.files['index.js'], {
			window: { wp: { isShallowEqual: { __esModule: true, default: 'equal', named: 'named' } } },
			report: (values) => reported.push(...values),
		});
		expect(reported).toEqual(['equal', 'named', 'equal', 'named']);
		expect(listsOf(result)).toEqual({ index: ['wp-is-shallow-equal'] });
	});
});

test.for([
	['Rspack 1', (cache) => ({ cache: true, experiments: { cache } })],
	['Rspack 2', (cache) => ({ cache })],
])(
	'%s gives the same files from its persistent cache, until package.json changes',
	async ([name, cacheConfig]) => {
		const root = createProject(FAMILY);
		const rspack = new Map(BUNDLERS).get(name)();
		const storage = { type: 'filesystem', directory: join(root, '.cache') };
		const build = async () => {
			const parts = [DEPEND_ON, cacheConfig({ type: 'persistent', storage })];
			return compile(root, [...parts, plugin({ externalizedReport: true })], rspack);
		};
		const cold = await build();
		expect(listsOf(cold).parent).toEqual(['wp-hooks', 'wp-i18n']);
		expect(listFiles(storage.directory)).not.toEqual([]);
		expect((await build()).files).toEqual(cold.files);

		writeTree(root, {
			'package.json': { wpAssets: { externalNamespaces: { wordpress: { global: 'moved' } } } },
		});
		expect((await build()).files['parent.js']).toContain('moved');
	},
);

test('after DEWP on the same compiler, the list stays whole', async () => {
	const root = createProject({ 'src/index.js': uses('i18n') });
	const first = () => ({ plugins: [new Dewp({ outputFormat: 'json' })] });
	const both = await compile(root, [first(), plugin()]);
	expect(codesOf(both.warnings)).toEqual(['two-instances']);
	expect(both.files).toEqual((await compile(root, [first()])).files);
});
