// Each case is an entry that leaves a value in `window.result`. Its paths start at its own folder,
// but for those that start with a slash.

const umd = (requests, body) => `(function (factory) {
	if (typeof define === 'function' && define.amd) define(${JSON.stringify(requests)}, factory);
	else if (typeof module === 'object' && module.exports) module.exports = () => factory(jQuery);
	else factory(jQuery);
})(function ($, other) { ${body} });`;

const THROWS = `const throws = (run) => { try { run(); return false; } catch (error) { return error.name; } };`;

/** What crashed or failed, and so holds for every project. */
export const FOR_EVERY_PROJECT = {
	'amd-branch': {
		'index.js': `import $ from 'jquery'; import 'picker/sortable'; window.result = Object.keys($.fn);`,
		'/node_modules/picker/sortable.js': umd(['jquery', './widget'], '$.fn.sortable = other;'),
		'/node_modules/picker/widget.js': umd(['jquery'], 'return ($.fn.widget = 1);'),
	},
	'bare-define': {
		'index.js': `import list from './list'; import * as plain from './plain'; window.result = [list, plain.size];`,
		'list.js': `define('list', ['./sugar', 'exports', 'module'], function (sugar, exports, module) {
			return [sugar.value, module.exports === exports, typeof define, typeof define.amd];
		});`,
		'sugar.js': `define(function (require, exports) { exports.value = require('./plain').size + 1; });`,
		'plain.js': 'define({ size: 1 });',
	},
	'method-named-define': {
		'index.js': `import amd from './amd'; import { Field } from './field'; window.result = [amd, Field.define({ a: 1 })];`,
		'field.js': 'export class Field { static define(spec = {}) { return spec; } }',
		'amd.js': `var own = { define(value) { return value; } }, make = () => own.define(2); define(make);`,
	},
	'amd-require': {
		'index.js': `window.result = new Promise((done) => require(['./a'], (a) => done(a)));`,
		'a.js': `module.exports = 'a';`,
	},
	'umd-beside-a-loader': {
		'index.js': `import one from 'amd-first'; import two from 'commonjs-first'; import own from './own';
			window.result = [one, two, own, window.defined];`,
		'own.js': `var define = (value) => { module.exports = value; }; define('its own');`,
		'/node_modules/amd-first/index.js': `(function (root, factory) {
			if (typeof define === 'function' && define.amd) { define([], factory); } else { root.First = factory(); }
		})(window, () => 1);`,
		'/node_modules/commonjs-first/index.js': `
			if (typeof module === 'object') module.exports = 2;
			else if (typeof define === 'function' && define.amd) define(() => 3);`,
	},
	'template-requests': {
		'index.js': `${THROWS}
			const [file, folder, none] = window.names;
			window.result = Promise.all([
				require(\`./parts/\${file}\`).default,
				require('./parts/' + folder).default,
				require(\`./parts/\${folder}/index.ts\`).default,
				require('words/lang/' + file),
				require(\`./pictures/\${file}.png\`).split('/').pop(),
				throws(() => require(\`./parts/\${none}\`)),
				import(\`./parts/\${file}\`).then((part) => part.default),
				import(\`./parts/\${none}\`).catch((error) => error.code),
				import(/* webpackExclude: /a\\.js$/ */ \`./parts/\${file}.js\`).catch((error) => error.code),
			]);`,
		'parts/a.js': `export default 'file';`,
		'parts/b/index.ts': `export default 'folder';`,
		'pictures/a.png': 'PNG',
		'/node_modules/words/lang/a.json': ['word'],
	},
	'class-fields': {
		'index.js': `import { B } from './b'; window.result = Object.entries(new B());`,
		'b.ts': `class A { x = 1; y = 2; set z(value: number) { throw value; } }
			export class B extends A {
				x: number
				public y!: number;
				z = 3;
			}`,
		'never-imported.ts': `class Broken { x: number; require.context(anything) }`,
	},
	'strict-mode': {
		'index.js': `import { __ } from '@wordpress/i18n'; ${THROWS}
			window.result = [__('é'), throws(() => { Object.freeze({ a: 1 }).a = 2; }), (function () { return typeof this; })()];`,
	},
	'strict-beside-sloppy': {
		'index.js': `'use strict'; import sloppy from 'sloppy'; import { write } from './write'; ${THROWS}
			window.result = [sloppy, throws(write), throws(() => { undeclared = 1; })];`,
		'write.js': `export const write = () => { Object.freeze({ a: /é/ }).a = 2; };`,
		'/node_modules/sloppy/index.js': `leaked = 1; with (Math) module.exports = [leaked, PI, (function () { return typeof this; })()];`,
	},
	'modes-in-lazy-chunks': {
		'index.js': `import early from './sloppy'; ${THROWS}
			window.result = Promise.all([import('./late'), import('./strict')]).then(([late, { write }]) =>
				[early, late.sloppy, late.amd, throws(write)]);`,
		'late.js': `export { default as amd } from './amd'; export { default as sloppy } from './sloppy-too';`,
		'strict.js': `export const write = () => { Object.freeze({ a: 1 }).a = 2; };`,
		'amd.js': 'define(() => 1);',
		'sloppy.js': 'module.exports = leaked = (function () { return typeof this; })();',
		'sloppy-too.js': 'module.exports = leakedToo = 2;',
	},
	'sloppy-script': {
		'index.js': `import './legacy'; window.result = window.leaked;`,
		'legacy.js': 'leaked = 1;',
	},
	'node-and-webpack-names': {
		'index.js': `import './nonce'; window.result = [__dirname, __filename, typeof global, typeof require.resolve('./nonce') !== 'undefined', typeof require.cache];`,
		'nonce.js': `export {}; __webpack_nonce__ = 'abc';`,
	},
	'require-ensure': {
		'index.js': `const order = [];
			window.result = require.ensure(['./late'], (require) => order.push(require('./late')), 'late').then(() => order);
			order.push('first');`,
		'late.js': `module.exports = 'late';`,
	},
	'import-meta-context': {
		'index.js': `export {}; const parts = import.meta.webpackContext('./parts', { recursive: false, regExp: /\\.js$/ });
			window.result = parts.keys().map((key) => [key, parts(key)]);`,
		'parts/a.js': 'module.exports = 1;',
		'parts/deep/b.js': 'module.exports = 2;',
	},
	'package-exports': {
		'index.js': `import a from 'mapped'; import b from 'mapped/part'; import c from 'moded'; window.result = [a, b, c];`,
		'/node_modules/mapped/package.json': {
			exports: { '.': './server.js', './part': './part.js' },
			browser: { './server.js': './browser.js', './part.js': false },
		},
		'/node_modules/mapped/server.js': `module.exports = require('fs');`,
		'/node_modules/mapped/part.js': `module.exports = 'server';`,
		'/node_modules/mapped/browser.js': `module.exports = 'browser';`,
		'/node_modules/moded/package.json': {
			exports: { development: './dev.js', production: './yes.js', default: './no.js' },
		},
		'/node_modules/moded/yes.js': `export default 'production';`,
		'/node_modules/moded/dev.js': `export default 'development';`,
		'/node_modules/moded/no.js': `export default 'default';`,
	},
	'called-namespace': {
		'index.js': `import * as twice from 'twice'; window.result = [twice(2), twice.factor];`,
		'/node_modules/twice/index.js': 'module.exports = (n) => n * 2; module.exports.factor = 2;',
	},
	'ignored-import': {
		'index.js': `window.load = () => import(/* webpackIgnore: true */ './built-later.js'); window.result = String(load).includes('./built-later.js');`,
	},
	'root-request': {
		'index.js': `import value from '/src/root-request/value'; window.result = value;`,
		'value.ts': 'export default 1;',
	},
	'commonjs-ending': {
		'index.js': `import value from './value.cjs'; window.result = value;`,
		'value.cjs': 'module.exports = 1;',
	},
};

/** A job with top-level `await` is built in another way, so these have a build of their own. */
export const WITH_TOP_LEVEL_AWAIT = {
	'top-level-await': {
		'index.js': `import { __ } from '@wordpress/i18n'; import { late } from './late'; import leaky from './leaky'; import url from './a.png';
			export const unused = 1;
			for await (const part of [late]) window.finish([__(part), leaky, url.split('/').pop(), (function () { return typeof this; })()]);`,
		'late.js': `export const late = await Promise.resolve('late');`,
		'leaky.js': 'module.exports = leaked = 1;',
		'a.png': 'PNG',
	},
	'awaited-import': {
		'index.js': `const { late } = await import('./late'); window.finish(late); export {};`,
		'late.js': `export const late = await Promise.resolve('late');`,
	},
	'beside-top-level-await': { 'index.js': 'window.result = module.exports = 1;' },
};

const SVG = `<svg version="1.1" xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="24" height="24px" viewBox="0 0 24 24" aria-labelledby="t" data-myName="é &amp; &quot;b&quot;" xml:space="preserve">
	<title id="t">Café &amp; more</title>
	<style>.a > .b, .c:hover { fill: red }</style>
	<symbol id="s" width="2" height="2" viewBox="0 0 2 2"><circle r="1"/></symbol>
	<mask id="m" mask-type="alpha"><rect width="5" height="5" transform-origin="center"/></mask>
	<use xlink:href="#s" mask="url(#m)" class="c one
		two" data-n="007"/>
	<text style="font-family: 'Open Sans'; -ms-transform: none; --Gap: 2px; font-size: 12px">A <tspan dx="1e1">B</tspan> <tspan>C</tspan></text>
</svg>`;

/** What posts store, and so is wp-scripts' only under `compat`. */
export const UNDER_COMPAT = {
	'jsx-white-space': {
		'index.js': [
			'window.result = [',
			'<path d="M0 0\n\tL5 5" title=\'a &amp; "b"\r\n   c\' alt="d\ne" id="f&#10; g" />,',
			'<p>one\ttwo\n\t\u00A0three\u00A0\n\t&nbsp;four&#32;\n</p>,',
			'<p>{1}\t{2}\n\t</p>,',
			'];',
		].join('\n'),
	},
	'jsx-tab-after-a-doc-comment': {
		'index.js':
			'/**\n * @return {string}\tThe <b>text</b>\n */\nwindow.result = <p>\n * a\tb\n */</p>;',
	},
	'image-url': {
		'index.js': `import a from './p.png'; import b from './Café 1.JPG'; window.result = [a, b, require('./f.woff2'), __webpack_public_path__, new URL('./p.png', import.meta.url).href];`,
		'p.png': 'PNG',
		'Café 1.JPG': 'JPEG',
		'f.woff2': 'FONT',
	},
	'image-url-in-a-lazy-chunk': {
		'index.js': `import early from './p.png'; window.result = import('./late').then((late) => [early, late.default]);`,
		'late.js': `export { default } from './q.png';`,
		'p.png': 'PNG',
		'q.png': 'OTHER',
	},
	'svg-component': {
		'index.js': `import url, { ReactComponent as Icon } from './icon.svg'; window.result = [url, Icon({ width: 48 })];`,
		'icon.svg': SVG,
	},
	'svgr-config': {
		'index.js': `import { ReactComponent as A } from './a/icon.svg'; import { ReactComponent as B } from './b/icon.svg'; import { ReactComponent as C } from './c/icon.svg';
			window.result = [A({ color: 'blue' }), A({ title: 'Mine', titleId: 'id' }), B({ role: 'none' }), C({})];`,
		'a/.svgrrc': { icon: true, titleProp: true, replaceAttrValues: { red: '{props.color}' } },
		'a/icon.svg': `<svg width="2" height="2" viewBox="0 0 2 2"><title>A</title><path fill="red" d="M0 0h2v2z"/></svg>`,
		'b/svgr.config.js': `module.exports = { svgo: false, dimensions: false, expandProps: 'start', svgProps: { role: 'img' } };`,
		'b/icon.svg': `<svg width="2" height="2"><g><!-- a --><rect id="kept" width="1.50"/></g></svg>`,
		'c/svgo.config.js': `module.exports = { plugins: ['removeTitle'] };`,
		'c/icon.svg': SVG,
	},
	'missing-export': {
		'index.js': `import none, { here, gone as lost } from './some'; import { passed } from './barrel';
			window.result = [none, here, lost, passed, window.ran];`,
		'some.js': 'export const here = 1;',
		'barrel.js': `export { gone as passed } from './effect'; import './typed';`,
		'typed.ts': `import { gone } from './other'; window.ran += gone;`,
		'other.js': `window.ran += 'other'; export {};`,
		'effect.js': 'window.ran = true; export {};',
	},
	tsconfig: {
		'index.js': `import { tag, B } from './tag'; window.result = [tag, new B().x, window.loaded];`,
		'tag.tsx': `import { Shape } from './shape';
			export const tag: Shape = <b />;
			class A { x = 1 }
			export class B extends A { x: number }`,
		'shape.ts': 'window.loaded = true; export type Shape = object;',
		'/tsconfig.json': {
			compilerOptions: { jsxImportSource: 'preact', target: 'esnext', verbatimModuleSyntax: true },
		},
	},
	'lodash-es': {
		'index.js': `import get from 'lodash-es/get'; window.result = get;`,
		'/node_modules/lodash/get.js': `module.exports = 'get';`,
	},
	'package-fields': {
		'index.js': `window.result = require('dual').default;`,
		'/node_modules/dual/package.json': { main: 'main.js', module: 'module.js' },
		'/node_modules/dual/main.js': `module.exports = 'main';`,
		'/node_modules/dual/module.js': `export default 'module';`,
	},
};

export const WEBPACK_CONFIG = `
	const path = require('path');
	const webpack = require('webpack');
	const base = require('@wordpress/scripts/config/webpack.config');
	const at = (file) => path.resolve(__dirname, 'src', file);
	module.exports = {
		...base,
		resolve: {
			...base.resolve,
			extensions: ['.web.js', '.js', '.json'],
			alias: {
				'@': at('alias'),
				'.~': at('alias'),
				exact$: at('alias/one.js'),
				either: [at('nowhere'), at('alias')],
				chained: '@/parts',
				dropped: false,
				jquery$: at('alias/one.js'),
				[at('alias/real.js')]: at('alias/one.js'),
			},
			fallback: { path: at('fallback/path.js'), fs: false, present: false },
		},
		module: {
			rules: [
				...base.module.rules,
				{ test: /\\.txt$/, type: 'asset/source' },
				{ resourceQuery: /raw/, test: /\\.html$/, type: 'asset/source' },
				{ test: /\\.pdf$/, type: 'asset/resource', generator: { filename: 'docs/[name]-[contenthash:6][ext]' } },
				{ test: /\\.mp3$/, type: 'asset', parser: { dataUrlCondition: { maxSize: 4 } }, generator: { filename: '[path][base]' } },
			],
		},
		plugins: [
			...base.plugins,
			new webpack.DefinePlugin({ TEXT: '"text"', SUM: 'Math.max(1, window.names.length)', FLAGS: { on: true }, 'process.env.API': '"api"' }),
			new webpack.ProvidePlugin({ $: 'jquery', 'window.jQuery': 'jquery', process: at('provide/process.js'), Thing: [at('provide/thing.js'), 'Thing'] }),
		],
	};`;

/** What that config changes. */
export const WITH_WEBPACK_CONFIG = {
	alias: {
		'index.js': `import a from '@/one'; import b from '.~/one'; import c from 'exact'; import d from 'exact/deep'; import e from 'either/one';
			import f from 'chained/a'; import g from 'dropped'; import $ from 'jquery'; import h from './real';
			window.result = [a, b, c, d, e, f, g, $, h, require(\`@/parts/\${window.names[0]}\`)];`,
		'one.js': 'export default 1;',
		'real.js': `export default 'real';`,
		'parts/a.js': `module.exports = 'part';`,
		'/node_modules/exact/deep.js': `export default 'deep';`,
	},
	fallback: {
		'index.js': `window.result = [require('path'), require('fs'), require('present')];`,
		'path.js': `module.exports = 'path';`,
		'/node_modules/present/index.js': `module.exports = 'present';`,
	},
	extensions: {
		'index.js': `import value from './value'; window.result = value;`,
		'value.js': `export default 'plain';`,
		'value.web.js': `export default 'web';`,
	},
	define: {
		'index.js': `const own = (SUM) => SUM
			window.result = [TEXT, SUM * 2, { SUM }, own(5), FLAGS.on, process.env.API]
			SUM.toFixed()`,
	},
	provide: {
		'index.js': `import plugin from 'plugin'; const own = ($) => $;
			window.result = [$, own(1), new Thing().size, plugin, process.title, process.env.NODE_ENV, <Thing />.type.size];`,
		'process.js': `module.exports = { title: 'browser', env: {} };`,
		'thing.js': `export class Thing { size = 1; static size = 2; }`,
		'/node_modules/plugin/index.js': `module.exports = [window.jQuery === $, process.title];`,
	},
	'asset-rules': {
		'index.js': `import text from './a.txt'; import html from './a.html?raw'; import pdf from './a.pdf'; import small from './small.mp3'; import large from './large.mp3';
			window.result = [text, html, pdf, small, large, require('./a.pdf'), require('./a.txt'), new URL('./a.pdf', import.meta.url).href];`,
		'a.txt': 'Text with "quotes" and é\n',
		'a.html': '</script>',
		'a.pdf': 'PDF',
		'small.mp3': 'MP3',
		'large.mp3': 'LARGE',
	},
};
