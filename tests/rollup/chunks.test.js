// The format `iife` with several inputs or lazy chunks.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { createProject, listFiles, readManifests } from '../harness/project.js';
import { APIS, bundle, read, useRunner, USES_I18N } from './setup.js';

const run = useRunner();
const input = { a: 'src/a.js', b: 'src/b.js' };
const scripts = (root) => listFiles(join(root, 'build')).filter((file) => file.endsWith('.js'));

describe.for(APIS)('$name', (api) => {
	const isRolldown = api.name === 'Rolldown';
	const plugins = () => [wpAssets(), ...(isRolldown ? [] : [nodeResolve(), commonjs()])];
	const splitting = isRolldown ? { codeSplitting: true } : { inlineDynamicImports: false };

	test("several inputs read globals by import and require(), and the config's own too", async () => {
		const root = createProject({
			'src/a.js': `import { max } from 'math';
				import shared from './shared.cjs';
				import('@wordpress/url').then((url) => report([max(1, 2), shared(), url.addQueryArgs()]));`,
			'src/b.js': `import equal from '@wordpress/is-shallow-equal';
				import shared from './shared.cjs';
				report([equal(), shared()]);`,
			'src/shared.cjs': `module.exports = require('@wordpress/api-fetch');`,
		});
		const config = { input, external: ['math'], plugins: plugins() };
		const built = await bundle(api, root, config, { format: 'iife', globals: { math: 'Math' } });
		expect(built.warnings).toEqual([]);
		expect(scripts(root)).toEqual(['a.js', 'b.js']);
		expect(readManifests(join(root, 'build'))['b.asset.php'].dependencies).toEqual([
			'wp-api-fetch',
			'wp-is-shallow-equal',
		]);
		expect(await run(root, 'a.js')).toEqual([2, 'fetched', 'url']);
		expect(await run(root, 'b.js')).toEqual(['equal', 'fetched']);
	});

	test('one output file gets a named lazy chunk, with a source map that holds', async () => {
		const root = createProject({
			'src/index.js': `import(/* webpackChunkName: "screen" */ './lazy.js');`,
			'src/lazy.js': USES_I18N,
		});
		const output = { file: 'build/app.js', format: 'iife', sourcemap: true, ...splitting };
		await bundle(api, root, { plugins: plugins() }, output);
		expect(listFiles(join(root, 'build'))).toEqual([
			'app.asset.php',
			'app.js',
			'app.js.map',
			'screen.js',
			'screen.js.map',
		]);
		expect(await run(root, 'app.js')).toBe('[Hello]');
		expect(sourceOf(root, 'screen.js', 'report(')).toEqual(['../src/lazy.js', 2]);
	});

	test('an entry does not get what only another takes from an index file', async () => {
		const root = createProject({
			'src/a.js': `import './first.js'; import './state.js'; import { small } from './index.js'; report([small(), Object.log]);`,
			'src/b.js': `import './state.js'; import { large } from './index.js'; report(large());`,
			'src/first.js': `Object.log = ['first'];`,
			'src/state.js': `Object.log?.push('state');`,
			'src/index.js': `export * from './small.js'; export { large } from './large.js';`,
			'src/small.js': `export const small = () => 'small';`,
			'src/large.js': `export const large = () => '${'x'.repeat(5000)}';`,
		});
		await bundle(api, root, { input, plugins: plugins() }, { format: 'iife' });
		expect(await run(root, 'a.js')).toEqual(['small', ['first', 'state']]);
		expect(statSync(join(root, 'build/a.js')).size).toBeLessThan(2000);
	});

	test('modules without effects cost no chunk, and manualChunks is left as it is', async () => {
		const root = createProject({
			'src/a.js': `import { own } from './own.js'; import { shared } from './shared.js'; report([own(), shared()]);`,
			'src/b.js': `import './first.js'; import { shared } from './shared.js'; report(shared());`,
			'src/first.js': `export function unused() {}`,
			'src/own.js': `export const own = () => 'own';`,
			'src/shared.js': `console.log('shared'); export const shared = () => 'shared';`,
		});
		const output = { format: 'es', chunkFileNames: '[name].js' };
		await bundle(api, root, { input, plugins: plugins() }, output);
		expect(scripts(root)).toEqual(['a.js', 'b.js', 'shared.js']);

		const manualChunks = (id) => (/own|shared/.test(id) ? 'vendor' : undefined);
		await bundle(api, root, { input, plugins: plugins() }, { ...output, manualChunks });
		expect(scripts(root)).toContain('vendor.js');
		expect(await run(root, 'a.js', 'module')).toEqual(['own', 'shared']);
	});

	test('a lazy chunk does not run its entry again for a module that both import', async () => {
		const root = createProject({
			'src/index.js': `import './setup.js'; import('./lazy.js').then(() => setTimeout(() => report(Object.runs)));`,
			'src/lazy.js': `import './setup.js'; console.log('lazy');`,
			'src/setup.js': 'Object.runs = (Object.runs ?? 0) + 1;',
		});
		const { warnings } = await bundle(api, root, { plugins: plugins() }, { format: 'es' });
		expect(warnings).toEqual([]);
		expect(await run(root, 'index.js', 'module')).toBe(1);
	});

	test('two entries run the same modules each in its own order', async () => {
		const logs = (name, ...imports) =>
			`${imports.map((file) => `import './${file}.js';`).join('')} (Object.log ??= []).push('${name}');`;
		const root = createProject({
			'src/a.js': `import './outer.js'; report(Object.log);`,
			'src/b.js': `import './inner.js'; import './outer.js'; report(Object.log);`,
			'src/outer.js': logs('outer', 'x', 'y', 'inner'),
			'src/inner.js': logs('inner', 'y', 'x'),
			'src/x.js': logs('x'),
			'src/y.js': logs('y'),
		});
		await bundle(api, root, { input, plugins: plugins() }, { format: 'es' });
		expect(await run(root, 'a.js', 'module')).toEqual(['x', 'y', 'inner', 'outer']);
		expect(await run(root, 'b.js', 'module')).toEqual(['y', 'x', 'inner', 'outer']);
	});

	test('name gives a global the default export, as it does without chunks', async () => {
		const root = createProject({
			'src/index.js': `setTimeout(() => Object.acme());\nexport default () => import('./lazy.js');`,
			'src/lazy.js': USES_I18N,
		});
		await bundle(
			api,
			root,
			{ plugins: plugins() },
			{ format: 'iife', name: 'Object.acme', ...splitting },
		);
		expect(await run(root, 'index.js')).toBe('[Hello]');
	});

	test('umd takes one entry', async () => {
		const root = createProject({ 'src/a.js': 'report(1);', 'src/b.js': 'report(2);' });
		await expect(
			bundle(api, root, { input, plugins: plugins() }, { format: 'umd' }),
		).rejects.toThrow('[several-classic-entries]');
	});
});

test('Vite puts the CSS of each chunk into its script, and preloads nothing', async () => {
	const root = createProject({
		'src/a.js': `import './a.css';
			const style = getComputedStyle(document.documentElement);
			const before = [style.order, style.zIndex];
			Promise.all([import('./lazy.js'), import('./bare.css')]).then(([{ url }]) =>
				report([before, style.zIndex, style.opacity, style.backgroundImage, url, document.querySelectorAll('link[href$=js]').length]));`,
		'src/b.js': USES_I18N,
		'src/lazy.js': `import './lazy.css';\nexport { default as url } from './icon.png';`,
		'src/a.css': 'html{order:7}',
		'src/lazy.css': 'html{z-index:8;background:url(./icon.png)}',
		'src/bare.css': 'html{opacity:.5}',
		'src/icon.png': Buffer.alloc(5000),
	});
	const output = {
		format: 'iife',
		entryFileNames: '[name].js',
		assetFileNames: 'media/[name][extname]',
	};
	await build({
		root,
		configFile: false,
		logLevel: 'silent',
		plugins: [wpAssets()],
		build: { outDir: 'build', sourcemap: true, rolldownOptions: { input, output } },
	});
	const icon = 'http://127.0.0.1/media/icon.png';
	expect(await run(root, 'a.js')).toEqual([['7', 'auto'], '8', '0.5', `url("${icon}")`, icon, 0]);
	expect(listFiles(join(root, 'build/media'))).toEqual(['icon.png']);
	expect(sourceOf(root, 'a.js', 'report(')).toEqual(['../src/a.js', 5]);
	expect(read(root, 'build/b.js').length).toBeLessThan(150);
});

/** The source file and line that a built file's map gives for this text. */
function sourceOf(root, file, text) {
	const lines = read(root, `build/${file}`).split(text)[0].split('\n');
	const place = { line: lines.length, column: lines.at(-1).length };
	const { source, line } = originalPositionFor(
		new TraceMap(read(root, `build/${file}.map`)),
		place,
	);
	return [source, line];
}
