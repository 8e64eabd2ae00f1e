// The scripts and modules that WordPress loads. Each build has a twin, for SCRIPT_DEBUG.
import {
	type BuildRole,
	type Bundle,
	bundlesOf,
	type LayoutBuild,
} from '@wp-assets/core/internal/wp-build';
import type { Job } from '../build/plan';
import { DefinePlugin } from '../config/stand-ins/webpack';
import type { LayoutContext } from './context';
import { entryRequest, entryRule, exportsCheck } from './entries';
import { type JobSetup, layoutJob } from './job';

type Group = [Bundle, ...Bundle[]];

export function bundleJobs(context: LayoutContext): Job[] {
	const { layout } = context;
	const fallbacks = layout.fallbacks.flatMap(({ bundles }) => bundles);
	const initIds = layout.pages.flatMap(({ init }) => init);
	const roleOf = (bundle: Bundle): BuildRole => {
		if (fallbacks.includes(bundle)) return 'fallbacks';
		return isRoute(bundle) || initIds.includes(bundle.id) ? 'pages' : 'packages';
	};

	const groups = new Map<string, Group>();
	for (const bundle of bundlesOf(layout)) {
		// Only a build of its own keeps such a module in one file.
		const isAlone = libraryOf(bundle) === 'modern-module';
		const key = isAlone ? bundle.name : `${bundle.kind} ${roleOf(bundle)}`;
		groups.set(key, [bundle, ...(groups.get(key) ?? [])]);
	}
	return [...groups.values()].flatMap((group) =>
		(group[0].isMinifiedOnly ? [false] : [false, true]).map((isDebug) =>
			bundleJob(group, { layout, role: roleOf(group[0]), isDebug }, context),
		),
	);
}

function bundleJob(bundles: Group, layoutBuild: LayoutBuild, context: LayoutContext): Job {
	const { isDebug = false, role } = layoutBuild;
	const [{ isMinifiedOnly }] = bundles;
	const definitions = {
		SCRIPT_DEBUG: String(isDebug),
		'globalThis.SCRIPT_DEBUG': String(isDebug),
		'globalThis.IS_GUTENBERG_PLUGIN': flag('IS_GUTENBERG_PLUGIN'),
		'globalThis.IS_WORDPRESS_CORE': flag('IS_WORDPRESS_CORE'),
	};
	const entries = bundles.map((bundle) => [bundle.name, entryRequest(bundle, context.root)]);
	return layoutJob(
		{
			name: `bundles ${isDebug}`,
			entries: Object.fromEntries(entries),
			library: libraryOf(bundles[0]),
			layoutBuild,
			config: {
				devtool: !isMinifiedOnly && role !== 'fallbacks' && 'source-map',
				output: { filename: isDebug ? '[name].js' : '[name].min.js' },
				optimization: { minimize: !isDebug, nodeEnv: isDebug ? 'development' : 'production' },
				plugins: [new DefinePlugin(definitions)],
			},
			rules: [entryRule(bundles)],
			plugins: role === 'pages' ? [exportsCheck(bundles, context)] : [],
		},
		context,
	);
}

function isRoute({ name }: Bundle): boolean {
	return name.startsWith('routes/');
}

/** A package may export in any way. A page reads only a few constants from a route. */
function libraryOf(bundle: Bundle): JobSetup['library'] {
	if (bundle.kind === 'script') return undefined;
	return isRoute(bundle) ? 'module' : 'modern-module';
}

/** From the environment, or from `config` in package.json by way of npm. */
function flag(name: string): string {
	return String(
		/^(?:true|1)$/i.test(process.env[name] ?? process.env[`npm_package_config_${name}`] ?? ''),
	);
}
