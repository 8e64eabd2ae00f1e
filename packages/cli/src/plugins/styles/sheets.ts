import type { Finding } from '@wp-assets/core';
import { findingsOf } from '../../build/messages';
import type { CommandOptions } from '../../config/command-options';
import { type BuildSettings, DEFAULT_SETTINGS } from '../../config/settings';
import { changedAt, fileTimeNow } from '../../disk';
import type { Tools, Variant } from './context';
import { findPostcssConfig, loadPostcssConfig, type PostcssConfig } from './postcss-config';
import type { SassCompiler } from './sass/compiler';
import type { Sheet, Trace } from './sheet';

/** If compiling failed, `sheet` is absent and `findings` has the error. */
export interface Compiled {
	sheet?: Sheet;
	findings: Finding[];
}

interface CacheEntry {
	file: string;
	compiled: Promise<Compiled>;
	trace: Trace;
	/** The change times of its files. Absent if the next run must compile it in any case. */
	stamp?: string;
	isUsed: boolean;
}

/** Compiles each stylesheet once for all jobs, and again only when a file behind it has changed. */
export class Sheets {
	readonly command: CommandOptions;
	readonly settings: BuildSettings;
	readonly #cache = new Map<string, CacheEntry>();
	#tools: Tools;
	#setup = '';
	/** The change times of the files that the PostCSS config has loaded. */
	#configFiles = new Map<string, number>();

	constructor(command: CommandOptions, sass: SassCompiler, settings = DEFAULT_SETTINGS) {
		const { root } = command;
		this.command = command;
		this.settings = settings;
		this.#tools = {
			root,
			settings,
			sass,
			sassFiles: new Map(),
			browsers: undefined,
			postcssConfig: async () => undefined,
		};
	}

	get hasStaleConfig(): boolean {
		return [...this.#configFiles].some(([file, time]) => changedAt(file) !== time);
	}

	/** Forgets what is out of date. To be called before each run. */
	refresh(browsers: string[] | undefined): void {
		const { root, sassFiles } = this.#tools;
		sassFiles.clear();
		const plugins = this.settings.postcssPlugins as PostcssConfig['plugins'] | undefined;
		const config = plugins ? undefined : findPostcssConfig(root);
		const setup = JSON.stringify([browsers, config, config && stampOf([config])]);
		if (setup !== this.#setup || this.hasStaleConfig) {
			this.#configFiles = new Map();
			let loaded: ReturnType<Tools['postcssConfig']> | undefined;
			const postcssConfig = async () =>
				config ? (loaded ??= this.#loadConfig(config)) : plugins && { plugins, options: {} };
			this.#tools = { ...this.#tools, browsers, postcssConfig };
			this.#setup = setup;
			this.#cache.clear();
		}
		for (const [key, cached] of this.#cache) {
			if (!cached.isUsed || cached.stamp !== stampOf(cached.trace.files)) this.#cache.delete(key);
			cached.isUsed = false;
		}
	}

	get(file: string, variant: Variant): Promise<Compiled> {
		const key = JSON.stringify([file, variant]);
		const cached = this.#cache.get(key) ?? this.#compile(file, variant);
		this.#cache.set(key, cached);
		cached.isUsed = true;
		return cached.compiled;
	}

	/** Forgets the sheets that these files went into, and returns their paths. */
	forget(changed: string[]): string[] {
		const stale = [...this.#cache].filter(
			([, { trace }]) => trace.folders.size > 0 || changed.some((file) => trace.files.has(file)),
		);
		for (const [key] of stale) this.#cache.delete(key);
		return stale.map(([, { file }]) => file);
	}

	/** The files that the sheets were made from. */
	inputs(): string[] {
		const ofSheets = [...this.#cache.values()].flatMap(({ trace }) => [...trace.files]);
		return [...ofSheets, ...this.#configFiles.keys()];
	}

	/** The folders that PostCSS plugins have searched. */
	folders(): string[] {
		return [...this.#cache.values()].flatMap(({ trace }) => [...trace.folders]);
	}

	async #loadConfig(file: string): Promise<PostcssConfig> {
		const sources = this.command.name === 'watch' ? new Set<string>() : undefined;
		try {
			return await loadPostcssConfig(file, this.#tools.root, sources);
		} catch (error) {
			// What it lacks may have been installed by the next run.
			this.#setup = '';
			throw error;
		} finally {
			for (const source of sources ?? []) this.#configFiles.set(source, changedAt(source));
		}
	}

	#compile(file: string, variant: Variant): CacheEntry {
		// Loaded here because a project without styles needs none of it.
		const { compileSheet }: typeof import('./compile') = require('./compile');
		const trace: Trace = { files: new Set([file]), folders: new Set(), warnings: [], debug: [] };
		const settings = variant.isWpBuild
			? { ...this.settings, compat: false as const }
			: this.settings;
		const started = fileTimeNow();
		const compiled = compileSheet(file, { ...this.#tools, ...variant, settings, trace })
			.then(
				(sheet) => {
					const wasEdited = [...trace.files].some((path) => changedAt(path) >= started);
					if (!wasEdited && trace.folders.size === 0) cached.stamp = stampOf(trace.files);
					return { sheet, findings: trace.warnings };
				},
				(error: unknown) => ({ findings: [...findingsOf(error), ...trace.warnings] }),
			)
			.finally(() => trace.debug.forEach((line) => process.stderr.write(`${line}\n`)));
		const cached: CacheEntry = { file, compiled, trace, isUsed: true };
		return cached;
	}
}

function stampOf(files: Iterable<string>): string {
	return Array.from(files, changedAt).join();
}
