// The command's own Rspack config, asked about one file at a time.
import { dirname, isAbsolute, join } from 'node:path';
import { type Compilation, experiments, rspack, type RspackOptions, Stats } from '@rspack/core';
import { WpAssetsError } from '@wp-assets/core';
import { isStylePath, withoutQuery } from '@wp-assets/core/adapter';
import { createHost, hasErrors } from '@wp-assets/core/internal';
import { toRequest } from '../config/build-config';
import type { CommandOptions } from '../config/command-options';
import { ProjectModules } from '../config/load/project-modules';
import { parse } from '../config/parse-args';
import { readProjectConfig } from '../config/project-config';
import { DefinePlugin, MiniCssExtractPlugin } from '../config/stand-ins/webpack';
import { functionLoader, type ProjectTools } from '../loaders/loader';
import { SassCompiler } from '../loaders/sass/compiler';
import { toFindings } from '../rspack/findings';
import { toRspackOptions } from '../rspack/options';
import { flattenDefines } from './defaults';

export interface Compiled {
	code: string;
	/** As JSON. */
	map?: string;
	/** The files that it was made from. */
	files: string[];
}

/** What a module that was made from an SVG or the like must share with the tests. */
const SHARED = /^(?:react|react-dom|@wordpress\/[\w-]+)(?:\/jsx(?:-dev)?-runtime)?$/;

export class BuildView {
	readonly root: string;
	readonly command: CommandOptions;
	readonly outputDirs: string[];
	/** By global name, its value as code. */
	readonly defines: Record<string, string>;
	readonly #tools: ProjectTools;
	/** Of the first config. The others add only their aliases and defines. */
	readonly #options: RspackOptions;
	readonly #resolvers;

	/** Throws a `WpAssetsError` if the options or the config cannot be used. */
	static async open(root: string): Promise<BuildView> {
		const command = parse(['build', '--mode', 'development'], root, {}) as CommandOptions;
		const modules = new ProjectModules(root);
		const { NODE_ENV } = process.env;
		// A webpack config knows no mode "test".
		process.env.NODE_ENV = 'development';
		try {
			const project = await readProjectConfig(command, modules);
			const sass = new SassCompiler(root);
			// Node runs the tests, so nothing is lowered for browsers.
			return new BuildView({ ...project, browsers: undefined, root, sass, slowTools: new Set() });
		} catch (error) {
			modules.close();
			throw error;
		} finally {
			process.env.NODE_ENV = NODE_ENV ?? 'test';
		}
	}

	private constructor(tools: ProjectTools) {
		const all = tools.configs.map((config) => toRspackOptions(config, tools).rspack);
		this.root = tools.root;
		this.command = tools.command;
		this.outputDirs = tools.configs.map(({ outputDir }) => outputDir);
		this.#tools = tools;
		this.#options = all[0] ?? {};
		const plugins = all.toReversed().flatMap((options) => options.plugins ?? []);
		this.defines = Object.assign(
			{},
			...plugins.map((one) => one instanceof DefinePlugin && flattenDefines(one.definitions)),
		);
		this.#resolvers = all.map(({ context, resolve }) => {
			const compiler = rspack({ context, resolve, mode: 'development' });
			return compiler.resolverFactory.get('normal', {
				...compiler.options.resolve,
				dependencyType: 'esm',
			});
		});
	}

	/** The file that the build would read, with its query. `false` stands for an empty module. */
	resolve(request: string, importer: string): string | false | undefined {
		const folder = isAbsolute(importer) ? dirname(importer) : this.root;
		for (const resolver of this.#resolvers) {
			try {
				return resolver.resolveSync({}, folder, request);
			} catch {
				// Another config may have an alias for it.
			}
		}
		return undefined;
	}

	/** A script after its loaders, with its imports as they are. */
	async compile(file: string): Promise<Compiled> {
		let result: Omit<Compiled, 'files'> = { code: '' };
		const keep = functionLoader((content, map) => {
			result = {
				code: content.toString(),
				map: typeof map === 'object' ? JSON.stringify(map) : map,
			};
			return '';
		});
		const { module = {} } = this.#options;
		const { fileDependencies } = await this.#run({
			entry: toRequest(file),
			devtool: 'source-map',
			module: { ...module, rules: [...(module.rules ?? []), { enforce: 'post', use: keep }] },
		});
		return { ...result, files: [...fileDependencies] };
	}

	/** The module that the build makes of a stylesheet, an image or any other file. */
	async bundle(resource: string): Promise<Compiled> {
		const file = withoutQuery(resource);
		const request = JSON.stringify(toRequest(file) + resource.slice(file.length));
		// Rules may ask for a script as the importer.
		const entry = join(this.root, 'wp-assets-test-import.js');
		const code = `import * as all from ${request}; export * from ${request}; export default Reflect.get(all, 'default');`;
		const compilation = await this.#run({
			entry,
			devtool: false,
			externalsType: 'module',
			externals: ({ request: name = '', contextInfo }) =>
				SHARED.test(name) && !isStylePath(contextInfo?.issuer ?? '') ? name : undefined,
			plugins: [
				new experiments.VirtualModulesPlugin({ [entry]: code }),
				new MiniCssExtractPlugin(),
			],
		});
		return {
			code: compilation.getAsset('main.js')?.source.source().toString() ?? '',
			files: [...compilation.fileDependencies].filter((path) => path !== entry),
		};
	}

	close(): void {
		this.#tools.sass.stop();
		this.#tools.modules.close();
	}

	/** Runs Rspack with the config's rules and without its plugins. It writes nothing. */
	async #run(options: RspackOptions): Promise<Compilation> {
		const { context, resolve, resolveLoader, module, output = {} } = this.#options;
		const { hashFunction, hashDigestLength, assetModuleFilename, uniqueName } = output;
		const compiler = rspack({
			context,
			resolve,
			resolveLoader,
			module,
			mode: 'development',
			target: ['web', 'es2022'],
			cache: false,
			output: {
				hashFunction,
				hashDigestLength,
				assetModuleFilename,
				uniqueName,
				filename: 'main.js',
				publicPath: '/',
				module: true,
				library: { type: 'module' },
			},
			...options,
		});
		compiler.hooks.shouldEmit.tap('wp-assets', () => false);
		const { compilation } = await new Promise<Stats>((done, reject) =>
			compiler.run((error, stats) => (stats && !error ? done(stats) : reject(error))),
		);
		const findings = toFindings(new Stats(compilation), {
			host: createHost(this.root),
			context: context ?? this.root,
			explainMissing: () => undefined,
			placeOfEntry: () => ({}),
		});
		if (hasErrors(findings)) throw new WpAssetsError(findings);
		return compilation;
	}
}
