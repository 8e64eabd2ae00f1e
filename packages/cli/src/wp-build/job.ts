// What all of the layout's compilers have in common.
import { join } from 'node:path';
import type { RspackOptions, RspackPluginInstance, RuleSetRule } from '@rspack/core';
import { createHost } from '@wp-assets/core/internal';
import type { LayoutBuild } from '@wp-assets/core/internal/wp-build';
import type { Job } from '../build/plan';
import { Adapter } from '../config/stand-ins/dewp';
import { DefinePlugin } from '../config/stand-ins/webpack';
import { MODULE_OUTPUT } from '../config/stand-ins/wp-scripts-config';
import { findTsconfig, readTsconfig } from '../config/tsconfig';
import { toRspackOptions } from '../rspack/options';
import { EMPTY_MAPS } from './assets';
import type { LayoutContext } from './context';
import { withOwnPackages } from './own-packages';
import { injectingRules, styleRules } from './style-rules';
import { scriptTokenRules } from './tokens';

/** How one job differs from the others. */
export interface JobSetup {
	/** Tells it from the other jobs of the layout. */
	name: string;
	/** The request of each entry, by its name. */
	entries: Record<string, string>;
	/**
	 * For ES modules. The type `module` drops an `export *` from an external, and freezes an
	 * `export let`. `modern-module` does neither, but moves what two entries import into a third file.
	 */
	library?: 'module' | 'modern-module' | undefined;
	/** Without it, the job makes files that WordPress does not register, and has no adapter. */
	layoutBuild?: LayoutBuild;
	/** The files are for npm. Their paths start at the project's root. */
	isForNpm?: boolean;
	/** Stylesheets become files. Otherwise the scripts that import them add them to the page. */
	extractsStyles?: boolean;
	/** Goes over the layout's own config. */
	config: RspackOptions;
	/** These go to Rspack as they are. */
	rules?: RuleSetRule[];
	plugins?: RspackPluginInstance[];
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
/** An import of a relative path that is completed at run time. */
const PATH_PATTERN =
	/\b(?:import|require)\(\s*(?:\/\*.*?\*\/\s*)?(?:`\.[^`]*\$\{|['"]\.[^'"]*['"]\s*(?:\+|\.concat))/s;
const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.css', '.json'];
/** The users of a package from npm have no place for these files, so they become data URLs. */
const MEDIA = /\.(?:avif|bmp|gif|ico|jpe?g|png|webp|eot|otf|ttf|woff2?)$/i;

export function layoutJob(setup: JobSetup, context: LayoutContext): Job {
	const { name, entries, library, layoutBuild, isForNpm, extractsStyles = false, config } = setup;
	const { base, root } = context;
	const outputDir = isForNpm ? root : base.outputDir;
	const webpack: RspackOptions = {
		mode: 'production',
		...config,
		output: {
			...(library && { ...MODULE_OUTPUT, library: { type: library } }),
			// As under @wordpress/build, a bundle is one file.
			asyncChunks: false,
			chunkFilename: 'chunks/[contenthash].js',
			...config.output,
		},
		resolve: { extensions: EXTENSIONS },
		optimization: {
			minimizer: base.webpack.optimization?.minimizer,
			minimize: false,
			splitChunks: false,
			moduleIds: config.optimization?.minimize ? 'deterministic' : 'named',
			mangleExports: Boolean(config.optimization?.minimize),
			...config.optimization,
		},
		module: {
			...config.module,
			rules: [
				scriptRule(context),
				...styleRules(extractsStyles, context),
				{ test: /\.wasm$/, type: 'asset/bytes' },
				isForNpm && { test: MEDIA, type: 'asset/inline' },
			],
		},
		plugins: [...(config.plugins ?? []), layoutBuild && new Adapter()],
	};
	const kind = library ? 'module' : 'script';
	// With a layer for each, two files for npm have no module in common.
	const named = Object.entries(entries).map(([entry, request]) => [
		entry,
		{ import: [request], layer: isForNpm && library ? entry : undefined },
	]);
	const { rspack, ...translation } = toRspackOptions(
		{ ...base, webpack, kind, entries: Object.fromEntries(named), outputDir },
		context,
	);

	const rules = [
		...(rspack.module?.rules ?? []),
		...(extractsStyles ? [] : [...injectingRules(context), ...computedImportRules(root)]),
		...(layoutBuild?.role === 'fallbacks' ? [] : scriptTokenRules(context)),
		...(setup.rules ?? []),
	];
	// What the environment is, is for the users of a package from npm to say.
	const isUnwanted = (plugin: unknown) =>
		(!layoutBuild && plugin instanceof Adapter) || (isForNpm && plugin instanceof DefinePlugin);
	const plugins = [
		...(rspack.plugins ?? []),
		...(setup.plugins ?? []),
		...(config.devtool ? [EMPTY_MAPS] : []),
	].filter((plugin) => !isUnwanted(plugin));
	const job: Job = {
		...translation,
		rspack: { ...rspack, module: { ...rspack.module, rules }, plugins },
		outputDir,
		key: JSON.stringify([name, outputDir, entries]),
		options: {},
		layoutBuild,
	};
	return withOwnPackages(job, context);
}

/** As under @wordpress/build, Babel has no say, and a package or a route may have its own tsconfig.json. */
function scriptRule({ layout, root }: LayoutContext): RuleSetRule {
	const folders = [
		...layout.packages.map(({ folder }) => join(root, folder)),
		...layout.routes.map(({ name }) => join(root, 'routes', name)),
	];
	const own = folders.flatMap((folder): RuleSetRule | [] => {
		const configFile = findTsconfig(folder);
		if (!configFile) return [];
		const { paths, baseUrl } = readTsconfig(configFile, root);
		return {
			include: join(folder, '/'),
			use: { loader: 'ts-loader', options: { configFile } },
			...((paths || baseUrl) && { resolve: { tsConfig: { configFile } } }),
		};
	});
	return {
		test: SCRIPT,
		exclude: /node_modules/,
		oneOf: [{ resourceQuery: /^\?wp-assets/ }, ...own, { use: 'ts-loader' }],
	};
}

/**
 * `import(id)` is left to the browser's import map, which is how a page loads its routes. Rspack
 * has one switch for that and for `import('./locale/' + name)`, whose files are to be bundled.
 */
function computedImportRules(root: string): RuleSetRule[] {
	const hasPattern = (file: string) => PATH_PATTERN.test(createHost(root).readSource(file) ?? '');
	// With a lazy pattern and no chunks to put it in, `modern-module` panics.
	const parser = (isOn: boolean) => ({ importDynamic: isOn, requireDynamic: isOn });
	return [
		{
			test: SCRIPT,
			oneOf: [
				{ resource: hasPattern, parser: { ...parser(true), dynamicImportMode: 'eager' } },
				{ parser: parser(false) },
			],
		},
	];
}
