// Builds one project with wp-scripts and with the command, and compares what a browser makes of both.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../harness/browser.js';
import { peer, wpScriptsBin } from '../harness/peers.js';
import { createProject, writeTree } from '../harness/project.js';
import { build, evaluate, readFolder } from './command.js';

const STORE = 'node_modules/.pnpm';

/** Enough of them that some digests start with a digit or hold a `+` or a `/`. */
const MANY = Array.from({ length: 400 }, (_, index) => `p.n${index} { order: ${index} }`).join(
	'\n',
);

const VALUES = `#FF0000; #FFFFFF; #007CBA; white; blue; Large; rgb(0, 124, 186); hsl(0, 0%, 100%);
	rgba(0, 0, 0, 0.5); transparent; 0.50rem; 0px; 16px; 500ms; 10ms; 0.3s; 100%; 007; 1.0; 0 1px  2px #000000;
	'Open Sans', serif; calc(100% - 0.5em); var(--a, #ffffff); 16 / 9`
	.split(/;\s+/)
	.map((value, index) => `v${index}: ${value}`)
	.join('; ');

const MODULES = {
	'src/modules.js': `
		import card from './card.module.scss';
		import * as namespace from './base.module.css';
		import { default as many } from './deep/é many.modules.css';
		import values from './values.icss.scss';
		import plain from './values.module.css';
		import apart from './style.module.scss';
		import kit from 'kit/kit.module.css';
		const required = require('./base.module.css');
		window.result = { card, namespace: { ...namespace }, required: { ...required }, many, values, plain, apart, kit };`,
	'src/card.module.scss': `
		@import './inlined.css';
		@value gap: 4px;
		@value brand from './base.module.css';
		.title { composes: base from './base.module.css'; composes: wide from global; margin-left: gap; color: brand; &-big { font-size: 30px } }
		.sub { composes: title; animation: 1s paused spin; :global(.wide) & { top: 1px } }
		.packaged { composes: boxed from 'kit/kit.module.css' }
		#main, .sm\\:flex, .\\31 0, .größe { top: 2px }
		@keyframes spin { to { top: 3px } }
		:export { count: 3 }`,
	'src/inlined.css': '.inlined { top: 4px }',
	'src/base.module.css':
		'@value brand: red;\n.base { padding-left: 1px } .empty {} @media print { .remark { /* later */ } }',
	'src/deep/é many.modules.css': MANY,
	'src/values.icss.scss': `$w: 10px; $c: #336699; :export { width: $w * 2; brand: $c; ${VALUES} } .kept { top: 5px }`,
	'src/values.module.css': `:export { ${VALUES} }`,
	'src/style.module.scss': '.apart { top: 6px }',
};

const PACKAGES = {
	[`${STORE}/kit@1/node_modules/kit/package.json`]: { name: 'kit', sass: 'main.scss' },
	[`${STORE}/kit@1/node_modules/kit/main.scss`]: `@use 'tokens/colors'; .kit { color: colors.$brand }`,
	[`${STORE}/kit@1/node_modules/kit/kit.css`]: `@import 'tokens/reset.css'; .kit-css { background: url(~tokens/t.png) }`,
	[`${STORE}/kit@1/node_modules/kit/kit.module.css`]: '.boxed { top: 7px }',
	[`${STORE}/tokens@2/node_modules/tokens/package.json`]: { name: 'tokens' },
	[`${STORE}/tokens@2/node_modules/tokens/_colors.scss`]: '$brand: #123456;',
	[`${STORE}/tokens@2/node_modules/tokens/reset.css`]: '.reset { top: 8px }',
	[`${STORE}/tokens@2/node_modules/tokens/t.png`]: 'T',
	'node_modules/tokens/_colors.scss': '$brand: #654321;',
	'node_modules/folder/package.json': { style: 'dist/folder.css' },
	'node_modules/folder/dist/folder.css': '.folder { top: 9px }',
};
const LINKS = {
	'node_modules/kit': `${STORE}/kit@1/node_modules/kit`,
	[`${STORE}/kit@1/node_modules/tokens`]: `${STORE}/tokens@2/node_modules/tokens`,
};

const SHEETS = {
	'src/index.js': `
		import './first.css'; import './second.css'; import './again'; import 'kit/kit.css';
		import './main.scss'; import './indented.sass'; import './urls.css'; import './style.scss'; import './modules';`,
	'src/again.js': `import './first.css'; import './third.pcss';`,
	'src/first.css': '.order { top: 1px; left: 1px }',
	'src/second.css': '\uFEFF.order { top: 2px } .text::before { content: "é→" }',
	'src/third.pcss': `@charset "utf-8";\n@import url(./parts/screen.css) screen; @import "./parts/print.css" print;`,
	'src/parts/screen.css': '\uFEFF.screen { top: 1px }',
	'src/parts/print.css': '.screen { top: 2px }',
	'src/main.scss': `
		@use '/src/parts/root';
		@use 'kit';
		@use '../node_modules/folder';
		@import 'parts/both', 'parts/plain', 'parts/latin';
		@each $n in 1, 2, 3, 4, 5, 6, 7, 8 { .dark#{$n} { color: darken(#fff, $n * 7%) } }
		.old { width: (10px / 4); user-select: none; float: left; background-position: 25% 0; border-radius: 1px 2px 3px 4px }
		.nest { color: red; & { color: blue } color: green }
		.layer { transform: translateX(5px); box-shadow: 1px 2px red; mask: url(./img/i.svg#a) }`,
	'src/parts/_root.scss': '.root { top: 10px }',
	'src/parts/_both.scss': '.both { top: 1px }',
	'src/parts/_both.import.scss': '.both { top: 2px }',
	'src/parts/plain.css': '.plain { top: 11px }',
	'src/parts/_latin.scss': '.latin { top: 12px; background: url(./img/a.png) }',
	'src/indented.sass': '.indented\n  margin: 1px 2px 3px 4px',
	'src/urls.css': `
		.u1 { background: url(/src/img/a.png) }
		.u2 { background: url( "img/a b.png" ), url(img/a%20b.png), url(img/a\\ b.png) }
		.u3 { background: image-set("./img/a.png" 1x, url(./img/a%20b.png) 2x) }
		.u4 { --image: url(./img/a.png); background: var(--image) }
		.u5 { background: url(./img/a.png?v=2), url("data:image/gif;base64,R0lG") }
		.u6 { cursor: url(./img/hand.cur), pointer }`,
	'src/img/a.png': 'A',
	'src/img/a b.png': 'A B',
	'src/img/hand.cur': 'HAND',
	'src/img/i.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
	'src/style.scss': '.front { margin-left: 3px }',
	'src/look/style.scss': '.look { margin-left: 4px; background: url(../img/a.png) }',
	'src/look/editor.scss': '.editor { margin-left: 5px }',
};

let browser;
let page;
beforeAll(async () => {
	browser = await launchBrowser();
	page = await browser.newPage();
});
afterAll(() => browser?.close());

/** The style that each class and id of a stylesheet computes to. A file's URL stands as its content. */
async function effectsOf(root, file) {
	const link = `<link rel="stylesheet" href="${pathToFileURL(join(root, file)).href}">`;
	writeTree(root, { 'page.html': `<!doctype html><meta charset="utf-8">${link}` });
	const css = readFileSync(join(root, file), 'utf8').replace(
		/\/\*.*?\*\/|url\(.*?\)|"[^"]*"/gis,
		'',
	);
	const selectors = [...new Set(css.match(/(?<![\w:-])[.#][a-z_][\w-]*(?=[^{};]*\{)/gi))].sort();

	await page.goto(pathToFileURL(join(root, 'page.html')).href);
	const effects = await page.evaluate((names) => {
		const styleOf = (selector) => {
			const element = document.body.appendChild(document.createElement('div'));
			element.setAttribute(selector[0] === '#' ? 'id' : 'class', selector.slice(1));
			const style = element.computedStyleMap();
			const values = Array.from(style, ([name, value]) => `${name}: ${[...value].join()}`);
			return [...values, getComputedStyle(element, '::before').content];
		};
		const plain = new Set(styleOf('.unstyled'));
		const isSet = (value) => !plain.has(value) && !value.startsWith('--');
		return names.map((name) => [name, styleOf(name).filter(isSet).join('; ')]);
	}, selectors);

	const contentOf = (_, url) =>
		createHash('sha1')
			.update(readFileSync(new URL(url)))
			.digest('hex');
	return Object.fromEntries(
		effects
			.filter(([, style]) => style)
			.map(([name, style]) => [name, style.replace(/url\("(file:.*?)"\)/g, contentOf)]),
	);
}

/** Builds with both tools, and compares the stylesheets that match `compared`. */
async function expectSame(root, mode, entries, compared = /\.css$/) {
	const command = mode === 'production' ? ['build'] : ['start', '--no-watch'];
	const { status, stdout, stderr } = spawnSync(
		process.execPath,
		[wpScriptsBin(), ...command, ...entries, '--output-path=theirs'],
		{
			cwd: root,
			encoding: 'utf8',
			env: { ...process.env, NODE_ENV: mode, NODE_PATH: join(peer('wp-scripts'), 'node_modules') },
		},
	);
	if (status !== 0) throw new Error(stdout + stderr);
	const theirs = readFolder(join(root, 'theirs'));
	const ours = build(root, ...entries, `--mode=${mode}`);

	const stylesheetsIn = (files) => Object.keys(files).filter((file) => compared.test(file));
	const stylesheets = stylesheetsIn(theirs);
	expect(stylesheetsIn(ours)).toEqual(stylesheets);

	const values = evaluate(theirs['index.js'], { self: {} });
	expect(evaluate(ours['index.js'])).toEqual(values);

	for (const file of stylesheets) {
		const expected = await effectsOf(root, `theirs/${file}`);
		expect(expected).not.toEqual({});
		expect({ [file]: await effectsOf(root, `build/${file}`) }).toEqual({ [file]: expected });
	}
	return { stylesheets, values };
}

test.each(['production', 'development'])(
	"in %s, stylesheets have wp-scripts' names and effects, and CSS modules its values",
	async (mode) => {
		const root = createProject({
			'package.json': { name: 'acme', wpAssets: { compat: 'wp-scripts' } },
			...MODULES,
			...PACKAGES,
			...SHEETS,
		});
		for (const [link, target] of Object.entries(LINKS)) {
			mkdirSync(dirname(join(root, link)), { recursive: true });
			symlinkSync(join(root, target), join(root, link), 'junction');
		}
		const entries = [
			'index=src/index.js',
			'a/look=src/look/style.scss',
			'editor=src/look/editor.scss',
		];
		const { stylesheets, values } = await expectSame(root, mode, entries);
		expect(stylesheets).toContain('a/style-look-rtl.css');
		expect(Object.keys(values.many)).toHaveLength(400);
	},
);

test("a webpack config's settings for stylesheets have the same effects", async () => {
	const root = createProject({
		'package.json': { name: 'acme', wpAssets: { compat: 'wp-scripts' } },
		'postcss.config.js': 'module.exports = { plugins: [] };',
		'webpack.config.js': `
			const config = require('@wordpress/scripts/config/webpack.config');
			for (const use of config.module.rules.flatMap((rule) => rule.use ?? [])) {
				if (/\\bsass-loader/.test(use.loader)) {
					use.options.additionalData = '@use "@styles/sizes" as *;';
					use.options.sassOptions.loadPaths = ['shared'];
				}
				if (/\\bcss-loader/.test(use.loader)) {
					use.options.modules.localIdentName = '[path][name]__[local]--[hash:base64:5]';
					use.options.modules.exportLocalsConvention = 'camelCase';
				}
			}
			for (const rule of config.module.rules) {
				if (rule.test.test('a.png')) rule.generator.filename = 'img/[name][ext]';
				if (rule.test.test('a.woff2')) Object.assign(rule, { type: 'asset/inline', generator: undefined });
			}
			config.resolve.alias = { '@styles': __dirname + '/src/styles', pictures: __dirname + '/art', theme$: 'kit/dark.css' };
			config.plugins.find((plugin) => plugin.constructor.name === 'MiniCssExtractPlugin').options.filename = 'css/[name].css';
			config.optimization.splitChunks.cacheGroups.editor = { type: 'css/mini-extract', test: /editor\\.scss$/, name: 'editor', chunks: 'all', enforce: true };
			module.exports = { ...config, entry: { index: './src/index.js', other: './src/other.js' } };`,
		'src/index.js': `
			import names from './ui/box.module.css'; import './main.scss'; import './late.css'; import './ui/editor.scss';
			window.result = names;`,
		'src/other.js': `import './editor.scss';`,
		'src/editor.scss': '.editor { left: $gap }',
		'src/ui/editor.scss': '.ui-editor { left: $gap * 2 }',
		'src/ui/box.module.css': `@import '../styles/global.css'; .big-title_2x, .HTMLBox { top: 1px }`,
		'src/main.scss': `@use 'loaded'; @use '@styles/more'; .main { top: $gap; background: url(pictures/a.png) }`,
		'src/late.css': `
			@import 'theme';
			.late { top: 2px; background: url(~pictures/a.png), url(./f.woff2) }
			@IMPORT '@styles/late.css?v=1';`,
		'src/f.woff2': 'FONT',
		'src/styles/_sizes.scss': '$gap: 3px;',
		'src/styles/_more.scss': '.more { top: 4px }',
		'src/styles/global.css': '.global { top: 5px }',
		'src/styles/late.css': '.late { top: 6px; left: 6px }',
		'shared/_loaded.scss': '.loaded { top: 7px }',
		'art/a.png': 'A',
		'node_modules/kit/dark.css': '.dark { top: 8px }',
	});
	// wp-scripts leaves the RTL twins in the old place, where their URLs lead nowhere.
	const { stylesheets, values } = await expectSame(root, 'production', [], /^css\/\w+\.css$/);
	expect(stylesheets).toEqual(['css/editor.css', 'css/index.css']);
	expect(values.htmlBox).toMatch(/^src-ui-box-module__HTMLBox--\w{5}$/);
	expect(readFolder(join(root, 'build/img'))).toEqual({ 'a.png': 'A' });
});
