import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { AnyMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import {
	blockFiles,
	build,
	evaluate,
	failedBuild,
	PACKAGE,
	readFolder,
	runJson,
} from './command.js';

/** A project whose script imports the first of these files. */
function styled(files) {
	const first = Object.keys(files)[0].replace('src/', './');
	return createProject({ 'src/index.js': `import '${first}';`, ...files });
}

const cssOf = (files) => build(styled(files))['index.css'].trim();

test("an RTL twin is RTLCSS's, also for declarations that repeat", () => {
	const rule = `margin: 1px 2px 3px 4px; float: LEFT; padding-left: env(safe-area-inset-left) !important;
		--left: 1px; border-radius: 1px /* top */ 2px; transform: translateX(2px); color: red`;
	const css = `.a { ${rule} } @media print { .b { ${rule} } }`;
	const rtlcss = createRequire(join(PACKAGE, 'package.json'))('rtlcss');
	expect(build(styled({ 'src/a.css': css }))['index-rtl.css'].trim()).toBe(
		cssOf({ 'src/a.css': rtlcss.process(css) }),
	);
});

describe("an entry's stylesheets", () => {
	test('style.* goes apart, the rest keeps the order of the imports, and each has an RTL twin', () => {
		const files = build(
			createProject({
				'src/index.js': `import './z.css'; import './inner'; import './style.scss'; import './a.sass';`,
				'src/inner.js': `import './m.pcss';`,
				'src/z.css': '.z { float: left }',
				'src/m.pcss': '.m { /* rtl:ignore */ float: left }',
				'src/a.sass': '.a\n  top: 0',
				'src/style.scss': '.s { padding: 1px 2px 3px 4px }',
			}),
		);
		expect(files).toEqual({
			'index.asset.php': expect.any(String),
			'index.js': expect.any(String),
			'index.css': '.z{float:left}\n.m{/* rtl:ignore */float:left}\n.a{top:0}\n',
			'index-rtl.css': '.z{float:right}\n.m{float:left}\n.a{top:0}\n',
			'style-index.css': '.s{padding:1px 2px 3px 4px}\n',
			'style-index-rtl.css': '.s{padding:1px 4px 3px 2px}\n',
		});
	});

	test('an RTL directive that is never ended holds only for its own file', () => {
		const files = build(
			createProject({
				'src/index.js': `import './a.css'; import './b.scss';`,
				'src/a.css': '/* rtl:begin:ignore */ .a { left: 0 }',
				'src/b.scss': '.b { left: 0 }',
			}),
		);
		expect(files['index-rtl.css']).toBe('.a{left:0}\n.b{right:0}\n');
	});

	test('two blocks that import one style.scss both get it', () => {
		const shared = `import '../style.scss'; import './editor.scss';`;
		const root = createProject({
			...blockFiles('a'),
			...blockFiles('b'),
			'src/a/index.js': shared,
			'src/b/index.js': shared,
			'src/style.scss': '.both { top: 0 }',
		});
		expect(build(root)).toMatchObject({
			'a/style-index.css': '.both{top:0}\n',
			'b/style-index.css': '.both{top:0}\n',
		});
	});

	test('a style field is built with no script', () => {
		const root = createProject({
			'src/a/block.json': { name: 'acme/a', style: 'file:./style.scss' },
			'src/a/style.scss': '.a { left: 0 }',
		});
		const files = build(root);
		expect(Object.keys(files)).toEqual([
			'a/block.json',
			'a/style-rtl.css',
			'a/style.css',
			'blocks-manifest.php',
		]);
		expect(JSON.parse(files['a/block.json']).style).toBe('file:./style.css');
	});

	test('imports of other sites move to the top, and local ones are inlined', () => {
		const css = cssOf({
			'src/a.css': `@charset "utf-8"; @import "./parts/b.css" print; @import "~kit"; .a { top: 0 }`,
			'src/parts/b.css': '.b { top: 0 }',
			'src/c.css': '@import url("https://example.org/f.css"); .c { top: 0 }',
			'src/index.js': `import './a.css'; import './c.css';`,
			'node_modules/kit/package.json': { main: 'index.js', style: 'kit.css' },
			'node_modules/kit/kit.css': '.kit { top: 0 }',
		});
		expect(css).toBe(
			'@import url(https://example.org/f.css);\n@media print{.b{top:0}}.kit{top:0}.a{top:0}\n.c{top:0}',
		);
	});

	test.each(['--mode=development', '--source-maps'])(
		'with %s the map leads to the Sass partial',
		(flag) => {
			const root = styled({
				'src/a.scss': `@use 'part';`,
				'src/_part.scss': '\n\n.part { top: 0 }',
				'src/first.css': '.first {\n top: 1px }',
				'src/index.js': `import './first.css'; import './a.scss';`,
			});
			const files = build(root, flag);
			const lines = files['index.css'].split('\n');
			const line = lines.findIndex((text) => text.startsWith('.part')) + 1;
			expect(
				originalPositionFor(new AnyMap(files['index.css.map']), { line, column: 0 }),
			).toMatchObject({ source: '../src/_part.scss', line: 3 });
			expect(files['index.css.map']).not.toContain(root);
		},
	);
});

test('minifying keeps what a browser reads, also beside hacks and prefixed twins', () => {
	const kept =
		'.a{backdrop-filter:blur(2px);-webkit-backdrop-filter:blur(2px);*zoom:1;--empty: ;content:"a  b"}';
	expect(
		cssOf({
			'src/a.css': `/* Note */\n/*! Licence */\n${kept.replaceAll(';', ';\n\t')}\n.b ,\n.c :hover { top : 0 !important ; }`,
		}),
	).toBe(`/*! Licence */${kept}.b,.c :hover{top:0!important}`);
});

test.each([
	['a { color: rgb(0%, 45.0063251107%, 62.9411764706%) }', 'a{color:#0073a1}'],
	['a { --steps: [0.5, 1] }', 'a{--steps:[0.5,1]}'],
	['a { margin: -0.5em\n\t10.5px 0.25rem 0 }', 'a{margin:-.5em 10.5px .25rem 0}'],
	[
		'a { top: calc(1px - 0.5px); color: rgba(0, 0, 0, 0.5) }',
		'a{top:calc(1px - .5px);color:rgba(0,0,0,.5)}',
	],
	[
		'a { content: "0.5,  b", url(data:,0.5, x), var(--a, ) }',
		'a{content:"0.5,  b",url(data:,0.5, x),var(--a, )}',
	],
	[
		'a > b + [c="d > e"],\n f  g:nth-child(2n + 1) { top: 0 }',
		'a>b+[c="d > e"],f g:nth-child(2n+1){top:0}',
	],
	['.\\31  > b { top: 0 }', '.\\31  > b{top:0}'],
	[
		'@media print, (min-width: 1px) and (hover) { a { top: 0 } }',
		'@media print,(min-width:1px) and (hover){a{top:0}}',
	],
])('minifying shortens %j', (css, expected) => {
	expect(cssOf({ 'src/a.css': css })).toBe(expected);
});

test('what a style.* file imports or composes from goes with it', () => {
	const files = build(
		createProject({
			'postcss.config.js': 'module.exports = {};',
			'src/index.js': `import './style.css'; import names from './style.module.css'; alert(names);`,
			'src/style.css': `@import './base.css';`,
			'src/base.css': '.base { top: 0 }',
			'src/style.module.css': `.a { composes: b from './b.module.css' }`,
			'src/b.module.css': '.b { top: 1px }',
		}),
	);
	expect(files['style-index.css']).toMatch(/\.base\{top:0\}.*\.b_b_\w+\{top:1px\}/s);
	expect(files).not.toHaveProperty(['index.css']);
});

describe('compat', () => {
	const WP_SCRIPTS = { devDependencies: { '@wordpress/scripts': '^35.0.0' } };

	test.each([
		['false', { ...WP_SCRIPTS, wpAssets: { compat: false } }, ['look'], /^a_a_\w{8}$/],
		['declared', { wpAssets: { compat: 'wp-scripts' } }, ['style-look'], /^\w{20}$/],
		['inferred', WP_SCRIPTS, ['style-look'], /^\w{20}$/],
	])(
		"where it is %s, it names a stylesheet entry and a module's classes",
		(_, manifest, stems, className) => {
			const root = createProject({
				'package.json': manifest,
				'src/index.js': `import a from './a.module.css'; import './b.module.css'; window.result = a.a;`,
				'src/a.module.css': '.a { top: 0 }',
				'src/b.module.css': '.b { top: 0 }',
				'src/style.scss': '.look { left: 0 }',
				'src/card/block.json': { name: 'acme/card', style: 'file:./style.scss' },
				'src/card/style.scss': '.card { top: 0 }',
			});
			const files = build(root, 'src/index.js', 'look=src/style.scss');
			expect(evaluate(files['index.js'])).toMatch(className);
			expect(
				Object.fromEntries(Object.entries(files).filter(([file]) => /look|card.*css/.test(file))),
			).toEqual({
				'card/style.css': '.card{top:0}\n',
				'card/style-rtl.css': '.card{top:0}\n',
				'look.asset.php': expect.any(String),
				...Object.fromEntries(
					stems.flatMap((stem) => [
						[`${stem}.css`, '.look{left:0}\n'],
						[`${stem}-rtl.css`, '.look{right:0}\n'],
					]),
				),
			});
		},
	);
});

test('the settings alias and rtl apply', () => {
	const root = styled({
		'src/a.scss': `@use '@/part'; @import '@/plain.css'; .a { left: 0; mask: url(@/i.svg) }`,
		'package.json': { wpAssets: { alias: { '@': './lib' }, rtl: false } },
		'lib/_part.scss': '.part { top: 0 }',
		'lib/plain.css': '.plain { top: 1px }',
		'lib/i.svg': '<svg/>',
	});
	expect(build(root)).toEqual({
		'index.asset.php': expect.any(String),
		'index.js': expect.any(String),
		'index.css': `.plain{top:1px}.part{top:0}.a{left:0;mask:url(data:image/svg+xml;base64,${btoa('<svg/>')})}\n`,
	});
});

describe('Sass', () => {
	const KIT = {
		'node_modules/@acme/kit/package.json': {
			sass: 'main.scss',
			exports: { './named': { sass: './lib/_hidden.scss' }, '.': { sass: './main.scss' } },
		},
		'node_modules/@acme/kit/main.scss': '.found { top: 0 }',
		'node_modules/@acme/kit/lib/_hidden.scss': '.found { top: 0 }',
		'node_modules/plain/package.json': { main: 'index.js' },
		'node_modules/plain/_index.scss': '.found { top: 0 }',
		'shared/_part.scss': '.found { top: 0 }',
	};

	test.each([
		'@import "~@acme/kit/lib/hidden";',
		'@use "@acme/kit/lib/hidden";',
		'@use "@acme/kit/named";',
		'@use "@acme/kit";',
		'@use "pkg:@acme/kit";',
		'@use "plain";',
		'@use "shared/part";',
	])('finds %s', (source) => {
		expect(cssOf({ 'src/a.scss': source, ...KIT })).toBe('.found{top:0}');
	});

	test('takes old division, text that is not ASCII, and output larger than a pipe holds', () => {
		const css = cssOf({
			'src/a (é).scss':
				'$w: 6px; @for $i from 1 through 9000 { .n#{$i} { top: ($w/2) * $i } } .é { content: "→" }',
		});
		expect(css).toMatch(/^\.n1\{top:3px\}.*\.n9000\{top:27000px\}\.é\{content:"→"\}$/s);
	});

	test('an error names the partial and its line', () => {
		const root = styled({ 'src/a.scss': `@use 'part';`, 'src/_part.scss': '\n.a { top: $gone }' });
		expect(failedBuild(root)).toMatchObject([
			{
				code: 'sass',
				message: 'Undefined variable. At: $gone',
				file: 'src/_part.scss',
				line: 2,
				chain: ['src/a.scss', 'src/_part.scss'],
			},
		]);
	});

	test('@warn is a warning', () => {
		expect(runJson(styled({ 'src/a.scss': '@warn "Careful";' }), ['build'])).toMatchObject({
			status: 0,
			findings: [{ severity: 'warning', message: 'Careful', file: 'src/a.scss' }],
		});
	});
});

describe('CSS modules', () => {
	const MODULES = {
		'src/index.js': `import names from './card #1.module.scss'; window.result = names;`,
		'src/card #1.module.scss': `.title { composes: base from './base.module.css'; left: 0; :global(.wide) & { top: 0 } } :export { gap: 4px }`,
		'src/base.module.css': '.base { color: red }',
	};

	test('export their names, after those that they compose from', () => {
		const files = build(createProject(MODULES));
		const names = evaluate(files['index.js']);
		const [title, base] = names.title.split(' ');
		expect(names.gap).toBe('4px');
		expect(files['index.css']).toBe(
			`.${base}{color:red}\n.${title}{left:0}.wide .${title}{top:0}\n`,
		);
	});

	test("have the same names in any folder, and others than another plugin's", () => {
		const names = (name) =>
			evaluate(build(createProject({ ...MODULES, 'package.json': { name } }))['index.js']).title;
		expect(names('one')).toBe(names('one'));
		expect(names('one')).not.toBe(names('two'));
	});

	test('that compose from each other are an error', () => {
		const root = styled({
			'src/a.module.css': `.a { composes: b from './b.module.css' }`,
			'src/b.module.css': `.b { composes: a from './a.module.css' }`,
		});
		expect(failedBuild(root)).toMatchObject([
			{
				code: 'invalid-stylesheet',
				file: 'src/a.module.css',
				message: expect.stringContaining('in a circle'),
			},
		]);
	});
});

describe('url()', () => {
	test('leads to a copy of the file from any depth, and leaves addresses alone', () => {
		const kept = 'url(/a.png),url(https://example.org/a.png),url(#id),url(data:,x)';
		const root = styled({
			'src/a.css': `.a { background: url(img/a%20b.png), ${kept} } @font-face { src: url("~kit/f.woff2?v=1#x") } .b { mask: url(./i.svg) }`,
			'src/img/a b.png': 'PNG',
			'src/i.svg': '<svg/>',
			'node_modules/kit/f.woff2': 'FONT',
		});
		const files = build(root, 'deep/page=src/index.js');
		const [font, image] = Object.keys(files).filter((file) => !file.startsWith('deep/'));
		expect([files[font], files[image]]).toEqual(['FONT', 'PNG']);
		expect(files['deep/page.css']).toContain(`url("../${encodeURI(image)}"),${kept}`);
		expect(files['deep/page-rtl.css']).toContain(`url(../${font}#x)`);
		expect(files['deep/page.css']).toContain(`url(data:image/svg+xml;base64,${btoa('<svg/>')})`);
	});

	test('stays as it is after a webpackIgnore comment, as does an @import', () => {
		const css = cssOf({
			'src/a.css': `/* webpackIgnore: true */ @import "gone.css";
				.a { background: /* webpackIgnore: true */ url(gone.png), url(./in/a.png) }`,
			'src/in/a.png': 'PNG',
		});
		expect(css.replace(/\/\*.*?\*\/|\s/g, '')).toBe(
			'@importurl(gone.css);.a{background:url(gone.png),url(images/a.071488c0.png)}',
		);
	});

	test.each([
		[
			'a file that is missing',
			'\n.a { background: url(gone.png) }',
			'Could not resolve "gone.png"',
		],
		['a stylesheet that is missing', '\n@import "gone.css";', 'There is no stylesheet "gone.css"'],
		['a block that does not end', '\n.a { top: 0', 'Unclosed block'],
	])('%s is an error with its line', (_, css, message) => {
		expect(failedBuild(styled({ 'src/a.css': css }))).toMatchObject([
			{
				code: 'invalid-stylesheet',
				message: expect.stringContaining(message),
				file: 'src/a.css',
				line: 2,
			},
		]);
	});
});

describe('PostCSS', () => {
	test("each prefix that WordPress's browsers need is added", () => {
		const require = createRequire(join(PACKAGE, 'package.json'));
		const { WORDPRESS_BROWSERS } = require('./lib/config/browsers.js');
		const autoprefixer = require('autoprefixer')({ overrideBrowserslist: WORDPRESS_BROWSERS });
		const sections = autoprefixer
			.info()
			.split(/^(?=[A-Z][\w-]+:$)/m)
			.filter((text) => /^(?!Browsers)[\w-]+:\n/.test(text));
		const rules = sections.flatMap((section) =>
			Array.from(section.matchAll(/^ +(\S+?)(?: \*)?: /gm), ([, name]) => {
				if (section.startsWith('Properties')) return `a { ${name}: underline dotted }`;
				return section.startsWith('Values')
					? `a { width: ${name}; background: ${name}(#a) }`
					: `a${name} { top: 0 }`;
			}),
		);
		expect(rules.length).toBeGreaterThan(3);

		// A sheet for each, since one that needs a prefix gets them all.
		const root = createProject({
			'src/index.js': rules.map((_, index) => `import './${index}.css';`).join(''),
			...Object.fromEntries(rules.map((rule, index) => [`src/${index}.css`, rule])),
		});
		const prefixed = rules.map(
			(rule) => require('postcss')([autoprefixer]).process(rule, { from: undefined }).css,
		);
		// Autoprefixer warns of the old names among them.
		expect(runJson(root, ['build', '--mode=development']).status).toBe(0);
		const namesIn = (css) => css.match(/[\w-]+(?=[:( ])/g);
		const built = readFolder(join(root, 'build'))['index.css'].match(/^a.*/gm);
		expect(built.map(namesIn)).toEqual(prefixed.map((css) => expect.arrayContaining(namesIn(css))));
	});

	test.each([
		['.browserslistrc', 'ie 10'],
		['package.json', { browserslist: ['extends @wordpress/browserslist-config', 'ie 10'] }],
	])('the browsers in %s decide the prefixes', (file, content) => {
		expect(cssOf({ 'src/a.css': '.a { display: flex }', [file]: content })).toBe(
			'.a{display:-ms-flexbox;display:flex}',
		);
	});

	const PLUGIN = `{ postcssPlugin: 'brand', Declaration(node) { node.value = node.value.replace('brand', 'red'); } }`;

	test.each([
		['postcss.config.js', `module.exports = { plugins: [${PLUGIN}] };`],
		[
			'postcss.config.mjs',
			`export default ({ mode }) => ({ plugins: mode === 'production' ? [${PLUGIN}] : [] });`,
		],
		['.postcssrc.json', { plugins: { brand: {} } }],
		['package.json', { postcss: { plugins: { brand: {} } } }],
	])('the config in %s runs after Sass, in place of the prefixes', (file, content) => {
		const css = cssOf({
			'src/a.scss': '@import "b.css"; $c: brand; .a { color: $c; user-select: none }',
			'src/b.css': '.b { fill: brand }',
			'node_modules/brand/index.js': `module.exports = () => (${PLUGIN}); module.exports.postcss = true;`,
			[file]: content,
		});
		expect(css).toBe('.b{fill:red}\n.a{color:red;user-select:none}');
	});

	test('the last build is no source, although a plugin searches it as Tailwind does', () => {
		const root = createProject({
			...blockFiles('a'),
			...blockFiles('b'),
			'postcss.config.js': `module.exports = { plugins: [(_, { messages }) => {
				messages.push({ type: 'dir-dependency', dir: '.' });
				for (const file of require('fs').readdirSync('.', { recursive: true })) {
					if (file.includes('.')) messages.push({ type: 'dependency', file });
				}
			}] };`,
		});
		const first = Object.keys(build(root));
		rmSync(join(root, 'src/b'), { recursive: true });
		expect(Object.keys(build(root))).toEqual(first.filter((file) => !file.startsWith('b/')));
	});

	test('a config that names a missing plugin is one error', () => {
		const root = createProject({ ...blockFiles('a'), 'postcss.config.js': `require('gone');` });
		expect(failedBuild(root)).toMatchObject([
			{ code: 'invalid-postcss-config', file: 'postcss.config.js' },
		]);
	});
});
