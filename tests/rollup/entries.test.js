// `wpAssets({ entries, moduleEntries, blocks })` as a whole config.
import { join } from 'node:path';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { block, builtJson, classesIn, rule } from '../blocks/blocks.js';
import * as drivers from '../harness/bundlers/index.js';
import { createProject, listFiles, readManifests } from '../harness/project.js';
import { APIS, bundle, read, useRunner, USES_I18N, USES_STORE } from './setup.js';

const run = useRunner();

const files = (root, folder = 'build') =>
	listFiles(join(root, folder)).map((file) => file.replace(/-[\w-]{8}\.js$/, '-*.js'));

async function vite(root, options, settings = {}) {
	const warnings = [];
	const onwarn = ({ code, message }) => code === 'PLUGIN_TIMINGS' || warnings.push(message);
	const config = { root, configFile: false, logLevel: 'silent', plugins: [wpAssets(options)] };
	await build({ ...config, build: { ...settings, rolldownOptions: { onwarn } } });
	return { warnings };
}

const BUILDERS = [
	{ name: 'Vite', build: vite },
	...APIS.map((api) => ({
		name: api.name,
		build: (root, options) =>
			bundle(api, root, { input: undefined, plugins: [wpAssets(options)] }, { dir: undefined }),
	})),
];

describe.for(BUILDERS)('$name', (bundler) => {
	test('globs, lists of files, stylesheets, modules and blocks of both kinds make one folder', async () => {
		const root = createProject({
			'src/pages/admin.js': `import('../lazy.js');`,
			'src/pages/skipped.js': '',
			'src/pages/deep/print.css': rule('print'),
			'src/lazy.js': USES_I18N,
			'src/first.js': `Object.order = ['first'];`,
			'src/second.js': `report([...Object.order, 'second']);`,
			'src/card/block.json': block('acme/card', {
				editorScript: 'file:./index.js',
				viewScriptModule: 'file:./view.js',
			}),
			'src/card/index.js': USES_I18N,
			'src/card/view.js': USES_STORE,
		});
		const { warnings } = await bundler.build(root, {
			entries: ['src/pages/**/*', '!**/skipped.js'],
			moduleEntries: { both: ['first', 'src/second.js'] },
			blocks: 'src',
			entryManifest: true,
		});
		expect(warnings).toEqual([]);
		expect(
			files(root)
				.map((file) => file.replace('assets/', ''))
				.sort(),
		).toEqual([
			'admin.asset.php',
			'admin.js',
			'blocks-manifest.php',
			'both.asset.php',
			'both.js',
			'card/block.json',
			'card/index.asset.php',
			'card/index.js',
			'card/view.asset.php',
			'card/view.js',
			'deep/print.css',
			'entries.php',
			'lazy-*.js',
		]);
		expect(Object.keys(readManifests(join(root, 'build'))['entries.php'].entries)).toEqual([
			'admin',
			'both',
			'card/index',
			'card/view',
			'deep/print',
		]);
		expect(classesIn(root, 'deep/print.css')).toEqual(['print']);
		expect(await run(root, 'admin.js')).toBe('[Hello]');
		expect(await run(root, 'both.js', 'module')).toEqual(['first', 'second']);
		expect(await run(root, 'card/index.js')).toBe('[Hello]');
		expect(await run(root, 'card/view.js', 'module')).toBe('store');
	});

	test('a script without lazy chunks holds only what it uses, unless sharedChunks is set', async () => {
		const root = createProject({
			'src/a.js': `import { small } from './shared.js'; report(small());`,
			'src/b.js': `import { large } from './shared.js'; import('./lazy.js').then(() => report(large().length));`,
			'src/lazy.js': `console.log('lazy');`,
			'src/shared.js': `export const small = () => 'small', large = () => '${'x'.repeat(5000)}' + Math.abs(1);`,
		});
		const entries = ['src/a.js', 'src/b.js'];
		await bundler.build(root, { entries });
		expect(read(root, 'build/a.js').length).toBeLessThan(200);
		expect([await run(root, 'a.js'), await run(root, 'b.js')]).toEqual(['small', 5001]);

		await bundler.build(root, { entries, sharedChunks: true, register: true });
		expect(read(root, 'build/b.js')).not.toContain('xxx');
		expect(read(root, 'build/a.asset.php')).toMatch(/array\('acme-[^']*shared[^']*'\)/);
	});

	test.for([
		{ code: 'invalid-entry', entries: ['src/missing.js'] },
		{ code: 'output-clash', entries: ['src/a.js'], moduleEntries: ['src/a.js'] },
		{ code: 'output-covers-source', entries: ['src/a.js'], outputPath: 'src' },
	])('$code stops it, and the sources stay', async ({ code, ...options }) => {
		const root = createProject({ 'src/a.js': 'report(1);' });
		await expect(bundler.build(root, options)).rejects.toThrow(`[${code}]`);
		expect([files(root), files(root, 'src')]).toEqual([[], ['a.js']]);
		expect(read(root, 'src/a.js')).toBe('report(1);');
	});
});

test('Vite gives each entry one stylesheet, in the order of its imports', async () => {
	const sheets = ['own', 'shared', 'lazy', 'alone', 'style', 'editor'];
	const root = createProject({
		...Object.fromEntries(sheets.map((name) => [`src/${name}.css`, rule(name)])),
		'src/a.js': `import './own.css'; import './shared.css'; import('./lazy.js');`,
		'src/b.js': `import './shared.css'; import './style.css';`,
		'src/c.js': `import './alone.css'; console.log('c');`,
		'src/lazy.js': `import './lazy.css'; import url from './icon.png'; report(url.replace(/-.*/, ''));`,
		'src/icon.png': Buffer.alloc(5000),
		'src/look.scss': '.look { &-icon { background: url(./icon.png); } }',
		'src/card/block.json': block('acme/card', {
			editorScript: 'file:./index.js',
			editorStyle: 'file:./index.css',
			style: 'file:./style-index.css',
		}),
		'src/card/index.js': `import '../style.css'; import '../editor.css';`,
	});
	const entries = { 'in/a': 'src/a.js', b: 'src/b.js', c: 'src/c.js', 'in/look': 'src/look.scss' };
	expect(await vite(root, { entries, blocks: 'src' })).toEqual({ warnings: [] });

	const styles = files(root).filter((file) => file.endsWith('.css'));
	expect(
		Object.fromEntries(
			styles.map((file) => [file.replace(/lazy-.*/, 'lazy.css'), classesIn(root, file)]),
		),
	).toEqual({
		'b.css': ['shared', 'style'],
		'c.css': ['alone'],
		'card/index.css': ['editor'],
		'card/style-index.css': ['style'],
		'assets/lazy.css': ['lazy'],
		'in/a.css': ['own', 'shared'],
		'in/look.css': ['look-icon'],
	});
	expect(builtJson(root, 'card/block.json').editorStyle).toBe('file:./index.css');
	expect(read(root, 'build/in/look.css')).toMatch(/url\(\.\.\/assets\/icon-.{8}\.png\)/);
	expect(await run(root, 'in/a.js')).toBe('http://127.0.0.1/assets/icon');
});

test('in a project of wp-scripts, Vite splits style.scss off and reads ~ as a package', async () => {
	const root = createProject({
		'package.json': { name: 'acme', devDependencies: { '@wordpress/scripts': '^30.0.0' } },
		'src/index.js': `import './style.scss'; import './editor.css';`,
		'src/style.scss': `@use '~kit/front';`,
		'node_modules/kit/package.json': { name: 'kit' },
		'node_modules/kit/_front.scss': rule('front'),
		'src/editor.css': rule('editor'),
	});
	await vite(root, { entries: ['src/index.js'] });
	expect(classesIn(root, 'index.css')).toEqual(['editor']);
	expect(classesIn(root, 'style-index.css')).toEqual(['front']);
});

test("Vite compiles JSX as wp-scripts does, and takes the config's folder before outputPath", async () => {
	const root = createProject({
		'index.html': '<script type="module" src="./missing.js"></script>',
		'tsconfig.json': { compilerOptions: { jsx: 'preserve' } },
		'src/index.js': `import typed from './typed.tsx';\nreport([<p key="k" />, typed]);`,
		'src/typed.tsx': `export default <b key="t" />;`,
		'out/kept.txt': '',
	});
	await vite(root, { entries: ['src/index.js'], outputPath: 'out' });
	expect(files(root, 'out')).toEqual(['index.asset.php', 'index.js', 'kept.txt']);
	await vite(root, { entries: ['src/index.js'], outputPath: 'out' }, { outDir: 'build' });
	expect(await run(root, 'index.js')).toEqual(['jsx p k', 'jsx b t']);
});

test.for([drivers.rollup4, drivers.vite])(
	'$name keeps a lazy style.css beside a block that splits its own off',
	async (driver) => {
		const root = createProject({
			'src/card/block.json': {
				name: 'acme/card',
				script: 'file:./index.js',
				style: 'file:./style-index.css',
			},
			'src/card/index.js': `import './style.css'; console.log(1);`,
			'src/card/style.css': rule('card'),
			'src/app.js': `import('./screen/index.js');`,
			'src/screen/index.js': `import './style.css'; console.log(2);`,
			'src/screen/style.css': rule('screen'),
		});
		const options = { blocks: 'src', entries: ['src/app.js'] };
		expect(await driver.build(root, { entries: {}, splitting: true, options })).toEqual({
			errors: [],
			warnings: [],
		});
		const sheets = ['card/style-index.css', 'app.css'];
		expect(sheets.map((file) => classesIn(root, file))).toEqual([['card'], ['screen']]);
	},
);
