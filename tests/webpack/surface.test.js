// What configs and subclasses that were written for DEWP rely on.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { codesOf } from '../conformance/manifests.js';
import { createProject } from '../harness/project.js';
import { AS_MODULES, compile, compileWithBoth, Dewp, require, WpAssets } from './compile.js';

const FILES = {
	'src/index.js': `/* wp:polyfill */\nimport { __ } from '@wordpress/i18n';\nimport own from 'own';\nown(__);`,
	'src/view.js': `import { store } from '@wordpress/interactivity';\nimport own from 'own';\nown(store);`,
	'node_modules/own/index.js': 'export default console.log;',
};

test("the class has DEWP's name, members and defaults", () => {
	const members = (Class) => Object.getOwnPropertyNames(Class.prototype).sort();
	expect(WpAssets.name).toBe('DependencyExtractionWebpackPlugin');
	expect(members(WpAssets)).toEqual(members(Dewp));

	const options = { injectPolyfill: true, ownOption: 1, useDefaults: undefined };
	const state = (plugin) => [plugin.options, plugin.externalizedDeps, plugin.useModules];
	expect(state(new WpAssets(options))).toStrictEqual(state(new Dewp(options)));
	expect(state(new WpAssets())).toStrictEqual(state(new Dewp()));
});

test('Node imports the class, lib/util by name, and package.json', () => {
	const code = `
		import Plugin from '@wp-assets/webpack-plugin';
		import { camelCaseDash, defaultRequestToExternal, defaultRequestToExternalModule, defaultRequestToHandle }
			from '@wp-assets/webpack-plugin/lib/util';
		console.log(Plugin.name, camelCaseDash('a-b'), defaultRequestToExternal('react'),
			defaultRequestToExternalModule('@wordpress/a11y'), defaultRequestToHandle('@wordpress/data'));`;
	const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], {
		cwd: import.meta.dirname,
		encoding: 'utf8',
	});
	expect(printed).toBe(
		'DependencyExtractionWebpackPlugin aB React import @wordpress/a11y wp-data\n',
	);
	expect(require('@wp-assets/webpack-plugin/package.json').name).toBe('@wp-assets/webpack-plugin');
});

test('the methods work without a compiler', () => {
	const answersOf = (plugin) => {
		const answers = [];
		for (const request of ['@wordpress/api-fetch', 'jquery', './a.js']) {
			plugin.externalizeWpDeps({ request }, (...answer) => answers.push(answer));
			answers.push(plugin.mapRequestToDependency(request));
		}
		plugin.useModules = true;
		plugin.externalizeWpDeps({ request: '@wordpress/a11y' }, (...answer) => answers.push(answer));
		return [
			answers,
			plugin.externalizedDeps,
			plugin.stringify({ a: ["'", null, { b: 1.5 }], c: {} }),
		];
	};
	expect(answersOf(new WpAssets())).toEqual(answersOf(new Dewp()));
});

const SUBCLASSES = {
	'externalizes requests itself': (Base) =>
		class Subclass extends Base {
			externalizeWpDeps(data, callback) {
				if (data.request !== 'own') return super.externalizeWpDeps(data, callback);
				this.externalizedDeps.add('own');
				return callback(null, this.useModules ? 'module @acme/own' : ['acme', 'own']);
			}
			mapRequestToDependency(request) {
				return `x-${super.mapRequestToDependency(request)}`;
			}
		},
	'answers later, and changes our answers': (Base) =>
		class Subclass extends Base {
			externalizeWpDeps(data, callback) {
				const change = (error, value) =>
					callback(error, value && (this.useModules ? `${value}-v2` : ['top', ...value]));
				setImmediate(() => super.externalizeWpDeps(data, change));
			}
		},
	'keeps a request out of the lists': (Base) =>
		class Subclass extends Base {
			addAssets(compilation) {
				this.externalizedDeps.clear();
				super.addAssets(compilation);
			}
		},
	'changes its options as it goes': (Base) =>
		class Subclass extends Base {
			constructor(options) {
				super(options);
				this.options.requestToExternal = (request) => (request === 'own' ? 'Own' : undefined);
			}
			addAssets(compilation) {
				this.options = { ...this.options, outputFormat: 'json', requestToHandle: () => 'late' };
				super.addAssets(compilation);
			}
		},
	'writes another format': (Base) =>
		class Subclass extends Base {
			stringify(asset) {
				return `${super.stringify({ ...asset, more: true })}// generated`;
			}
		},
	'ignores magic comments': (Base) =>
		class Subclass extends Base {
			checkForMagicComments() {}
		},
	'extends apply()': (Base) =>
		class Subclass extends Base {
			apply(compiler) {
				super.apply(compiler);
				this.options.combineAssets = typeof this.externalsPlugin.apply === 'function';
			}
		},
	'replaces apply()': (Base) =>
		class Subclass extends Base {
			apply(compiler) {
				const { options, webpack, hooks } = compiler;
				this.useModules = Boolean(options.output.module);
				const type = this.useModules ? 'import' : 'window';
				new webpack.ExternalsPlugin(type, this.externalizeWpDeps.bind(this)).apply(compiler);
				hooks.thisCompilation.tap('own', (compilation) =>
					compilation.hooks.afterProcessAssets.tap('own', () => {
						this.checkForMagicComments(compilation);
						this.addAssets(compilation);
					}),
				);
			}
		},
};

describe.for([
	['scripts', {}],
	['modules', { ...AS_MODULES, entry: { view: './src/view.js' } }],
])('for %s, the files are as on DEWP with a subclass that', ([, format]) => {
	test.for(Object.entries(SUBCLASSES))('%s', async ([, extend]) => {
		const { theirs, ours } = await compileWithBoth(createProject(FILES), (Base) => [
			format,
			{ plugins: [new (extend(Base))({ externalizedReport: true })] },
		]);
		expect(theirs.errors).toEqual([]);
		expect(ours.files).toEqual(theirs.files);
	});
});

test("a subclass that replaces apply() has the context's package.json and the checks", async () => {
	const root = createProject({
		...FILES,
		'package.json': { wpAssets: { forbiddenHandles: ['wp-i18n'] } },
	});
	const Subclass = SUBCLASSES['replaces apply()'](WpAssets);
	const { errors } = await compile(root, [{ plugins: [new Subclass()] }]);
	expect(codesOf(errors)).toEqual(['forbidden-handle']);
});

const WRAPPERS = {
	// As lodash's cloneDeep copies it.
	'a copy of the plugin': (plugin) =>
		Object.assign(Object.create(Object.getPrototypeOf(plugin)), plugin),
	// As speed-measure-webpack-plugin hands it over.
	'a proxy of the compiler': (plugin) => ({
		apply: (compiler) => plugin.apply(new Proxy(compiler, {})),
	}),
};

test.for(Object.entries(WRAPPERS))('%s works, checks included', async ([, wrap]) => {
	const root = createProject({ 'src/index.js': `import '@wordpress/interactivity';` });
	for (const Plugin of [WpAssets, SUBCLASSES['replaces apply()'](WpAssets)]) {
		const { warnings, files } = await compile(root, [{ plugins: [wrap(new Plugin())] }]);
		expect(codesOf(warnings)).toEqual(['module-in-script']);
		expect(files['index.asset.php']).toContain("array('wp-interactivity')");
	}
});

test('package.json wins over a default, but not over the same value passed in code', async () => {
	const root = createProject({ ...FILES, 'package.json': { wpAssets: { outputFormat: 'json' } } });
	const filesWith = async (options) =>
		(await compile(root, [{ plugins: [new WpAssets(options)] }])).files;
	expect((await filesWith())['index.asset.json']).toMatch(/^\{"dependencies"/);
	expect((await filesWith({ outputFormat: 'php' }))['index.asset.php']).toMatch(/^<\?php/);
});

test('only a near miss of an option’s name is warned about', async () => {
	const plugins = [new WpAssets({ somethingElse: 1, injectPolyfil: true })];
	const { warnings } = await compile(createProject(FILES), [{ plugins }]);
	expect(warnings).toEqual([expect.stringContaining('Did you mean injectPolyfill?')]);
});

test.for([['json'], [['a']], [7]])('%j in place of the options is an error', async ([options]) => {
	const { errors } = await compile(createProject(FILES), [{ plugins: [new WpAssets(options)] }]);
	expect(errors).toEqual([expect.stringContaining(`options cannot be ${JSON.stringify(options)}`)]);
});
