import type { Host } from '@wp-assets/core/internal';
import type { BuildOptions, Plugin, PluginBuild } from 'esbuild';
import { addFindings } from '../../build/messages';
import { findIgnoredJsxSource, findTsconfig } from '../../build/tsconfig';
import type { BuildSettings } from '../../config/settings';
import { foresee } from './foresee';
import { freeNamesOf } from './forms/free-names';
import { learn } from './learn';
import { Needs } from './needs';
import { findUndefinedEnv } from './process-env';
import { pastUtf16, resolvingPlugin } from './resolve';
import { rewritingPlugin } from './rewriting';
import { Sources } from './sources';
import { strictModePlugin } from './strict-mode';
import { buildAsModules, topLevelAwaitPlugin } from './top-level-await';

/**
 * Makes a job's scripts do what they do under webpack and Babel. A run may change `needs.key`. Its
 * result is then unfinished, and the job must run again with new plugins.
 */
export class WebpackCompat {
	readonly needs = new Needs();
	readonly #sources: Sources;
	readonly #isStrict: boolean;

	/** Without `isStrict`, esbuild and tsconfig.json decide on strict mode. */
	constructor(config: BuildOptions, settings: BuildSettings, isStrict: boolean) {
		const root = config.absWorkingDir ?? '';
		const define = { ...config.define, ...settings.define };
		const { resolveExtensions: extensions = [] } = config;
		const reading = {
			root,
			settings,
			define,
			extensions,
			hasTsconfig: Boolean(findTsconfig(root)),
		};
		this.#sources = new Sources(reading);
		this.#isStrict = isStrict;
		if (freeNamesOf(reading).length > 0) this.needs.rewriteAll();
	}

	/** To call when files may have changed. */
	refresh(host: Host): void {
		this.needs.forgetPassing();
		this.#sources.refresh(host);
	}

	/** To call before the first run, to spare the job a second one. */
	lookAhead(sourceDir: string): void {
		// Before a run, this is set only if every source passes through the plugin.
		if (!this.needs.rewritten) this.needs.expect(foresee(sourceDir, this.#sources));
	}

	/** The job's plugins, after those that it needs by what is known so far. */
	around(others: Plugin[]): Plugin[] {
		const { needs } = this;
		const { key, topLevelAwait, utf16Manifest } = needs;
		const { reading } = this.#sources;
		const plugins = [
			this.#learningPlugin(),
			resolvingPlugin(needs, reading),
			rewritingPlugin(needs, this.#sources),
			...(topLevelAwait ? [topLevelAwaitPlugin()] : []),
			...(this.#isStrict ? [strictModePlugin()] : []),
			...others,
		];
		const adapt = (build: PluginBuild): PluginBuild => ({
			...build,
			resolve: utf16Manifest ? pastUtf16(build, reading.root) : build.resolve.bind(build),
			// Most of a build's time is spent here, so a run that is to be repeated skips it.
			onEnd: (callback) =>
				build.onEnd((result) => (needs.key === key ? callback(result) : undefined)),
		});
		return plugins.map((plugin) => ({
			name: plugin.name,
			async setup(build) {
				await plugin.setup(adapt(build));
				if (topLevelAwait && plugin === plugins.at(-1)) buildAsModules(build.initialOptions);
			},
		}));
	}

	#learningPlugin(): Plugin {
		const sources = this.#sources;
		const { root, settings } = sources.reading;
		return {
			name: 'wp-assets:learning',
			setup: (build) =>
				build.onEnd((result) =>
					addFindings(result, [
						...learn(result, this.needs, sources),
						...findUndefinedEnv(result, sources),
						...findIgnoredJsxSource(root, settings.compat),
					]),
				),
		};
	}
}
