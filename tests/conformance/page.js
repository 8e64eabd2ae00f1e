// Runs built files in Chromium against a stand-in for WordPress, which loads only what an asset
// file asks for. So a handle or module id that is missing from the file fails the run.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openPage } from '../harness/browser.js';

// Every request is answered by the route below, so nothing has to listen there.
const ORIGIN = 'http://127.0.0.1';

const esModule = (members) =>
	`Object.defineProperty({ ${members} }, '__esModule', { value: true })`;

const SCRIPTS = {
	jquery: `jQuery = () => 'jquery'`,
	lodash: `lodash = Object.assign(() => {}, { map: () => 'map' })`,
	moment: `moment = () => 'moment'`,
	react: `React = { version: 'react' }`,
	'react-dom': `ReactDOM = { render: () => 'render', createRoot: () => 'root' }`,
	'react-jsx-runtime': `ReactJSXRuntime = { Fragment: 'fragment', jsx: (t, p, k) => \`jsx \${t} \${k}\`, jsxs: (t, p, k) => \`jsxs \${t} \${k}\` }`,
	'wp-a11y': `wp.a11y = ${esModule(`speak: () => 'spoken by script'`)}`,
	'wp-api-fetch': `wp.apiFetch = Object.assign(() => 'fetched', { use: () => 'used' })`,
	'wp-components': `wp.components = ${esModule(`Button: 'button'`)}`,
	'wp-data': `wp.data = ${esModule(`select: () => 'selected'`)}`,
	'wp-format-library': `wp.formatLibrary = { loaded: true }`,
	'wp-hooks': `wp.hooks = ${esModule(`applyFilters: () => 'filtered'`)}`,
	'wp-i18n': `wp.i18n = ${esModule('__: (text) => `[${text}]`')}`,
	'wp-is-shallow-equal': `wp.isShallowEqual = ${esModule(`default: () => 'equal', isShallowEqualArrays: () => 'arrays'`)}`,
	'wp-new-script': `wp.newScript = { fresh: 'fresh' }`,
	'wp-polyfill': '',
	'wp-url': `wp.url = ${esModule(`addQueryArgs: () => 'url'`)}`,
	'wc-blocks-data-store': `wc.wcBlocksData = { cartStore: 'cart' }`,
	'wc-price-format': `wc.priceFormat = { formatPrice: 'price' }`,
	'my-shop-date-picker': `myShop = { datePicker: { pick: 'picked' } }`,
	'stats-charts': `stats = { charts: { chart: 'chart' } }`,
};

const MODULES = {
	'@wordpress/a11y': `export const speak = () => 'spoken by module'`,
	'@wordpress/abilities': `export const getAbilities = () => 'abilities'`,
	'@wordpress/i18n': 'export const __ = (text) => `${text} from npm`',
	'@wordpress/interactivity': `export const store = () => 'store'`,
	'@wordpress/interactivity-router': `export const actions = { navigate: () => 'navigated' }`,
	'@wordpress/new-module/extra': `export const extra = 'extra'`,
};

function lookUp(table, name) {
	if (!(name in table)) throw new Error(`The asset file lists ${name}, which nothing registers.`);
	return table[name];
}

function html(file, asset, kind) {
	const idOf = (item) => item.id ?? item;
	const listed = (asset.module_dependencies ?? []).map(idOf);
	const { handles, ids } = {
		script: () => ({ handles: asset.dependencies, ids: listed }),
		module: () => ({ handles: asset.script_dependencies ?? [], ids: asset.dependencies.map(idOf) }),
		library: () => ({
			handles: [],
			ids: [...listed, ...asset.dependencies.map((handle) => handle.replace('wp-', '@wordpress/'))],
		}),
	}[kind]();
	const imports = Object.fromEntries(
		ids.map((id) => [id, `data:text/javascript,${encodeURIComponent(lookUp(MODULES, id))}`]),
	);
	return `<!doctype html>
		<link rel="icon" href="data:,">
		<script type="importmap">${JSON.stringify({ imports })}</script>
		<script>
			wp = {}; wc = {};
			${handles.map((handle) => lookUp(SCRIPTS, handle)).join(';\n')};
			outcome = new Promise((resolve) => {
				report = (value) => resolve({ value });
				addEventListener('error', (event) => resolve({ error: event.message ?? 'A file did not load.' }), true);
				addEventListener('unhandledrejection', (event) => resolve({ error: String(event.reason) }));
			});
			before = Object.keys(window);
		</script>
		<script ${kind === 'script' ? '' : 'type="module"'} src="/${file}?ver=1"></script>`;
}

/** Gives `run(folder, file, asset, kind)`, whose result is what the file passes to `report()`. */
export async function openRunner(browser) {
	const page = await openPage(browser);
	let current;
	await page.route('**/*', (route) => {
		const { pathname } = new URL(route.request().url());
		if (pathname === '/') return route.fulfill({ contentType: 'text/html', body: current.html });
		const path = join(current.folder, decodeURIComponent(pathname));
		if (!existsSync(path)) return route.fulfill({ status: 404 });
		return route.fulfill({
			path,
			contentType: path.endsWith('.css') ? 'text/css' : 'text/javascript',
		});
	});

	return async (folder, file, asset, kind = 'script') => {
		current = { folder, html: html(file, asset, kind) };
		await page.goto(`${ORIGIN}/`);
		const { value, error } = await page.evaluate('outcome');
		if (error) throw new Error(`${file}: ${error}`);
		// webpack's own list of lazy chunks is the one global that a bundle may add.
		const leaked = await page.evaluate(
			`Object.keys(window).filter((key) => !/^(before$|(web|rs)packChunk)/.test(key) && !before.includes(key))`,
		);
		if (leaked.length > 0) throw new Error(`${file} leaks ${leaked.join(', ')}.`);
		return value;
	};
}
