// The scripts and modules that WordPress loads. All of one sort are one build, and its twin another.
import {
	type BuildRole,
	type Bundle,
	bundlesOf,
	type LayoutBuild,
} from '@wp-assets/core/internal/wp-build';
import type { Job } from '../build/plan';
import { mediaPlugin } from '../plugins/media/plugin';
import type { WpBuildContext } from './context';
import { entriesPlugin, entryPointOf } from './entries';
import { injectedStylesPlugin } from './injected-styles';
import { ownPackagesPlugin } from './own-packages';
import { READING } from './package-sources';

export function bundleJobs(context: WpBuildContext, usesTokens: boolean): Job[] {
	const { layout } = context;
	const fallbacks = layout.fallbacks.flatMap(({ bundles }) => bundles);
	const initIds = initIdsOf(context);
	const roleOf = (bundle: Bundle): BuildRole => {
		if (fallbacks.includes(bundle)) return 'fallbacks';
		return bundle.name.startsWith('routes/') || initIds.includes(bundle.id) ? 'pages' : 'packages';
	};

	const groups = new Map<string, [Bundle, ...Bundle[]]>();
	for (const bundle of bundlesOf(layout)) {
		const key = [bundle.kind, roleOf(bundle), Boolean(bundle.isMinifiedOnly)].join();
		groups.set(key, [bundle, ...(groups.get(key) ?? [])]);
	}
	return [...groups.values()].flatMap((group) =>
		(group[0].isMinifiedOnly ? [false] : [false, true]).map((isDebug) =>
			bundleJob(group, { layout, role: roleOf(group[0]), isDebug }, context, usesTokens),
		),
	);
}

function bundleJob(
	bundles: [Bundle, ...Bundle[]],
	layoutBuild: LayoutBuild,
	context: WpBuildContext,
	usesTokens: boolean,
): Job {
	const { isDebug = false, role } = layoutBuild;
	const [{ kind, isMinifiedOnly }] = bundles;
	const { root } = context.command;
	return {
		esbuild: {
			...READING,
			entryPoints: bundles.map((bundle) => entryPointOf(bundle, root)),
			entryNames: isDebug ? '[dir]/[name]' : '[dir]/[name].min',
			format: kind === 'script' ? 'iife' : 'esm',
			minify: !isDebug,
			sourcemap: !isMinifiedOnly && role !== 'fallbacks',
			loader: { '.wasm': 'binary' },
			define: {
				'process.env.NODE_ENV': JSON.stringify(isDebug ? 'development' : 'production'),
				SCRIPT_DEBUG: String(isDebug),
				'globalThis.SCRIPT_DEBUG': String(isDebug),
				'globalThis.IS_GUTENBERG_PLUGIN': flag('IS_GUTENBERG_PLUGIN'),
				'globalThis.IS_WORDPRESS_CORE': flag('IS_WORDPRESS_CORE'),
			},
		},
		options: {},
		layoutBuild,
		stamp: usesTokens,
		loaders: (sheets) => [
			entriesPlugin(bundles, initIdsOf(context), root),
			injectedStylesPlugin(sheets, context),
			ownPackagesPlugin(context),
			...(usesTokens && role !== 'fallbacks' ? [context.tokens.plugin()] : []),
			mediaPlugin({ ...sheets.settings, compat: false }),
		],
	};
}

function initIdsOf({ layout }: WpBuildContext): string[] {
	return layout.pages.flatMap(({ init }) => init);
}

/** From the environment, or from `config` in package.json by way of npm. */
function flag(name: string): string {
	return String(
		/^(?:true|1)$/i.test(process.env[name] ?? process.env[`npm_package_config_${name}`] ?? ''),
	);
}
