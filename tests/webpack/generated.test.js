// Seeded random graphs, configs and options. A model of the graph says what each list must be.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '../harness/project.js';
import { AS_MODULES, compileWithBoth, STYLE_GROUP } from './compile.js';

// For a longer search, set SEED and RUNS. SHRINK reduces a failing case.
const SETTINGS = {
	seed: Number(process.env.SEED ?? 1),
	numRuns: Number(process.env.RUNS ?? 50),
	endOnFailure: !process.env.SHRINK,
};

const SIZE = 8;
const HANDLES = {
	'@wordpress/i18n': 'wp-i18n',
	'@wordpress/data': 'wp-data',
	'@wordpress/a11y': 'wp-a11y',
	'react-dom/client': 'react-dom',
	'lodash-es': 'lodash',
	custom: 'custom-handle',
};
const MODULE_IDS = ['interactivity', 'interactivity-router', 'a11y']
	.map((name) => `@wordpress/${name}`)
	.concat('custom');

const maybe = (...values) => fc.constantFrom(undefined, ...values);

function graphs(externals) {
	const edge = fc.record({
		to: fc.oneof(fc.nat(SIZE - 1), fc.constantFrom(...externals)),
		form: fc.constantFrom('named', 'bare', 'namespace', 'reexport', 'require', 'lazy', 'lazy'),
	});
	const module = fc.record({
		edges: fc.array(edge, { maxLength: 4 }),
		style: maybe('style', 'editor'),
	});
	return fc.record({
		modules: fc.array(module, { minLength: SIZE, maxLength: SIZE }),
		entries: fc.integer({ min: 1, max: 3 }),
	});
}

const configs = fc.record({
	mode: fc.constantFrom('production', 'development', 'none'),
	devtool: fc.constantFrom(false, 'source-map', 'eval'),
	hashFunction: fc.constantFrom('md4', 'sha1', 'xxhash64'),
	filename: fc.constantFrom('[name].js', 'js/[name].[contenthash].js', '[name].min.js'),
	runtimeChunk: fc.constantFrom(false, false, 'single', true),
	split: maybe('all', 'styles', 'named'),
	dependOn: fc.constantFrom(false, false, false, true),
});

const optionSets = fc.record(
	{
		outputFormat: fc.constantFrom('php', 'json'),
		injectPolyfill: fc.boolean(),
		combineAssets: fc.boolean(),
		combinedOutputFile: fc.constantFrom(null, 'meta/all.txt'),
		outputFilename: fc.constantFrom(null, '[file].deps'),
		externalizedReport: fc.constantFrom(false, true, 'report.txt'),
	},
	{ requiredKeys: [] },
);

const SPLITS = {
	all: { chunks: 'all', minSize: 0 },
	styles: { cacheGroups: { style: { ...STYLE_GROUP, name: 'styles' } } },
	named: {
		cacheGroups: { late: { test: /m[5-7]\.js$/, name: 'late', chunks: 'all', enforce: true } },
	},
};

function filesOf({ modules }) {
	const files = {};
	for (const [index, { edges, style }] of modules.entries()) {
		const lines = edges.map(({ to, form }, n) => {
			const from = JSON.stringify(typeof to === 'number' ? `./m${to}.js` : to);
			return {
				named: `import { value as v${n} } from ${from}; console.log(() => v${n});`,
				namespace: `import * as v${n} from ${from}; console.log(() => v${n});`,
				bare: `import ${from};`,
				reexport: `export { value as v${n} } from ${from};`,
				require: `console.log(require(${from}));`,
				lazy: `import(${from}).then(console.log);`,
			}[form];
		});
		if (style) {
			files[`src/${index}/${style}.css`] = `.m${index} { color: red }`;
			lines.push(`import './${index}/${style}.css';`);
		}
		files[`src/m${index}.js`] = `${lines.join('\n')}\nexport const value = console.log(${index});`;
	}
	return files;
}

/** The externals that these modules lead to, by every edge or by the static ones. */
function externalsOf({ modules }, starts, { lazily }) {
	const seen = new Set(starts);
	for (const node of seen) {
		for (const { to, form } of modules[node]?.edges ?? []) {
			if (lazily || form !== 'lazy') seen.add(to);
		}
	}
	return [...seen].filter((node) => typeof node === 'string').sort();
}

/** Also gives what each plugin put into its asset files, by the script's file. */
async function build(graph, config, options, format) {
	const { mode, devtool, hashFunction, filename, runtimeChunk, split, dependOn } = config;
	const entry = Object.fromEntries(
		Array.from({ length: graph.entries }, (_, index) => [
			`e${index}`,
			{ import: `./src/m${index}.js`, ...(dependOn && index > 0 && { dependOn: 'e0' }) },
		]),
	);
	const written = [];
	const result = await compileWithBoth(createProject(filesOf(graph)), (Plugin) => {
		const assets = [];
		written.push(assets);
		class Recording extends Plugin {
			stringify(data) {
				assets.push(...(options.combineAssets ? Object.values(data) : [data]));
				return super.stringify(data);
			}
		}
		const plugin = new Recording({
			...options,
			requestToExternal: (request) => (request === 'custom' ? ['my', 'custom'] : undefined),
			requestToExternalModule: (request) => request === 'custom',
			requestToHandle: (request) => (request === 'custom' ? HANDLES.custom : undefined),
		});
		return [
			format,
			{ name: 'named', mode, devtool, entry, plugins: [plugin] },
			{ output: { hashFunction, filename } },
			{ optimization: { runtimeChunk, splitChunks: SPLITS[split] } },
		];
	});

	// webpack itself fails on a few of these configs.
	fc.pre(result.theirs.errors.length === 0);

	// Both write their assets in the order of the entries' chunks.
	const entrypoints = [...result.ours.stats.compilation.entrypoints.values()];
	const scripts = [...new Set(entrypoints.flatMap(({ chunks }) => chunks))].filter(({ files }) =>
		[...files].some((file) => file.endsWith('.js')),
	);
	const [theirs, ours] = written.map((assets) =>
		entrypoints.map((one) => assets[scripts.indexOf(one.getEntrypointChunk())].dependencies),
	);
	const versions = written.map((assets) => assets.map(({ version }) => version));
	expect(versions[1]).toEqual(versions[0]);
	return { ...result, lists: { theirs, ours } };
}

/** A fault of DEWP's changes its lists alone. Where it has none, nothing may differ. */
function expectSameBytes({ theirs, ours }, isFaulty) {
	const compared = ({ files }) =>
		Object.entries(files).map(([path, bytes]) => [
			path,
			isFaulty && bytes.includes('dependencies') ? 'a list' : bytes,
		]);
	expect(compared(ours)).toEqual(compared(theirs));
}

function holds(property, externals) {
	const cases = fc.record({ graph: graphs(externals), config: configs, options: optionSets });
	return fc.assert(fc.asyncProperty(cases, property), SETTINGS);
}

test('scripts', { timeout: 0 }, async () => {
	const property = async ({ graph, config, options }) => {
		const result = await build(graph, config, options, {});
		const { theirs, ours } = result.lists;
		const polyfill = options.injectPolyfill ? ['wp-polyfill'] : [];
		for (const [index, listed] of ours.entries()) {
			const parent = config.dependOn && index > 0 ? ours[0] : [];
			const used = externalsOf(graph, [index], { lazily: true }).map((name) => HANDLES[name]);
			expect([...listed, ...parent]).toEqual(expect.arrayContaining([...used, ...polyfill]));
			// Entries that share a chunk by name also share what its modules use.
			if (config.split !== 'named') {
				expect([...used, ...polyfill]).toEqual(expect.arrayContaining(listed));
			}
		}
		const listsChildren = config.dependOn && theirs[0].length > ours[0].length;
		expectSameBytes(result, listsChildren);
	};
	await holds(property, Object.keys(HANDLES));
});

test('modules', { timeout: 0 }, async () => {
	let identical = 0;
	const property = async ({ graph, config, options }) => {
		const result = await build(graph, config, { ...options, injectPolyfill: false }, AS_MODULES);
		const { theirs, ours } = result.lists;
		const expected = ours.map((_list, index) => {
			const starts = config.dependOn ? [0, index] : [index];
			const now = externalsOf(graph, starts, { lazily: false });
			const later = externalsOf(graph, starts, { lazily: true }).filter((id) => !now.includes(id));
			return [...now, ...later.map((id) => ({ id, import: 'dynamic' }))];
		});
		const isRight = JSON.stringify(theirs) === JSON.stringify(expected);
		// A chunk that entries share by name has the static imports of all its modules.
		const ids = (lists) => lists.map((list) => list.map((item) => item.id ?? item));
		if (config.split !== 'named') expect(ours).toEqual(expected);
		else expect(ids(ours)).toEqual(ids(expected).map((list) => expect.arrayContaining(list)));
		expectSameBytes(result, !isRight);
		if (isRight) identical++;
	};
	await holds(property, MODULE_IDS);
	expect(identical).toBeGreaterThan(SETTINGS.numRuns / 3);
});
