// Sources and configs that were written for wp-scripts. Each case is a folder with its own config,
// whose `index.js` leaves in `window.result` what the page came to.
//
// `config` is code for the fields that it lays over wp-scripts' default. It may use the helpers of
// `PRELUDE`. `links` are the stylesheets that PHP would enqueue, and `files` are all that it builds.

export const PRELUDE = `
const path = require('path');
const webpack = require('webpack');
const Copy = require('copy-webpack-plugin');
const Extract = require('mini-css-extract-plugin');
const Terser = require('terser-webpack-plugin');
const base = require('@wordpress/scripts/config/webpack.config');

const without = (name) => base.plugins.filter(({ constructor }) => constructor.name !== name);
const plugins = (...more) => ({ plugins: [...without('CopyPlugin'), ...more] });
const rules = (sample, ...own) => ({
	module: { rules: [...base.module.rules.filter(({ test }) => !test.test(sample)), ...own] },
});
const styles = (...more) => [Extract.loader, 'css-loader', ...more];
const postcss = (...list) => ({ loader: 'postcss-loader', options: { postcssOptions: { plugins: list } } });
const optimization = (more) => ({ optimization: { ...base.optimization, ...more } });
const terser = (options) => optimization({ minimizer: [new Terser({ extractComments: false, ...options })] });
`;

/** A PostCSS plugin that puts one word in the place of another. */
const replace = (from, to) =>
	`{ postcssPlugin: '${from}', Once(root) { root.replaceValues('${from}', '${to}'); } }`;
/** The `order` that the page's stylesheets give to each of these classes. */
const orders = (...names) => `${JSON.stringify(names)}.map(orderOf)`;
const fromWorker = (worker) =>
	`new Promise((done, fail) => Object.assign(${worker}, { onmessage: ({ data }) => done(data), onerror: fail }))`;
const SVG =
	'<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h2v2z"/></svg>';
const H = `const h = (type) => 'own ' + type;`;
const OWN_JSX = `export const jsx = (type) => 'own ' + type;`;

export const CASES = {
	'url-of-a-package': {
		'/node_modules/pdf/worker.mjs': 'export default "worker";',
		'index.js': `const url = new URL('pdf/worker.mjs', import.meta.url);
			window.result = fetch(url).then((response) => response.text()).then((text) => text.includes('worker'));`,
		result: true,
	},
	worker: {
		'w.js': `import { six } from './six'; postMessage(six * 7);`,
		'six.js': 'export const six = 6;',
		'/node_modules/busy/index.js': `export default () => new Worker(new URL('./w.js', import.meta.url));`,
		'/node_modules/busy/w.js': `postMessage('packaged');`,
		'index.js': `import start from 'busy';
			window.result = Promise.all([${fromWorker(`new Worker(new URL('./w.js', import.meta.url))`)}, ${fromWorker('start()')}]);`,
		result: [42, 'packaged'],
	},
	'entry-as-a-worker': {
		config: `{ entry: { index: './index.js', job: './job.js' } }`,
		'x.wasm': 'WASM',
		'job.js': `fetch(new URL('./x.wasm', import.meta.url)).then((response) => response.text()).then(postMessage);`,
		'index.js': `window.result = ${fromWorker(`new Worker(document.currentScript.src.replace('index.js', 'job.js'))`)};`,
		result: 'WASM',
	},
	'conditional-css': {
		'dark.css': '.a { order: 1 }',
		'index.js': `const load = async (dark) => { if (dark) await import('./dark.css'); return orderOf('a'); };
			window.result = load(window.never).then(async (before) => [before, await load(true)]);`,
		result: ['0', '1'],
	},
	'lazy-css': {
		'late.js': `import './late.scss'; import 'look/look.css'; export default ${orders('a', 'b')};`,
		'late.scss': '.a { order: 1 }',
		'/node_modules/look/look.css': '.b { order: 2 }',
		'index.js': `window.result = import('./late').then((late) => late.default);`,
		result: ['1', '2'],
	},
	'lazy-css-in-a-module': {
		config: `{ experiments: { outputModule: true }, output: { module: true, chunkFormat: 'module', library: { type: 'module' } } }`,
		isModule: true,
		'late.js': `import './late.css'; export default orderOf('a');`,
		'late.css': '.a { order: 1 }',
		'index.js': `window.result = import('./late').then((late) => late.default);`,
		result: '1',
	},
	'context-with-exclude': {
		'parts/a.js': '',
		'parts/b.test.js': '',
		'index.js': `window.result = import.meta.webpackContext('./parts', { regExp: /\\.js$/, exclude: /test/ }).keys();`,
		result: ['./a.js'],
	},
	'one-key-of-json': {
		'block.json': { name: 'acme/a', description: 'UNUSED' },
		'data.js': `import all from './all.json'; export const small = all.small;`,
		'all.json': { small: 1, large: 'UNUSED' },
		'index.js': `import { name } from './block.json'; import { small } from './data';
			window.result = builtText('index.js').then((text) => [name, small, /UNUSE[D]/.test(text)]);`,
		result: ['acme/a', 1, false],
	},
	'settings-of-one-rule': {
		config: `rules('a.scss', { oneOf: [
			{ test: /a\\.scss$/, use: styles(postcss(${replace('9', '1')}), { loader: 'sass-loader', options: { sassOptions: { loadPaths: [here + '/one'] } } }) },
			{ test: /\\.scss$/, use: styles({ loader: 'sass-loader', options: { sassOptions: { loadPaths: [here + '/two'] } } }) },
		] })`,
		'one/_size.scss': '$n: 2;',
		'two/_size.scss': '$n: 3;',
		'a.scss': `@use 'size'; .a { order: 9 } .b { order: size.$n }`,
		'c.scss': `@use 'size'; .c { order: 9 } .d { order: size.$n }`,
		'index.js': `import './a.scss'; import './c.scss'; window.result = ${orders('a', 'b', 'c', 'd')};`,
		links: ['index.css'],
		result: ['1', '2', '9', '3'],
	},
	'postcss-import-first': {
		config: `rules('a.css', { test: /\\.css$/, use: styles(postcss(require('postcss-import')(), {
			postcssPlugin: 'count', OnceExit(root) { root.walkDecls((one) => { one.value = String(root.nodes.length); }); },
		})) })`,
		'a.css': `@import './b.css'; .a { order: 0 }`,
		'b.css': '.b { order: 0 }',
		'index.js': `import './a.css'; window.result = ${orders('a', 'b')};`,
		links: ['index.css'],
		result: ['2', '2'],
	},
	'postcss-config-beside-a-stylesheet': {
		'inner/postcss.config.js': `module.exports = { plugins: [${replace('9', '1')}] };`,
		'inner/a.css': '.a { order: 9 }',
		'b.css': '.b { order: 9 }',
		'index.js': `import './inner/a.css'; import './b.css'; window.result = ${orders('a', 'b')};`,
		links: ['index.css'],
		result: ['1', '9'],
	},
	'postcss-inline-and-in-a-file': {
		config: `rules('a.css', { test: /\\.css$/, use: styles(postcss(${replace('8', '2')})) })`,
		'/node_modules/nine/index.js': `module.exports = Object.assign(() => (${replace('9', '1')}), { postcss: true });`,
		'postcss.config.js': `module.exports = { plugins: [require.resolve('nine')] };`,
		'a.css': '.a { order: 9 } .b { order: 8 }',
		'index.js': `import './a.css'; window.result = ${orders('a', 'b')};`,
		links: ['index.css'],
		result: ['1', '2'],
	},
	'postcss-config-function': {
		'postcss.config.js': `module.exports = ({ file, mode }) => ({ plugins: file.endsWith('a.css') && mode === 'production' ? [${replace('9', '1')}] : [] });`,
		'a.css': '.a { order: 9 }',
		'b.css': '.b { order: 9 }',
		'index.js': `import './a.css'; import './b.css'; window.result = ${orders('a', 'b')};`,
		links: ['index.css'],
		result: ['1', '9'],
	},
	banners: {
		config: `plugins(
			new webpack.BannerPlugin({ banner: 'Theme Name: [name]', test: /\\.css$/ }),
			new webpack.BannerPlugin({ banner: 'Second', test: /\\.css$/ }),
			new webpack.BannerPlugin({ banner: '(() => { window.early = 1; })();', raw: true, test: /\\.js$/ }),
		)`,
		'a.css': '.a { order: 1 }',
		'index.js': `import './a.css'; const { early } = window;
			window.result = builtText('index.css').then((css) => [early, css.match(/(?<=\\/\\*! ).*?(?= \\*\\/)/g)]);`,
		result: [1, ['Second', 'Theme Name: index']],
	},
	copies: {
		config: `plugins(new Copy({ patterns: [
			{ from: here + '/static', globOptions: { dot: false } },
			{ from: here + '/first.txt', to: 'a.txt', priority: 1 },
			{ from: here + '/forced.txt', to: 'b.txt', force: true, priority: 1 },
			{ from: '*.txt', context: here + '/static', to: 'all.txt', transformAll: (all) => all.map(({ data }) => data).sort().join('+') },
		] }))`,
		'static/.env': 'SECRET',
		'static/a.txt': 'a',
		'static/b.txt': 'b',
		'first.txt': 'late',
		'forced.txt': 'forced',
		'index.js': `window.result = Promise.all(['a.txt', 'b.txt', 'all.txt'].map(builtText));`,
		files: ['a.txt', 'all.txt', 'b.txt', 'index.asset.php', 'index.js'],
		result: ['a', 'forced', 'a+b'],
	},
	'svgr-options': {
		config: `rules('a.svg', { test: /\\.svg$/, use: { loader: '@svgr/webpack', options: { icon: true } } })`,
		'a.svg': SVG,
		'index.js': `import Icon from './a.svg'; window.result = Icon({}).props.width;`,
		result: '1em',
	},
	'autoprefixer-options': {
		config: `rules('a.css', { test: /\\.css$/, use: styles(postcss(require('autoprefixer')({ overrideBrowserslist: ['ie 10'] }))) })`,
		'a.css': '.a { display: flex }',
		'index.js': `import './a.css'; window.result = builtText('index.css').then((css) => css.includes('-ms-flexbox'));`,
		result: true,
	},
	'rtl-options': {
		config: `{ plugins: [new Extract(), new (require('rtlcss-webpack-plugin'))({ filename: 'rtl/[name].css' })] }`,
		'a.css': '.a { float: left }',
		'index.js': `import './a.css'; window.result = builtText('rtl/index.css').then((css) => css.includes('right'));`,
		result: true,
	},
	'css-loader-modules': {
		config: `rules('a.css', { oneOf: [
			{ test: /a\\.module\\.css$/, use: [Extract.loader, { loader: 'css-loader', options: { modules: false } }] },
			{ test: /\\.css$/, use: [Extract.loader, { loader: 'css-loader', options: { modules: { mode: 'global' } } }] },
		] })`,
		'a.module.css': '.a { order: 1 }',
		'b.css': '.b { order: 2 } :local(.c) { order: 3 }',
		'index.js': `import './a.module.css'; import names from './b.css'; window.result = ['a', 'b', 'c', names.c].map(orderOf);`,
		links: ['index.css'],
		result: ['1', '2', '0', '3'],
	},
	'public-path-of-a-loader': {
		config: `rules('a.css', { test: /\\.css$/, use: [{ loader: Extract.loader, options: { publicPath: '/cdn/' } }, 'css-loader'] })`,
		'a.png': 'PNG',
		'a.css': '.a { background: url(./a.png) }',
		'index.js': `import './a.css'; window.result = builtText('index.css').then((css) => /url\\((.*?)\\)/.exec(css)[1]);`,
		result: '/cdn/images/a.071488c0.png',
	},
	'terser-options': {
		config: `{ entry: { index: './index.js', plain: './plain.js' }, ...terser({ include: /index/, terserOptions: { keep_classnames: true, compress: { pure_funcs: ['window.trace'] } } }) }`,
		'plain.js': 'const longName = Math.random(); alert(longName, longName);',
		'index.js': `class Cart { total() { return Cart; } } let calls = 0; window.trace = () => calls++; window.trace(1);
			window.result = builtText('plain.js').then((text) => [new Cart().total().name, calls, text.includes('longName')]);`,
		result: ['Cart', 0, true],
	},
	'terser-itself': {
		config: `terser({ terserOptions: { mangle: { properties: { regex: /^_secret/ } } } })`,
		'index.js': `window.held = { _secret: 1 }; window.result = /secre[t]/.test(Object.keys(window.held));`,
		result: false,
	},
	defines: {
		config: `{ ...optimization({ nodeEnv: 'staging' }), ...plugins(new webpack.DefinePlugin({ A: 1, 'acme.b': 2 }), new webpack.DefinePlugin({ acme: { c: 3 } })) }`,
		'index.js': 'window.result = [A, acme.b, acme.c, process.env.NODE_ENV];',
		result: [1, 2, 3, 'staging'],
	},
	'swc-import-source': {
		config: `rules('a.js', { test: /\\.js$/, loader: 'swc-loader', options: { jsc: { parser: { syntax: 'ecmascript', jsx: true }, transform: { react: { runtime: 'automatic', importSource: 'own-jsx' } } } } })`,
		'/node_modules/own-jsx/jsx-runtime.js': OWN_JSX,
		'index.js': 'window.result = <b />;',
		result: 'own b',
	},
	'esbuild-jsx-factory': {
		config: `rules('a.js', { test: /\\.js$/, loader: 'esbuild-loader', options: { loader: 'jsx', jsxFactory: 'h' } })`,
		'index.js': `${H} window.result = <b />;`,
		result: 'own b',
	},
	'ts-config-file': {
		config: `rules('a.js', { test: /\\.tsx$/, loader: 'ts-loader', options: { transpileOnly: true, configFile: here + '/other.json' } })`,
		'other.json': {
			compilerOptions: { jsx: 'react', jsxFactory: 'h', module: 'esnext', target: 'es2022' },
		},
		'a.tsx': `${H} export default <b /> as unknown;`,
		'index.js': `import value from './a.tsx'; window.result = value;`,
		result: 'own b',
	},
	'es5-target': {
		config: `{ target: ['web', 'es5'] }`,
		'late.js': '',
		'index.js': `import('./late'); window.result = builtText('index.js').then(function (text) { return /=[>]/.test(text); });`,
		result: false,
	},
	'no-wrapper': {
		config: `{ output: { iife: false } }`,
		'index.js': `function shared() { return 1; } window.result = Promise.resolve().then(() => typeof window.shared);`,
		result: 'function',
	},
	'one-chunk': {
		config: `plugins(new webpack.optimize.LimitChunkCountPlugin({ maxChunks: 1 }))`,
		'late.js': 'export default 1;',
		'index.js': `window.result = import('./late').then((late) => late.default);`,
		files: ['index.asset.php', 'index.js'],
		result: 1,
	},
	'no-async-chunks': {
		config: `{ output: { asyncChunks: false } }`,
		'late.js': 'export default 1;',
		'index.js': `window.result = import('./late').then((late) => late.default);`,
		files: ['index.asset.php', 'index.js'],
		result: 1,
	},
	'eager-import': {
		'late.js': 'export default 1;',
		'index.js': `window.result = import(/* webpackMode: "eager" */ './late').then((late) => late.default);`,
		files: ['index.asset.php', 'index.js'],
		result: 1,
	},
	'style-loader': {
		config: `rules('a.scss', { test: /\\.scss$/, use: ['style-loader', 'css-loader', 'sass-loader'] })`,
		'a.scss': '.a { order: 1 + 1 }',
		'index.js': `import './a.scss'; window.result = orderOf('a');`,
		files: ['index.asset.php', 'index.js'],
		result: '2',
	},
	'browser-map': {
		'/node_modules/both/package.json': { browser: { './server.js': false } },
		'/node_modules/both/index.js': `module.exports = require('./server.js');`,
		'/node_modules/both/server.js': `module.exports = require('fs');`,
		'late.js': `export { default } from 'both';`,
		'index.js': `window.result = import(/* webpackChunkName: "late" */ './late').then((late) => late.default);`,
		files: ['index.asset.php', 'index.js', 'late.js'],
		result: {},
	},
	'no-dependency-extraction': {
		config: `{ plugins: [new Extract()] }`,
		'index.js': 'window.result = window.wp.i18n.__("a");',
		files: ['index.js'],
		result: 'a',
	},
	'style-group-without-enforce': {
		config: `optimization({ splitChunks: { cacheGroups: { editor: { name: 'editor', test: /editor\\.css$/, chunks: 'all' } } } })`,
		'editor.css': '.a { order: 1 }',
		'index.js': `import './editor.css'; window.result = orderOf('a');`,
		links: ['index.css'],
		files: ['index-rtl.css', 'index.asset.php', 'index.css', 'index.js'],
		result: '1',
	},
	'third-party-plugin': {
		config: `plugins(new (require('webpack-manifest-plugin').WebpackManifestPlugin)({ publicPath: '', filter: ({ name }) => name.endsWith('.js') }))`,
		'index.js': `window.result = builtText('manifest.json').then(JSON.parse);`,
		result: { 'index.js': 'index.js' },
	},
	'plugin-that-builds-a-worker': {
		config: `plugins({ apply: ({ hooks }) => hooks.make.tapAsync('worker', (compilation, done) => {
			const entry = new webpack.EntryPlugin(here, './job.js', { name: 'job' });
			compilation.createChildCompiler('worker', { filename: 'job.worker.js' }, [entry]).runAsChild((error) => done(error));
		}) })`,
		'job.js': `postMessage('built');`,
		'index.js': `window.result = ${fromWorker(`new Worker(document.currentScript.src.replace('index.js', 'job.worker.js'))`)};`,
		result: 'built',
	},
	'plugin-that-reads-the-written-files': {
		config: `plugins({ apply: ({ hooks }) => hooks.afterEmit.tap('copy', ({ outputOptions: { path: to } }) => require('fs').copyFileSync(to + '/index.js', to + '/again.js')) })`,
		'index.js': `window.result = Promise.all(['index.js', 'again.js'].map(builtText)).then(([a, b]) => a === b);`,
		files: ['again.js', 'index.asset.php', 'index.js'],
		result: true,
	},
	'side-effects-of-a-rule': {
		config: `{ module: { rules: [...base.module.rules, { test: /idle\\.js$/, sideEffects: false }] } }`,
		'idle.js': 'window.hasRun = true; export const a = 1;',
		'index.js': `import './idle'; window.result = Boolean(window.hasRun);`,
		result: false,
	},
	'other-loader': {
		config: `rules('a.svg', { test: /\\.svg$/, use: 'svg-react-loader' })`,
		'a.svg': SVG,
		'index.js': `import Icon from './a.svg'; window.result = Icon({}).type;`,
		result: 'svg',
	},
	'babel-plugin': {
		config: `rules('a.js', { test: /\\.[jt]sx?$/, loader: 'babel-loader', options: { presets: [require.resolve('@wordpress/babel-preset-default')], plugins: [here + '/shout.js'] } })`,
		'shout.js': `module.exports = () => ({ visitor: { JSXText({ node }) { node.value = node.value.toUpperCase(); delete node.extra; } } });`,
		'a.tsx': 'export default <b>hello</b> as { props: object };',
		'index.js': `import element from './a'; window.result = element.props.children;`,
		result: 'HELLO',
	},
};
