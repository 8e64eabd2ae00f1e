import { resolve } from 'node:path';
import type { Finding, Options, Report } from '@wp-assets/core';
import { wpAssets } from '@wp-assets/esbuild-plugin';
import {
	type BuildContext,
	type BuildOptions,
	context,
	type Metafile,
	type Plugin,
	type PluginBuild,
} from 'esbuild';
import { mediaPlugin } from '../media/plugin';
import type { Job } from '../plan/plan';
import { stylesPlugin } from '../styles/plugin';
import type { Sheets } from '../styles/sheets';
import { findingsOf, toFindings } from './messages';
import type { Result } from './result';

/** A job's esbuild context, which keeps what it has parsed from one run to the next. */
export class OpenJob {
	readonly #config: BuildOptions;
	readonly #maySplit: boolean;
	#context: BuildContext | undefined;
	#reports: Report[] = [];
	#findings: Finding[] = [];

	constructor(job: Job, config: BuildOptions, options: Options | false, sheets: Sheets) {
		const plugins = [
			...(config.plugins ?? []),
			...(job.loaders?.(sheets) ?? [stylesPlugin(sheets, job.splitStyles ?? false), mediaPlugin()]),
			// The adapter takes its fast path only as the last plugin.
			...(options ? [wpAssets(this.#notingReports(options))] : []),
		];
		this.#config = { ...config, plugins: plugins.map((plugin) => this.#notingFindings(plugin)) };
		this.#maySplit = job.splitLazy ?? false;
	}

	async run(): Promise<Result> {
		this.#reports = [];
		this.#findings = [];
		let result;
		try {
			this.#context ??= await context({ ...this.#config });
			result = await this.#context.rebuild();
		} catch (error) {
			return { files: [], findings: findingsOf(error), reports: [], inputs: [] };
		}

		const { inputs = {} } = result.metafile ?? {};
		const splitting = this.#maySplit && importsLazily(inputs);
		if (this.#maySplit && splitting !== Boolean(this.#config.splitting)) {
			Object.assign(this.#config, { splitting, chunkNames: 'chunks/[name]-[hash]' });
			await this.close();
			return this.run();
		}

		const root = this.#config.absWorkingDir ?? '';
		return {
			files: (result.outputFiles ?? []).map(({ path, contents }) => ({ path, content: contents })),
			findings: [...toFindings(result), ...this.#findings],
			reports: this.#reports,
			inputs: Object.keys(inputs)
				.filter(isFileInput)
				.map((file) => resolve(root, file)),
		};
	}

	async close(): Promise<void> {
		await this.#context?.dispose();
		this.#context = undefined;
	}

	#notingReports(options: Options): Options {
		return {
			...options,
			hooks: (hooks) => {
				hooks.report.tap('wp-assets', (report) => void this.#reports.push(report));
				options.hooks?.(hooks);
			},
		};
	}

	/** Takes what `onEnd` returns before esbuild does, which would drop its details and the result. */
	#notingFindings({ name, setup }: Plugin): Plugin {
		const noting = (build: PluginBuild): PluginBuild => ({
			...build,
			onEnd: (callback) =>
				build.onEnd(async (result) => {
					this.#findings.push(...toFindings((await callback(result)) ?? {}));
				}),
		});
		return { name, setup: (build) => setup(noting(build)) };
	}
}

function importsLazily(inputs: Metafile['inputs']): boolean {
	return Object.values(inputs).some(({ imports }) =>
		imports.some(
			({ kind, path, external }) => kind === 'dynamic-import' && !external && isFileInput(path),
		),
	);
}

/** Other inputs are data URLs, or have a plugin's namespace before them. */
function isFileInput(input: string): boolean {
	return !/^<|^[\w-]{2,}:/.test(input);
}
