// Loads a site's scripts and modules in the browser, and lists their exports and data stores.

const VENDOR_GLOBALS = {
	jquery: 'jQuery',
	lodash: 'lodash',
	moment: 'moment',
	react: 'React',
	'react-dom': 'ReactDOM',
	'react-jsx-runtime': 'ReactJSXRuntime',
};

/** Code to run after a handle's file. */
const AFTER = {
	// The file sets only `_`.
	lodash: 'window.lodash = _.noConflict();',
	// In 6.7 two editors each bundle `@wordpress/fields`, and a package may opt in only once.
	'wp-private-apis': `{
		const real = wp.privateApis;
		const name = '__dangerousOptInToUnstableAPIsOnlyForCoreModules';
		const granted = {};
		wp.privateApis = { [name]: (consent, id) => (granted[id] ??= real[name](consent, id)) };
		addEventListener('DOMContentLoaded', () => (wp.privateApis = real));
	}`,
};

/**
 * Returns `{ scripts, stores, modules }`: what each package and vendor puts in its global, by handle;
 * the selectors and actions of each data store, by name; and what each module that can be imported
 * alone exports, by id.
 */
export async function measureExports(site, { scripts, modules }) {
	// 6.5 also gives the file of a module a classic handle.
	const isModule = ({ src }) =>
		Object.values(modules).some((module) => module.src === site.url + src);
	const globals = Object.values(scripts).flatMap((script) => {
		const global = globalOf(script);
		return global && !isModule(script) ? [[script.handle, global]] : [];
	});
	const handles = globals.map(([handle]) => handle);

	const page = await site.newPage();
	await page.route(`${site.url}/`, (route) =>
		route.fulfill({ contentType: 'text/html', body: html(scripts, handles, modules) }),
	);
	await page.goto('/');
	// A script that throws leaves no global, which would be recorded as a fact. Console errors are
	// expected: the editors were not made to share a page.
	const failures = page.problems.filter((problem) => !problem.startsWith('Console error'));
	if (failures.length > 0) {
		throw new Error(["WordPress's scripts did not load.", ...failures].join('\n'));
	}
	return {
		scripts: await page.evaluate(describeGlobals, globals),
		stores: await page.evaluate(describeStores),
		modules: await describeModules(page, Object.keys(modules)),
	};
}

function globalOf({ handle, src }) {
	if (Object.hasOwn(VENDOR_GLOBALS, handle)) return VENDOR_GLOBALS[handle];
	const name = /\/js\/dist\/([\w-]+)(\.min)?\.js$/.exec(src)?.[1];
	return name && `wp.${name.replaceAll(/-(.)/g, (_, letter) => letter.toUpperCase())}`;
}

/** Packages and vendors alone: what inline scripts or jQuery plugins add is not an export. */
function html(scripts, handles, modules) {
	const seen = new Set();
	const tags = (handle) => {
		if (seen.has(handle) || !scripts[handle]) return [];
		seen.add(handle);
		const { src, deps } = scripts[handle];
		return [
			...deps.flatMap(tags),
			handle === 'jquery-core' || /\/js\/dist\//.test(src) ? `<script src="${src}"></script>` : '',
			Object.hasOwn(AFTER, handle) ? `<script>${AFTER[handle]}</script>` : '',
		];
	};
	const imports = Object.fromEntries(Object.entries(modules).map(([id, { src }]) => [id, src]));
	return `<!doctype html><meta charset="utf-8">
		<script type="importmap">${JSON.stringify({ imports })}</script>
		<body>${handles.flatMap(tags).join('')}`;
}

/** Runs in the page. */
function describeGlobals(globals) {
	const described = {};
	for (const [handle, global] of globals) {
		const value = global.split('.').reduce((parent, key) => parent?.[key], window);
		if (value === undefined) continue;
		const exports = Object.keys(value).sort();
		described[handle] = {
			global,
			type: typeof value,
			esModule: Boolean(value.__esModule),
			exports,
			...(value.store?.name && { store: value.store.name }),
		};
	}
	return described;
}

/** Runs in the page. */
function describeStores() {
	const { dispatch, select, use } = window.wp.data;
	let names;
	// Only a plugin of the registry is shown the list of stores.
	use((registry) => {
		names = Object.keys(registry.stores);
		return {};
	});
	const describe = (name) => ({
		selectors: Object.keys(select(name)).sort(),
		actions: Object.keys(dispatch(name)).sort(),
	});
	return Object.fromEntries(names.sort().map((name) => [name, describe(name)]));
}

async function describeModules(page, ids) {
	const described = {};
	for (const id of ids) {
		// Text, because vitest would rewrite an `import()` in a function.
		const names = await page.evaluate(
			`import(${JSON.stringify(id)}).then(Object.keys, () => null)`,
		);
		if (names) described[id] = { exports: names.sort() };
	}
	return described;
}
