// The JavaScript API, where a format is unknown until the output is asked for.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { describe, expect, test } from 'vitest';
import { readWithoutVersions } from '../conformance/manifests.js';
import { inFolder } from '../harness/bundlers/rollup.js';
import { createProject, listFiles, readManifests } from '../harness/project.js';
import { APIS, bundle, read, ROLLUPS, useRunner, USES_I18N, USES_STORE } from './setup.js';

const run = useRunner();
const version = '<version>';
const manifests = (root) => readWithoutVersions(join(root, 'build'));

test('require and import give the same function', () => {
	expect(createRequire(import.meta.url)('@wp-assets/rollup-plugin').wpAssets).toBe(wpAssets);
});

describe.for(APIS)('$name', (api) => {
	const isRolldown = api.name === 'Rolldown';
	const minifying = () =>
		isRolldown ? { minify: true } : { plugins: [terser({ maxWorkers: 1 })] };
	const withCommonJs = (plugin) => (isRolldown ? [plugin] : [nodeResolve(), commonjs(), plugin]);

	test('one input gives a script, a UMD script, a module and a library', async () => {
		const root = createProject({
			'src/index.js': `import { speak } from '@wordpress/a11y';
				import('@wordpress/a11y').then((lazy) => report([speak(), lazy.speak()]));`,
		});
		const outputs = ['iife', 'umd', 'es', 'cjs'].map((format) => ({
			format,
			entryFileNames: `${format}.js`,
		}));
		await bundle(api, root, { plugins: [wpAssets()] }, outputs);

		const script = { dependencies: ['wp-a11y'], version };
		expect(manifests(root)).toEqual({
			'iife.asset.php': script,
			'umd.asset.php': script,
			'cjs.asset.php': script,
			'es.asset.php': { dependencies: ['@wordpress/a11y'], version, type: 'module' },
		});
		expect(await run(root, 'iife.js')).toEqual(['spoken by script', 'spoken by script']);
		expect(await run(root, 'umd.js')).toEqual(['spoken by script', 'spoken by script']);
		expect(await run(root, 'es.js', 'module')).toEqual(['spoken by module', 'spoken by module']);
		expect(read(root, 'build/cjs.js')).toMatch(/require\(["']@wordpress\/a11y["']\)/);
	});

	test('UMD reads globals that are no plain path, and require() beside them', async () => {
		const root = createProject({
			'src/index.js': `import { jsxDEV } from 'react/jsx-dev-runtime';
				import equal from '@wordpress/is-shallow-equal';
				import required from './required.cjs';
				report([jsxDEV('p', {}, 'key', false), equal(), required.isShallowEqualArrays()]);`,
			'src/required.cjs': `exports.isShallowEqualArrays = require('@wordpress/is-shallow-equal').isShallowEqualArrays;`,
		});
		await bundle(
			api,
			root,
			{ plugins: withCommonJs(wpAssets({ wordpress: false })) },
			{ format: 'umd' },
		);
		expect(await run(root, 'index.js')).toEqual(['jsx p key', 'equal', 'arrays']);
		expect(read(root, 'build/index.js')).toMatch(/factory\(require\(["']react\/jsx-dev-runtime/);
		expect(read(root, 'build/index.js')).not.toMatch(/wp.assets/);
	});

	test('a module can require() a module and, with scriptsInModules, a script', async () => {
		const root = createProject({
			'src/index.js': `import required from './required.cjs';\nreport(required);`,
			'src/required.cjs': `module.exports = [require('@wordpress/interactivity').store(), require('@wordpress/is-shallow-equal').isShallowEqualArrays()];`,
		});
		await bundle(
			api,
			root,
			{ plugins: withCommonJs(wpAssets({ scriptsInModules: true })) },
			{ format: 'es' },
		);
		expect(await run(root, 'index.js', 'module')).toEqual(['store', 'arrays']);
	});

	test('a module reads scripts from globals although its own variables have their names', async () => {
		const root = createProject({
			'src/index.js': `import { __ } from '@wordpress/i18n';
				export * from '@wordpress/url';
				export { default as fetch } from '@wordpress/api-fetch';
				export const window = { wp: 'mine' };
				export const getPath = () => 'mine';
				Object.inner = (__) => __('inner');
				Promise.all([import(import.meta.url), import('@wordpress/data')]).then(([self, data]) =>
					report([__('Hi', 'acme'), Object.inner(String), self.addQueryArgs(), self.getPath(), self.fetch(), data.select()]),
				);`,
		});
		await bundle(api, root, { plugins: [wpAssets({ scriptsInModules: true })] }, { format: 'es' });
		expect(await run(root, 'index.js', 'module')).toEqual([
			'[Hi]',
			'inner',
			'url',
			'mine',
			'fetched',
			'selected',
		]);
	});

	test('export * of a global whose names nobody knows is an error', async () => {
		const root = createProject({ 'src/index.js': `export * from '@other/prices';` });
		const plugins = [
			wpAssets({ scriptsInModules: true, externalNamespaces: { other: { global: 'other' } } }),
		];
		await expect(bundle(api, root, { plugins }, { format: 'es' })).rejects.toThrow(
			'[export-star-of-global]',
		);
	});

	test.for([
		['iife', {}],
		['es', { scriptsInModules: true }],
	])('the glue of %s is small, and gettext calls are member calls', async ([format, options]) => {
		const root = createProject({
			'src/index.js': `import fetch from '@wordpress/api-fetch';\n${USES_I18N}\nfetch();`,
		});
		await bundle(api, root, { plugins: [wpAssets(options)] }, { format, ...minifying() });
		const code = read(root, 'build/index.js');
		expect(code).toMatch(/\b\w+\.__\)?\("Hello","acme"\)/);
		expect(code.length).toBeLessThan(220);
	});

	test('code that an entry shares with its lazy chunk runs once', async () => {
		const root = createProject({
			'src/index.js': `import { count } from './shared.js';
				Object.runs = (Object.runs ?? 0) + 1;
				import('./lazy.js').then((lazy) => report([Object.runs, count(), lazy.next()]));`,
			'src/lazy.js': `import { count } from './shared.js';\nexport const next = () => count();`,
			'src/shared.js': `let calls = 0;\nexport const count = () => ++calls;`,
		});
		const { warnings } = await bundle(api, root, { plugins: [wpAssets()] }, { format: 'es' });
		expect(warnings).toEqual([]);
		expect(await run(root, 'index.js', 'module')).toEqual([1, 1, 2]);

		const config = { plugins: [wpAssets()], preserveEntrySignatures: false };
		const output = { format: 'es', ...(isRolldown && { strictExecutionOrder: false }) };
		const loose = await bundle(api, root, config, output);
		expect(loose.warnings.map(({ pluginCode }) => pluginCode)).toEqual(['entry-imported']);
	});

	test('a classic script holds its lazy imports, and kind: script needs no format', async () => {
		const root = createProject({
			'src/index.js': `import('./lazy.js');`,
			'src/lazy.js': USES_I18N,
		});
		await bundle(api, root, { plugins: [wpAssets({ kind: 'script' })] }, {});
		expect(listFiles(join(root, 'build'))).toEqual(['index.asset.php', 'index.js']);
		expect(await run(root, 'index.js')).toBe('[Hello]');
	});

	test("a config's own externals and globals go on working", async () => {
		const root = createProject({
			'src/index.js': `import { __ } from '@wordpress/i18n';
				import { max } from 'math';
				import { stringify } from 'JSON';
				report([__('Hi', 'acme'), max(1, 2), stringify(3)]);`,
		});
		const config = { external: [/^@wordpress\//, 'math', 'JSON'], plugins: [wpAssets()] };
		await bundle(api, root, config, { format: 'iife', globals: { math: 'Math' } });
		expect(manifests(root)).toEqual({ 'index.asset.php': { dependencies: ['wp-i18n'], version } });
		expect(await run(root, 'index.js')).toEqual(['[Hi]', 2, '3']);
	});

	test('a bare import keeps its handle under the boldest tree shaking', async () => {
		const root = createProject({
			'src/index.js': `import '@wordpress/format-library';\nreport(1);`,
		});
		await bundle(
			api,
			root,
			{ treeshake: { moduleSideEffects: false }, plugins: [wpAssets()] },
			{ format: 'iife' },
		);
		expect(manifests(root)['index.asset.php'].dependencies).toEqual(['wp-format-library']);
	});

	test('a barrel free of side effects gives the handles of what is used from it', async () => {
		const root = createProject({
			'src/index.js': `import { __, equal, url } from 'barrel';\nreport([__('Hi', 'acme'), equal(), Object.keys(url).includes('addQueryArgs')]);`,
			'node_modules/barrel/package.json': { name: 'barrel', type: 'module', sideEffects: false },
			'node_modules/barrel/index.js': `export * from './text.js';\nexport * from './data.js';`,
			'node_modules/barrel/text.js': `export { __ } from '@wordpress/i18n';
				export { default as equal } from '@wordpress/is-shallow-equal';
				export * as url from '@wordpress/url';`,
			'node_modules/barrel/data.js': `export { select } from '@wordpress/data';`,
		});
		await bundle(api, root, { plugins: withCommonJs(wpAssets()) }, { format: 'iife' });
		expect(manifests(root)['index.asset.php'].dependencies).toEqual([
			'wp-i18n',
			'wp-is-shallow-equal',
			'wp-url',
		]);
		expect(await run(root, 'index.js')).toEqual(['[Hi]', 'equal', true]);
	});

	test('a package may be read through such a barrel and by import() too', async () => {
		const root = createProject({
			'src/index.js': `import { __ } from 'barrel';
				import('@wordpress/i18n').then((i18n) => report([__('A', 'acme'), i18n.__('B', 'acme')]));`,
			'node_modules/barrel/package.json': { name: 'barrel', sideEffects: false },
			'node_modules/barrel/index.js': `export { __ } from '@wordpress/i18n';`,
		});
		await bundle(api, root, { plugins: withCommonJs(wpAssets()) }, { format: 'iife' });
		expect(await run(root, 'index.js')).toEqual(['[A]', '[B]']);
	});

	test('one instance serves builds that run at once, and entries are named after their files', async () => {
		const root = createProject({
			'src/a/index.js': USES_I18N,
			'src/b/index.js': `import 'jquery';\nreport(1);`,
			'src/view.js': USES_STORE,
		});
		const plugins = [wpAssets({ combineAssets: true, entryManifest: true })];
		const build = await api.load();
		const builds = [
			['a/index', 'a', 'iife'],
			['b/index', 'b', 'iife'],
			['view', 'view', 'es'],
		];
		await inFolder(root, () =>
			Promise.all(
				builds.map(async ([source, name, format]) =>
					(await build({ input: `src/${source}.js`, plugins })).write({
						file: `build/${name}.js`,
						format,
					}),
				),
			),
		);
		const written = manifests(root);
		expect(written['assets.php']).toEqual({
			'a.js': { dependencies: ['wp-i18n'], version },
			'b.js': { dependencies: ['jquery'], version },
			'view.js': { dependencies: ['@wordpress/interactivity'], version, type: 'module' },
		});
		expect(Object.keys(written['entries.php'].entries)).toEqual(['a', 'b', 'view']);
	});

	test('generate() returns the asset files that write() writes, and writes nothing', async () => {
		const root = createProject({ 'src/index.js': USES_I18N });
		const config = { plugins: [wpAssets()] };
		const { files } = await bundle(api, root, config, { format: 'iife' }, 'generate');
		expect(files.map(({ fileName }) => fileName)).toEqual(['index.js', 'index.asset.php']);
		expect(listFiles(join(root, 'build'))).toEqual([]);
		await bundle(api, root, config, { format: 'iife' });
		expect(read(root, 'build/index.asset.php')).toBe(files[1].source);
	});

	test.for([true, 'hidden', 'inline'])(
		'a source map (%s) holds after binding and restoring',
		async (sourcemap) => {
			const root = createProject({
				'src/index.js': `import { __ } from '@wordpress/i18n';\n// translators: A greeting.\nconsole.log(__('Hé', 'acme'), import('@wordpress/url'));\nlandmark();`,
			});
			await bundle(
				api,
				root,
				{ plugins: [wpAssets({ scriptsInModules: true })] },
				{ format: 'es', sourcemap, ...minifying() },
			);
			const code = read(root, 'build/index.js');
			const map =
				sourcemap === 'inline' ? atob(code.split('base64,')[1]) : read(root, 'build/index.js.map');
			expect(code).toContain('translators: A greeting.');
			const before = code.slice(0, code.indexOf('landmark')).split('\n');
			expect(
				originalPositionFor(new TraceMap(map), {
					line: before.length,
					column: before.at(-1).length,
				}),
			).toMatchObject({ line: 4, column: 0 });
			const hash = createHash('sha256').update(code).digest('hex').slice(0, 20);
			expect(readManifests(join(root, 'build'))['index.asset.php'].version).toBe(hash);
		},
	);

	test('every error is shown, with the place of the first, and nothing is written', async () => {
		const root = createProject({
			'src/index.js': `import { nope } from '@wordpress/i18n';\nimport { never } from '@wordpress/data';\nreport(nope(), never());`,
		});
		const failure = await bundle(
			api,
			root,
			{ plugins: [wpAssets({ wordpress: '6.6' })] },
			{ format: 'iife' },
		).catch((error) => error);
		const error = failure.errors?.[0] ?? failure;
		expect(
			error.message
				.match(/src\/index\.js:\d/g)
				?.slice(-2)
				.toSorted(),
		).toEqual(['src/index.js:1', 'src/index.js:2']);
		expect(error).toMatchObject({
			pluginCode: 'unknown-export',
			id: join(root, 'src/index.js'),
			loc: { column: 9 },
		});
		expect(listFiles(join(root, 'build'))).toEqual([]);
	});

	test('a callback that throws for modules does not stop a script', async () => {
		const root = createProject({
			'src/index.js': `import './other.js';\n${USES_I18N}`,
			'src/other.js': 'console.log(1);',
		});
		const requestToExternalModule = () => {
			throw new Error('No modules here');
		};
		const config = { plugins: [wpAssets({ requestToExternalModule })] };
		await bundle(api, root, config, { format: 'iife' });
		expect(await run(root, 'index.js')).toBe('[Hello]');
		await expect(bundle(api, root, config, { format: 'es' })).rejects.toThrow('No modules here');
	});

	test('a request cannot be bundled into one output and left out of the other', async () => {
		const root = createProject({
			'src/index.js': `import lib from 'lib';\nreport(lib);`,
			'node_modules/lib/index.js': 'export default 1;',
		});
		const requestToExternal = (request) => (request === 'lib' ? 'Lib' : undefined);
		const config = { plugins: withCommonJs(wpAssets({ requestToExternal })) };
		await expect(bundle(api, root, config, { format: 'es' })).rejects.toThrow("set kind: 'module'");
		await bundle(
			api,
			root,
			{ plugins: withCommonJs(wpAssets({ requestToExternal, kind: 'module' })) },
			{ format: 'es' },
		);
		expect(await run(root, 'index.js', 'module')).toBe(1);
	});

	test('a kind that the format cannot be is an error, and a second instance a warning', async () => {
		const root = createProject({ 'src/index.js': USES_I18N });
		await expect(
			bundle(api, root, { plugins: [wpAssets({ kind: 'module' })] }, { format: 'iife' }),
		).rejects.toThrow('which the output format "iife" cannot be');
		const { warnings } = await bundle(
			api,
			root,
			{ plugins: [wpAssets(), wpAssets()] },
			{ format: 'iife' },
		);
		expect(warnings.map(({ pluginCode }) => pluginCode)).toEqual(['two-instances']);
		expect(await run(root, 'index.js')).toBe('[Hello]');
	});
});

describe.for(ROLLUPS)('$name with its usual plugins', (api) => {
	test('the order of the plugins makes no difference', async () => {
		const root = createProject({
			'src/index.js': `const { __ } = require('@wordpress/i18n');\n// translators: A greeting.\nreport(__('Hello', 'acme'));`,
			'node_modules/@wordpress/i18n/index.js': `exports.__ = () => 'from npm';`,
		});
		const built = [];
		for (const place of [0, 1, 2, 3]) {
			const plugins = [nodeResolve(), commonjs(), terser({ maxWorkers: 1 })].toSpliced(
				place,
				0,
				wpAssets(),
			);
			await bundle(api, root, { plugins }, { format: 'iife', name: 'report.unused' });
			built.push(read(root, 'build/index.js') + read(root, 'build/index.asset.php'));
		}
		expect(new Set(built).size).toBe(1);
		expect(built[0]).toContain('translators: A greeting.');
		expect(await run(root, 'index.js')).toBe('[Hello]');
	});

	test.for([
		['named after the entry, with a hash', { name: 'index.css' }, /^assets\/index-.+\.css$/],
		['gathered under any name', { fileName: 'bundle.css' }, /^bundle\.css$/],
	])('a stylesheet that a plugin emits, %s, is the entry’s', async ([, file, expected]) => {
		const root = createProject({
			'src/index.js': `import './style.css';\nreport(1);`,
			'src/style.css': '',
		});
		const css = {
			transform: (_, id) => (id.endsWith('.css') ? '' : null),
			generateBundle() {
				this.emitFile({ type: 'asset', source: 'a{}', ...file });
			},
		};
		await bundle(
			api,
			root,
			{ plugins: [wpAssets({ entryManifest: true }), css] },
			{ format: 'iife' },
		);
		const { styles } = manifests(root)['entries.php'].entries.index;
		expect(styles.map((style) => style.file)).toEqual([expect.stringMatching(expected)]);
	});

	test.for([
		['index.css', 'index-rtl.css'],
		['index.min.css', 'index-rtl.min.css'],
	])('%s has %s as its RTL twin', async ([file, rtl]) => {
		const root = createProject({ 'src/index.js': 'report(1);' });
		const css = {
			generateBundle() {
				for (const fileName of [file, rtl])
					this.emitFile({ type: 'asset', fileName, source: 'a{}' });
			},
		};
		const plugins = [css, wpAssets({ entryManifest: true })];
		await bundle(
			api,
			root,
			{ plugins },
			{ file: `build/${file.replace('css', 'js')}`, format: 'iife' },
		);
		expect(manifests(root)['entries.php'].entries.index.styles).toMatchObject([{ file, rtl }]);
	});
});
