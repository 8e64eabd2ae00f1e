// Loads a site's scripts and modules in the browser, and lists their exports and data stores.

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
 * Opens a page with each script that sets a global. `globals` has these by handle. `inline` has, by
 * handle, code to run before and after a file.
 */
export async function openPackages(site, { scripts, modules }, globals, inline = {}) {
	const page = await site.newPage();
	const body = html(scripts, Object.keys(globals), modules, inline);
	await page.route(`${site.url}/`, (route) => route.fulfill({ contentType: 'text/html', body }));
	// Some stores fetch as soon as they are registered. Left open, such a request costs nothing.
	await page.route(
		({ pathname }) => pathname !== '/' && !/\.m?js$/.test(pathname),
		() => {},
	);
	await page.goto('/');
	// A script that throws leaves no global, which would be recorded as a fact. Console errors are
	// expected: the editors were not made to share a page.
	const failures = page.problems.filter((problem) => !problem.startsWith('Console error'));
	if (failures.length > 0) throw new Error(['The scripts did not load.', ...failures].join('\n'));
	return page;
}

/**
 * Returns `{ scripts, stores, modules }`: what each script puts in its global, by handle; the
 * selectors and actions of each data store, by name; and what each module that can be imported
 * alone exports, by id.
 */
export async function measureExports(page, globals, moduleIds) {
	return {
		scripts: await page.evaluate(describeGlobals, globals),
		stores: await page.evaluate(describeStores, globals),
		modules: await describeModules(page, moduleIds),
	};
}

/** Packages and vendors alone: what inline scripts or jQuery plugins add is not an export. */
function html(scripts, handles, modules, inline) {
	const seen = new Set();
	const tags = (handle) => {
		if (seen.has(handle) || !scripts[handle]) return [];
		seen.add(handle);
		const { src, deps } = scripts[handle];
		const isLoaded = handle === 'jquery-core' || /\/js\/dist\/|\/plugins\//.test(src);
		const { before, after = AFTER[handle] } = inline[handle] ?? {};
		return [
			...deps.flatMap(tags),
			before ? `<script>${before}</script>` : '',
			isLoaded ? `<script src="${src}"></script>` : '',
			after ? `<script>${after}</script>` : '',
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
	for (const [handle, global] of Object.entries(globals)) {
		const value = global.split('.').reduce((parent, key) => parent?.[key], window);
		if (value === undefined) continue;
		const exports = Object.keys(value).sort();
		described[handle] = {
			global,
			type: typeof value,
			esModule: Boolean(value.__esModule),
			exports,
		};
	}
	return described;
}

/** Runs in the page. */
function describeStores(globals) {
	const { dispatch, select, use } = window.wp.data;
	let names;
	// Only a plugin of the registry is shown the list of stores.
	use((registry) => {
		names = Object.keys(registry.stores);
		return {};
	});
	// An export stands for a store if it is the store's descriptor, or a constant with its name.
	const exported = Object.values(globals).flatMap((global) => {
		const value = global.split('.').reduce((parent, key) => parent?.[key], window);
		return Object.entries(value ?? {})
			.filter(([key]) => /store/i.test(key))
			.map(([key, member]) => [`${global}.${key}`, member?.instantiate ? member.name : member]);
	});
	const describe = (name) => ({
		exportedAs: exported.flatMap(([path, store]) => (store === name ? path : [])).sort(),
		selectors: Object.keys(select(name)).sort(),
		actions: Object.keys(dispatch(name) ?? {}).sort(),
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
