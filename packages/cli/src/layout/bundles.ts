// The scripts and modules that WordPress loads. All of one sort are one build, and its twin another.
import { join } from 'node:path';
import type { Options } from '@wp-assets/core';
import { type Bundle, bundlesOf, entryCode, SHARE, type Share } from '@wp-assets/core/node/layout';
import type { Plugin } from 'esbuild';
import { mediaPlugin } from '../media/plugin';
import type { Job } from '../plan/plan';
import { injectedStylesPlugin } from './injected-styles';
import { ownPackagesPlugin } from './own-packages';
import { READING, type Scene } from './scene';

const ENTRY = 'entry';

export function bundleJobs(scene: Scene, usesTokens: boolean): Job[] {
	const { layout } = scene;
	const fallbacks = layout.fallbacks.flatMap(({ bundles }) => bundles);
	const initIds = layout.pages.flatMap(({ init }) => init);
	const roleOf = (bundle: Bundle): Share['role'] => {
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
			bundleJob(group, { layout, role: roleOf(group[0]), isDebug }, scene, usesTokens),
		),
	);
}

function bundleJob(
	bundles: [Bundle, ...Bundle[]],
	share: Share,
	scene: Scene,
	usesTokens: boolean,
): Job {
	const { isDebug = false, role } = share;
	const [{ kind, isMinifiedOnly }] = bundles;
	const code = new Map(bundles.map((bundle) => [`${bundle.name}.js`, entryCode(bundle)]));
	const entryPoints = bundles.map(({ name, sources: [source = ''] }) => ({
		in: code.get(`${name}.js`) ? `${ENTRY}:${name}.js` : join(scene.request.root, source),
		out: name,
	}));
	return {
		esbuild: {
			...READING,
			entryPoints,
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
		options: { [SHARE]: share } as Options,
		stamp: usesTokens,
		loaders: (sheets) => [
			entriesPlugin(code, scene.request.root),
			injectedStylesPlugin(sheets, scene),
			ownPackagesPlugin(scene),
			...(usesTokens && role !== 'fallbacks' ? [scene.tokens.plugin()] : []),
			mediaPlugin(),
		],
	};
}

/** From the environment, or from `config` in package.json by way of npm. */
function flag(name: string): string {
	return String(
		/^(?:true|1)$/i.test(process.env[name] ?? process.env[`npm_package_config_${name}`] ?? ''),
	);
}

function entriesPlugin(code: Map<string, string | undefined>, root: string): Plugin {
	return {
		name: 'wp-assets:entries',
		setup(build) {
			build.onResolve({ filter: new RegExp(`^${ENTRY}:`) }, ({ path }) => ({
				path: path.slice(ENTRY.length + 1),
				namespace: ENTRY,
			}));
			build.onLoad({ filter: /^/, namespace: ENTRY }, ({ path }) => ({
				contents: code.get(path),
				resolveDir: root,
			}));
		},
	};
}
