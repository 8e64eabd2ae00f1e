import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { createProject, readManifests } from '../harness/project.js';
import { build, evaluate, failedBuild, readFolder, runJson } from './command.js';

const BUILD = 'https://example.org/build/';

function inPage(code) {
	const currentScript = { tagName: 'SCRIPT', src: `${BUILD}index.js?ver=1` };
	const document = { currentScript, baseURI: 'https://example.org/post/' };
	return evaluate(code, { document, wp: { i18n: { __: (text) => text } } });
}

test('contexts and addresses come to what they do with wp-scripts', async () => {
	const root = createProject({
		'src/index.js': `
			const parts = require.context('./parts', true, /\\.js$/)
			require.context('./parts/', false, /\\.scss$/).keys().length
			const all = require.context(
				'./parts/deep',
			);
			const pictures = require.context('./', false, /\\.png$/i);
			let missing;
			try { parts('./none.js'); } catch (error) { missing = error.code; }
			if (module.hot) module.hot.accept();
			window.result = require.context('./parts', false, /a\\.js$/, 'eager')('./a.js').then((late) => ({
				parts: parts.keys().map((key) => [key, parts(key).default]),
				all: all.keys(),
				missing,
				late: late.default,
				pictures: pictures.keys().map(pictures),
				required: require('./dot.png'),
				url: new URL('./dot.png', import.meta.url).href,
				bare: new URL('dot.png', import.meta.url).href,
				publicPath: __webpack_public_path__,
			}));`,
		'src/dot.png': 'PNG',
		'src/parts/a.js': `import { __ } from '@wordpress/i18n'; export default __('A');`,
		'src/parts/B "2".js': `export default 'B';`,
		'src/parts/.hidden.js': `export default 'hidden';`,
		'src/parts/look.scss': '.look { top: 0 }',
		'src/parts/deep/index.js': `export default 'deep';`,
		'src/parts/deep/data.json': [1],
	});
	execFileSync(process.execPath, [wpScriptsBin(), 'build', '--output-path=theirs'], {
		cwd: root,
		env: {
			...process.env,
			NODE_ENV: 'production',
			NODE_PATH: join(peer('wp-scripts'), 'node_modules'),
		},
	});
	const theirs = readFolder(join(root, 'theirs'));
	const ours = build(root);

	expect(Object.keys(ours)).toEqual(Object.keys(theirs));
	expect(JSON.stringify(await inPage(ours['index.js']), null, 1)).toBe(
		JSON.stringify(await inPage(theirs['index.js']), null, 1),
	);
	expect(ours['index.css'].trim()).toBe('.look{top:0}');
	expect(readManifests(join(root, 'build'))['index.asset.php'].dependencies).toEqual(['wp-i18n']);
});

test.for(['data.wasm', 'plain.css', 'icon.svg'])('new URL() copies %s as it is', (name) => {
	const root = createProject({
		[`src/${name}`]: '<not parsed',
		'src/index.js': `window.result = new URL('./${name}#part', import.meta.url).href;`,
	});
	const files = build(root);
	const [path, fragment] = inPage(files['index.js']).replace(BUILD, '').split('#');
	expect(Object.keys(files)).toEqual(['index.asset.php', 'index.js', path]);
	expect([files[path], fragment]).toEqual(['<not parsed', 'part']);
});

test('in a module, an address that names no file to copy is left alone', () => {
	const root = createProject({
		'src/block.json': { name: 'acme/a', viewScriptModule: 'file:./view.js' },
		'src/view.js': `alert([
				new URL('https://example.org/a.png', import.meta.url),
			new URL(/* webpackIgnore: true */ './later.png', import.meta.url),
			]);`,
	});
	expect(build(root)['view.js'].match(/import\.meta\.url/g)).toHaveLength(2);
});

test('setting the public path moves what is imported after it', () => {
	const root = createProject({
		'src/a.png': 'PNG',
		'src/path.js': `__webpack_public_path__ = 'https://cdn.example.org/';`,
		'src/index.js': `import './path'; import url from './a.png'; window.result = url;`,
	});
	expect(inPage(build(root)['index.js'])).toMatch(/^https:\/\/cdn\.example\.org\/images\/a\./);
});

test.for([`require.context('./none')`, `new URL('./none.png', import.meta.url)`])(
	'%s is an error at its line',
	(form) => {
		const root = createProject({ 'src/index.tsx': `type A = {\n};\n\nalert(${form});` });
		expect(failedBuild(root)).toMatchObject([
			{ code: 'unresolved-import', file: 'src/index.tsx', line: 4 },
		]);
	},
);

test('a context that is known only when the script runs is a warning', () => {
	const root = createProject({ 'src/index.js': 'alert(require.context(window.folder));' });
	expect(runJson(root, ['build']).findings).toMatchObject([
		{ severity: 'warning', file: 'src/index.js' },
	]);
});

test("no script tells the path of its source on the builder's machine", () => {
	const root = createProject({
		'src/block.json': {
			name: 'acme/a',
			editorScript: 'file:./a.js',
			viewScriptModule: 'file:./b.js',
		},
		'src/a.js': 'alert([import.meta.url, __dirname, __filename]);',
		'src/b.js': 'alert(import.meta.url);',
	});
	const files = build(root);
	expect(Object.values(files).join()).not.toContain(root);
	expect(files['b.js']).toContain('import.meta.url');
});
