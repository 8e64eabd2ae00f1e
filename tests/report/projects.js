import { createHash } from 'node:crypto';

/** Text that neither a minifier nor gzip can do much about: gzipped, it is three quarters as long. */
export function noise(seed, length) {
	const hash = createHash('shake256', { outputLength: length }).update(seed);
	return hash.digest('base64url').slice(0, length);
}

/** An installed package whose default export is a string of this many bytes. */
export function library(name, bytes, { version = '1.0.0', folder = `node_modules/${name}` } = {}) {
	return {
		[`${folder}/package.json`]: { name, version, main: 'index.js' },
		[`${folder}/index.js`]: `export default '${noise(name + version, bytes)}';\n`,
	};
}

/** Two entries with a package in common. The first has a stylesheet, a lazy chunk and two versions of `dates`. */
export const SHOP = {
	'src/admin.js': `import { __ } from '@wordpress/i18n';
		import dates from 'dates';
		import { panel } from './panel.js';
		import '@acme/charts/charts.css';
		import './admin.css';
		window.result = [__('Hello'), dates, panel, () => import('./editor.js')];`,
	'src/admin.css': `.own::after { content: '${noise('own', 500)}' }`,
	'src/panel.js': `import { chart } from '@acme/charts';\nexport const panel = [chart, '${noise('panel', 2000)}'];`,
	'src/editor.js': `import markdown from 'markdown';\nwindow.editor = markdown;`,
	'src/view.js': `import { chart } from '@acme/charts';\nwindow.result = chart;`,
	'node_modules/@acme/charts/package.json': {
		name: '@acme/charts',
		version: '4.1.0',
		main: 'index.js',
	},
	// What a minifier drops must not count.
	'node_modules/@acme/charts/index.js': `/* ${noise('comment', 30_000)} */
		import dates from 'dates';
		const table = [${Array.from({ length: 5000 }, (_, index) => index).join()}];
		export function unused() { return table; }
		export const chart = [dates, '${noise('chart', 20_000)}'];`,
	'node_modules/@acme/charts/charts.css': `.chart::after { content: '${noise('css', 1500)}' }`,
	...library('dates', 4000, { folder: 'node_modules/@acme/charts/node_modules/dates' }),
	...library('dates', 6000, { version: '2.0.0' }),
	...library('markdown', 10_000),
};

export const ENTRIES = { admin: './src/admin.js', view: './src/view.js' };
