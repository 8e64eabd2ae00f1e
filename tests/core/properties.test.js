import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProject, writeFiles } from '@wp-assets/core/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundlers } from '../harness/bundlers/index.js';
import { readPhp } from '../harness/php.js';
import { createProject, readManifests } from '../harness/project.js';

const seed = 20261224;
const PACKAGES = ['blob', 'data', 'dom', 'hooks', 'i18n', 'url'];

/** Modules that import packages and each other, cycles included, in every way that there is. */
const graphs = fc.array(
	fc.record({
		packages: fc.array(
			fc.tuple(fc.constantFrom(...PACKAGES), fc.constantFrom('namespace', 'bare', 'lazy')),
			{ maxLength: 2 },
		),
		edges: fc.array(fc.tuple(fc.nat(7), fc.constantFrom('bare', 'lazy')), { maxLength: 2 }),
	}),
	{ minLength: 8, maxLength: 8 },
);

function importOf(request, form, index) {
	if (form === 'bare') return `import '${request}';`;
	if (form === 'lazy') return `import('${request}').then(console.log);`;
	return `import * as all${index} from '${request}'; console.log(all${index});`;
}

function handlesFrom(modules, start) {
	const reached = new Set([start]);
	for (const index of reached) for (const [next] of modules[index].edges) reached.add(next);
	return [
		...new Set(
			[...reached].flatMap((index) => modules[index].packages.map(([name]) => `wp-${name}`)),
		),
	].sort();
}

test('on generated graphs every bundler lists the handles that each entry reaches', async () => {
	const property = fc.asyncProperty(graphs, async (modules) => {
		const root = createProject(
			Object.fromEntries(
				modules.map(({ packages, edges }, index) => [
					`src/${index}.js`,
					[
						...packages.map(([name, form], n) => importOf(`@wordpress/${name}`, form, n)),
						...edges.map(([next, form]) => importOf(`./${next}.js`, form)),
						`console.log(${index});`,
					].join('\n'),
				]),
			),
		);
		for (const { name, build } of bundlers) {
			const { errors } = await build(root, {
				entries: { a: './src/0.js', b: './src/1.js' },
				outdir: name,
			});
			const listed = Object.entries(readManifests(join(root, name))).map(([file, asset]) => [
				file,
				asset.dependencies,
			]);
			expect({ name, errors, listed }).toEqual({
				name,
				errors: [],
				listed: [
					['a.asset.php', handlesFrom(modules, 0)],
					['b.asset.php', handlesFrom(modules, 1)],
				],
			});
		}
	});
	await fc.assert(property, { seed, numRuns: 12, endOnFailure: true });
});

function finish(root, chunk, options, paths = {}) {
	const full = { styles: [], imports: [], lazyImports: [], externals: [], modules: [], ...chunk };
	const entries = [
		{ name: paths.entry ?? 'index', sources: full.modules.slice(0, 1), chunk: full },
	];
	const graph = {
		kind: 'script',
		entries,
		chunks: [full, ...full.lazyImports],
		importsOf: (id) => full.modules.filter((other) => other !== id),
	};
	return openProject(root, options).finish(graph, {
		outputDir: paths.outputDir ?? join(root, 'build'),
	});
}

test('any JSON value survives the trip through real PHP', () => {
	const root = createProject();
	const awkward = [
		`'`,
		'\\',
		`\\'`,
		'?>',
		'<?php',
		'$a {$b}',
		'\0',
		'\r\n',
		'😀',
		1e21,
		-1e-7,
		2 ** 53,
		{ __proto__: null, '': 1 },
	];
	const values = [
		...awkward,
		...fc.sample(fc.jsonValue({ stringUnit: 'binary' }), { seed, numRuns: 500 }),
	];
	const hooks = ({ asset }) => asset.tap('test', (data) => ({ ...data, values }));
	writeFiles(root, finish(root, { script: { path: 'index.js', content: '' } }, { hooks }).files);

	// PHP has one kind of array, so PHP's own reading of the JSON is the measure.
	const expected = `<?php return json_decode( file_get_contents( __DIR__ . '/values.json' ), true );`;
	writeFiles(root, [
		{ path: 'values.json', content: JSON.stringify(values) },
		{ path: 'expected.php', content: expected },
	]);
	const [written, decoded] = readPhp([join(root, 'index.asset.php'), join(root, 'expected.php')]);
	expect(written.values).toHaveLength(values.length);
	expect(written.values).toEqual(decoded);
	expect(readFileSync(join(root, 'index.asset.php'), 'utf8')).toMatch(/^<\?php return array\(/);
});

test('a version changes exactly when its chunk’s JS or CSS does', () => {
	const root = createProject();
	const contents = fc.record({
		js: fc.constantFrom('a()', 'b()', 'a()//'),
		css: fc.constantFrom('a{}', 'b{}'),
		rtl: fc.constantFrom('c{}', 'd{}'),
		lazy: fc.string(),
	});
	const versionOf = ({ js, css, rtl, lazy }) => {
		const later = {
			script: { path: 'lazy.js', content: lazy },
			styles: [],
			imports: [],
			lazyImports: [],
			externals: [],
			modules: [],
		};
		const styles = [
			{ path: 'index.css', content: css },
			{ path: 'index-rtl.css', content: Buffer.from(rtl) },
		];
		const { files } = finish(
			root,
			{ script: { path: 'index.js', content: js }, styles, lazyImports: [later] },
			{ outputFormat: 'json' },
		);
		return JSON.parse(files[0].content).version;
	};
	const differences = new Set();
	const property = fc.property(contents, contents, (a, b) => {
		const differing = ['js', 'css', 'rtl'].filter((key) => a[key] !== b[key]);
		expect(versionOf(a) === versionOf(b)).toBe(differing.length === 0);
		differences.add(differing.join());
	});
	fc.assert(property, { seed, numRuns: 300 });
	expect([...differences]).toEqual(expect.arrayContaining(['', 'js', 'css', 'rtl']));
});

test('Windows paths give the same files and findings', () => {
	const root = createProject();
	const folders = fc.array(fc.constantFrom('a', 'b c', 'chart.js', '(old)'), { maxLength: 3 });
	const property = fc.property(folders, fc.boolean(), fc.nat(), (parts, combineAssets, run) => {
		const outcomeWith = (separator, drive) => {
			const path = (...names) => [...parts, ...names].join(separator);
			const modules = [path('index.js'), path('deep', 'panel.js')];
			const resolution = { type: 'global', global: ['wp', 'theme'], handle: 'wp-themes' };
			const chunk = {
				script: { path: path('index.js'), content: '1' },
				styles: [
					{ path: path('index.css'), content: '2' },
					{ path: path('index-rtl.css'), content: '3' },
				],
				externals: [
					{ request: '@wordpress/themes', resolution, importer: modules[1], lazy: false },
				],
				modules,
			};
			const options = {
				combineAssets,
				combinedOutputFile: `..${separator}all.php`,
				entryManifest: true,
				register: true,
			};
			const outputDir = [drive, `plugin-${run}-${parts.join('')}`, 'build'].join(separator);
			const { files, findings } = finish(root, chunk, options, { entry: path('index'), outputDir });
			return { files, findings };
		};
		const posix = outcomeWith('/', '');
		expect(posix.findings).toMatchObject([{ code: 'unknown-handle' }]);
		expect(outcomeWith('\\', 'C:')).toEqual(posix);
	});
	fc.assert(property, { seed, numRuns: 30 });
});
