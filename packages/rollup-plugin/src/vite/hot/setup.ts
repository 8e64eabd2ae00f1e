// With `register`, the dev server stands in for a build, and build.php finds it.
import { resolve } from 'node:path';
import type { Options } from '@wp-assets/core';
import { toPosix } from '@wp-assets/core/adapter';
import { HOT_FOLDER } from '@wp-assets/core/hot';
import { openProject } from '@wp-assets/core/node';
import { outputPathOf } from '../../output';
import { isWhole, sourceDefaults } from '../defaults';
import type { Served } from '../dev-server';
import { listEntries, ownEntries } from './entries';
import { hotPlugins } from './plugins';
import { Session } from './session';
import type { Plugin, UserConfig, ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };

/** Vite's own default, and the names that only lead to a site on this machine. */
const LOCAL_SITES =
	/^https?:\/\/(?:(?:[^:/]+\.)?localhost|127\.0\.0\.1|\[::1\]|[^:/]+\.(?:test|ddev\.site|lndo\.site))(?::\d+)?$/;

export interface HotSetup {
	/** To merge into the user's config. */
	defaults: UserConfig;
	served: Served;
	plugins: Plugin[];
	attach(server: ViteDevServer): void;
}

/** Gives nothing for a config in which the page has to load the server's modules itself. */
export function findHotSetup(
	config: UserConfig,
	givenRoot: string,
	options: Options | undefined,
): HotSetup | undefined {
	const root = toPosix(givenRoot);
	const project = openProject(root, options);
	const { settings } = project;
	const { server = {}, build = {} } = config;
	const isOff = server.middlewareMode || server.hmr === false || settings.kind === 'library';
	if (!settings.register || isOff) return undefined;
	const own = ownEntries(config, root, project);
	const isWholeConfig = isWhole(config, root, settings);
	if (own.length === 0 && !isWholeConfig) return undefined;

	const [{ dir = config.environments?.client?.build?.outDir ?? build.outDir } = {}] = [
		(build.rolldownOptions ?? build.rollupOptions)?.output ?? [],
	].flat();
	const outputDir = resolve(root, dir ?? (isWholeConfig ? outputPathOf(root, settings) : 'dist'));
	const setting = { root, options, outputDir, own, guardsFiles: !server.fs?.allow };
	const session = new Session(project, setting);
	const defaults = sourceDefaults(config, root, settings);
	const jsx = config.oxc ? config.oxc.jsx : undefined;
	return {
		defaults: {
			...defaults,
			// React's plugin would bring a second refresh runtime, beside WordPress's.
			...(typeof jsx === 'object' && jsx.refresh && { oxc: { jsx: { refresh: false } } }),
			server: {
				...(server.cors === undefined && { cors: { origin: LOCAL_SITES } }),
				...(server.watch !== null && { watch: { ignored: [outputTest(root, outputDir)] } }),
				// All is transformed before a page asks, and each error is told once.
				preTransformRequests: server.preTransformRequests ?? false,
			},
			optimizeDeps: {
				...(!config.optimizeDeps?.entries && { entries: firstSources(project, setting) }),
				...(isWholeConfig && { rolldownOptions: { moduleTypes: { '.js': 'jsx' } } }),
			},
		},
		served: session.modules,
		plugins: hotPlugins(session, isWholeConfig),
		attach: (started) => session.attach(started),
	};
}

/** An output folder may hold the sources too. */
function outputTest(root: string, outputDir: string): (path: string) => boolean {
	const folder = toPosix(outputDir);
	const own = `${root}/`.startsWith(`${folder}/`) ? `${folder}/${HOT_FOLDER}` : folder;
	return (path) => `${toPosix(path)}/`.startsWith(`${own}/`);
}

/** Where Vite is to look for the dependencies that it bundles in advance. */
function firstSources(...args: Parameters<typeof listEntries>): string[] {
	try {
		const sources = listEntries(...args).flatMap((entry) => entry.sources);
		return sources.map((file) => file.replace(/[()[\]{}*?!]/g, '\\$&'));
	} catch {
		// The session reports it, and goes on.
		return [];
	}
}
