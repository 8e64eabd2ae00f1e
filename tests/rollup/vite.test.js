import { join } from 'node:path';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { readWithoutVersions } from '../conformance/manifests.js';
import { createProject, listFiles, readManifests, writeTree } from '../harness/project.js';
import { read, useRunner, USES_I18N, USES_STORE } from './setup.js';

const run = useRunner();
const version = '<version>';
const NAMES = {
	entryFileNames: '[name].js',
	chunkFileNames: '[name].js',
	assetFileNames: '[name][extname]',
};

/** Returns the warnings. */
async function vite(root, options, { input = 'src/index.js', output, ...settings } = {}) {
	const warnings = [];
	const onwarn = ({ code, message }) => code === 'PLUGIN_TIMINGS' || warnings.push(message);
	await build({
		root,
		configFile: false,
		logLevel: 'silent',
		plugins: [wpAssets(options)],
		build: {
			outDir: 'build',
			...settings,
			rolldownOptions: { onwarn, ...(!settings.lib && { input, output: { ...NAMES, ...output } }) },
		},
	});
	return warnings;
}

const entriesOf = (root) => readManifests(join(root, 'build'))['entries.php'].entries;
const filesOf = (list = []) => list.map(({ file }) => file);

test('kind: script makes a classic script, with no preloading and no warning', async () => {
	const root = createProject({
		'src/index.js': `import('@wordpress/url').then((url) => report(url.addQueryArgs()));`,
	});
	expect(await vite(root, { kind: 'script' })).toEqual([]);
	expect(await run(root, 'index.js')).toBe('url');
	expect(read(root, 'build/index.js').length).toBeLessThan(260);
});

test('TypeScript and JSX give the handles of what is left after compiling', async () => {
	const root = createProject({
		'src/index.tsx': `/* wp:polyfill */\nimport type { A } from '@wordpress/data';\nconst a: A = <p key="k" />;\nreport(a);`,
	});
	await vite(root, {}, { input: 'src/index.tsx', output: { format: 'iife' } });
	expect(readManifests(join(root, 'build'))['index.asset.php'].dependencies).toEqual([
		'react-jsx-runtime',
		'wp-polyfill',
	]);
	expect(await run(root, 'index.js')).toBe('jsx p k');
});

test('each stylesheet goes to its entry: own, shared, lazy and alone, but not one taken by URL', async () => {
	const root = createProject({
		'src/a.js': `import './shared.css';\nimport './a.css';\nimport url from './frame.css?url';
			import('./lazy.js').then(() => report([url.split('/').pop(), getComputedStyle(document.body).order]));`,
		'src/b.js': `import './shared.css';\nimport('./later.css');\n${USES_STORE}`,
		'src/lazy.js': `import './lazy.css';\nconsole.log('lazy');`,
		'src/lazy.css': 'body{order:7}',
		...Object.fromEntries(
			['a', 'shared', 'frame', 'later', 'admin'].map((name) => [
				`src/${name}.css`,
				`.${name}{color:red}`,
			]),
		),
	});
	const input = { a: 'src/a.js', b: 'src/b.js', 'admin/screen': 'src/admin.css' };
	expect(await vite(root, { entryManifest: true }, { input })).toEqual([]);

	const styles = Object.entries(entriesOf(root)).map(([name, entry]) => [
		name,
		filesOf(entry.styles).map((file) => /\w+/.exec(read(root, `build/${file}`))[0]),
		entry.lazy.filter((file) => file.endsWith('.css')),
	]);
	expect(styles).toEqual([
		['a', ['shared', 'a'], ['lazy.css']],
		['admin/screen', ['admin'], []],
		['b', ['shared'], ['later.css']],
	]);
	expect(await run(root, 'a.js', 'module')).toEqual(['frame.css', '7']);
});

test.for([true, false])(
	'an edit to CSS alone gives a classic script a new version (cssCodeSplit: %s)',
	async (cssCodeSplit) => {
		const root = createProject({ 'src/index.js': `import './style.css';\n${USES_I18N}` });
		const versions = [];
		for (const color of ['red', 'blue']) {
			writeTree(root, { 'src/style.css': `a{color:${color}}` });
			await vite(root, { entryManifest: true }, { cssCodeSplit, output: { format: 'iife' } });
			versions.push(readManifests(join(root, 'build'))['index.asset.php'].version);
		}
		expect(versions[0]).not.toBe(versions[1]);
		expect(filesOf(entriesOf(root).index.styles)).toEqual(cssCodeSplit ? [] : ['style.css']);
		expect(await run(root, 'index.js')).toBe('[Hello]');
	},
);

test('a module whose lazy chunk shares its code runs once', async () => {
	const root = createProject({
		'src/index.js': `import { count } from './shared.js';
			Object.runs = (Object.runs ?? 0) + 1;
			import('./lazy.js').then((lazy) => lazy.next()).then((next) => report([Object.runs, next, count()]));`,
		'src/lazy.js': `import { count } from './shared.js';\nexport const next = () => import('./last.js').then(count);`,
		'src/last.js': `console.log('last');`,
		'src/shared.js': `let calls = 0;\nexport const count = () => ++calls;`,
	});
	expect(await vite(root)).toEqual([]);
	expect(await run(root, 'index.js', 'module')).toEqual([1, 1, 2]);
});

test('lib mode builds a library whose imports stay bare', async () => {
	const root = createProject({
		'src/index.js': `import { __ } from '@wordpress/i18n';\nexport const hi = () => __('Hi', 'acme');`,
	});
	const lib = {
		entry: 'src/index.js',
		name: 'Acme',
		formats: ['es', 'cjs', 'umd'],
		fileName: (format) => `${format}.js`,
	};
	expect(await vite(root, { kind: 'library' }, { lib })).toEqual([]);

	const asset = { dependencies: ['wp-i18n'], version };
	expect(readWithoutVersions(join(root, 'build'))).toEqual({
		'es.asset.php': asset,
		'cjs.asset.php': asset,
		'umd.asset.php': asset,
	});
	expect(read(root, 'build/es.js')).toMatch(/^import \{ __.* from "@wordpress\/i18n"/);
	expect(read(root, 'build/cjs.js')).toMatch(/require\(.@wordpress\/i18n.\)/);
	expect(read(root, 'build/umd.js')).toMatch(/require\(.@wordpress\/i18n.\).*\.window\.wp\.i18n/);
});

test('lib mode builds a classic script too', async () => {
	const root = createProject({ 'src/index.js': USES_I18N });
	await vite(root, { kind: 'script' }, { lib: { entry: 'src/index.js', name: 'Acme' } });
	expect(listFiles(join(root, 'build'))).toEqual(['acme.iife.asset.php', 'acme.iife.js']);
	expect(await run(root, 'acme.iife.js')).toBe('[Hello]');
});

test('a build for Node is left alone', async () => {
	const root = createProject({ 'src/index.js': `export { join } from 'node:path';` });
	await vite(root, {}, { ssr: true });
	expect(listFiles(join(root, 'build'))).toEqual(['index.js']);
});
