import { resolve } from 'node:path';
import type { Finding, Options, Project, Report } from '@wp-assets/core';
import {
	type BuildRecord,
	createHost,
	hasErrors,
	type Host,
	type PreparedBuild,
} from '@wp-assets/core/internal';
import { createPlugin, isFileInput } from '@wp-assets/esbuild-plugin/internal';
import type { BuildContext, BuildOptions, Metafile, Plugin } from 'esbuild';
import { realPath } from '../disk';
import { mediaPlugin } from '../plugins/media/plugin';
import { stylesPlugin } from '../plugins/styles/plugin';
import type { Sheets } from '../plugins/styles/sheets';
import { WebpackCompat } from '../plugins/webpack-compat/plugin';
import { batchedContext } from './batches';
import type { JobHooks } from './job-hooks';
import { openJobProject } from './job-project';
import { findingsOf, notingFindings, toFindings } from './messages';
import type { Job } from './plan';
import type { Result } from './result';

interface JobSetup {
	job: Job;
	/** The job's esbuild options and its adapter's, with the defaults and the flags. */
	config: BuildOptions;
	options: Options | false;
	sheets: Sheets;
	/** The records of the other builds into the output folder. */
	others: (record: BuildRecord) => BuildRecord[];
	hooks?: JobHooks;
	/** The job of which this one builds only some entries. */
	whole?: OpenJob;
}

/** A job's esbuild context, which keeps what it has parsed from one run to the next. */
export class OpenJob {
	/** As the latest plan has it. */
	known: Job['known'];
	/** Of the last run that esbuild got through. */
	metafile: Metafile | undefined;
	/** Of the last run that passed the check. */
	build: PreparedBuild | undefined;
	readonly #setup: JobSetup;
	readonly #config: BuildOptions;
	readonly #compat: WebpackCompat | undefined;
	#context: BuildContext | undefined;
	/** Of the needs for which the context was made. */
	#needsKey: string | undefined;
	#part: { key: string; job: OpenJob } | undefined;
	#sources: string[] | undefined;
	/** Of the latest run. It reads each source once. */
	#host: Host | undefined;
	#project: Project | undefined;
	#reports: Report[] = [];
	#findings: Finding[] = [];

	constructor(setup: JobSetup) {
		this.#setup = setup;
		this.#config = { ...setup.config };
		const { job, config, options, sheets, hooks } = setup;
		// The adapter splits only the classic entries that need it. For modules, a run has to show the need.
		// Under --hot they stay whole: an open page would ask for chunks that a rebuild has replaced.
		if (job.splitLazy && config.format === 'iife' && !hooks) this.#config.splitting = true;
		// A job without the adapter makes stylesheets, or files for npm, which no browser runs as they are.
		if (!options) return;
		// Packages and pages follow @wordpress/build, whatever else the project uses.
		const settings = { ...sheets.settings, ...(job.loaders && { compat: false as const }) };
		this.#compat = new WebpackCompat(config, settings, !job.loaders);
	}

	get root(): string {
		return this.#config.absWorkingDir ?? '';
	}

	/** The same job for only the entries with these sources, if its entries share no chunks. */
	async narrow(sources: Set<string>): Promise<OpenJob | undefined> {
		const { entryPoints: all } = this.#config;
		if (!Array.isArray(all) || this.#hasChunks(sources)) return undefined;
		// esbuild names a file by where its links lead.
		const paths = (this.#sources ??= all.map((entry) =>
			realPath(typeof entry === 'string' ? entry : entry.in),
		));
		const entryPoints = all.filter((_, index) => sources.has(paths[index] ?? ''));
		const key = JSON.stringify(entryPoints);
		if (this.#part?.key !== key) {
			await this.#part?.job.close();
			const config = { ...this.#setup.config, entryPoints };
			this.#part = { key, job: new OpenJob({ ...this.#setup, config, whole: this }) };
		}
		this.#part.job.known = this.known;
		return this.#part.job;
	}

	#hasChunks(sources: Set<string>): boolean {
		const { splitting, format } = this.#config;
		if (!splitting || format !== 'iife' || this.#project?.settings.sharedChunks)
			return Boolean(splitting);
		const { inputs = {}, outputs = {} } = this.metafile ?? {};
		const modules = Object.values(outputs).flatMap((output) =>
			sources.has(resolve(this.root, output.entryPoint ?? '')) ? Object.keys(output.inputs) : [],
		);
		return importsFilesLazily(modules.flatMap((module) => inputs[module] ?? []));
	}

	async run(): Promise<Result> {
		const { job, whole } = this.#setup;
		const isFirst = !this.#host && !whole;
		this.#host = createHost(realPath(this.root));
		this.#compat?.refresh(this.#host);
		if (isFirst && job.sourceDir) this.#compat?.lookAhead(job.sourceDir);
		return this.#isOutdated ? this.#restart() : this.#runOnce();
	}

	get #isOutdated(): boolean {
		return this.#needsKey !== this.#compat?.needs.key;
	}

	async #runOnce(): Promise<Result> {
		this.#sources = undefined;
		this.#reports = [];
		this.#findings = [];
		const isNew = !this.#context;
		let result;
		try {
			this.#context ??= await batchedContext({ ...this.#config, plugins: this.#plugins() });
			result = await this.#context.rebuild();
		} catch (error) {
			if (this.#isOutdated) return this.#restart();
			const findings = findingsOf(error);
			// A new context takes up what package.json has changed about the packages to leave out.
			if (!isNew && findings.some(({ code }) => code === 'restart-needed')) return this.#restart();
			return { files: [], findings, reports: [], inputs: [] };
		}
		if (this.#isOutdated) return this.#restart();

		const { inputs = {} } = result.metafile ?? {};
		const maySplit =
			this.#setup.job.splitLazy && this.#config.format === 'esm' && !this.#setup.whole;
		const splitting = maySplit && importsFilesLazily(Object.values(inputs));
		if (maySplit && splitting !== Boolean(this.#config.splitting)) {
			Object.assign(this.#config, { splitting, chunkNames: 'chunks/[name]-[hash]' });
			return this.#restart();
		}

		const { hooks, whole } = this.#setup;
		this.metafile = result.metafile;
		if (result.metafile && !whole) hooks?.ran(result.metafile);
		const files = (result.outputFiles ?? []).map(({ path, contents }) => ({
			path,
			content: contents,
		}));
		return {
			files: hooks ? files.map((file) => hooks.file(file)) : files,
			findings: [...toFindings(result), ...this.#findings],
			reports: this.#reports,
			inputs: Object.keys(inputs)
				.filter(isFileInput)
				.map((file) => resolve(this.root, file)),
		};
	}

	async close(): Promise<void> {
		if (!this.#setup.whole) this.#setup.hooks?.closed();
		await this.#dispose();
	}

	async #dispose(): Promise<void> {
		await Promise.all([this.#context?.dispose(), this.#part?.job.close()]);
		this.#context = undefined;
	}

	async #restart(): Promise<Result> {
		await this.#dispose();
		this.#needsKey = this.#compat?.needs.key;
		return this.#runOnce();
	}

	#plugins(): Plugin[] {
		const { job, config, options, sheets, hooks } = this.#setup;
		const loaders = job.loaders?.(sheets) ?? [
			mediaPlugin(sheets.settings, {
				anyFile: this.#compat?.needs.anyFileAddress,
				isClassic: config.format === 'iife',
			}),
			stylesPlugin(sheets, job),
		];
		// The adapter takes its fast path only as the last plugin.
		const adapter = options ? [createPlugin((root) => this.#openProject(root, options))] : [];
		const plugins = [...(config.plugins ?? []), ...loaders, ...adapter];
		const all = this.#compat?.around(plugins) ?? plugins;
		const last = all.splice(all.length - adapter.length);
		const hooked = hooks?.plugins(all, () => this.#project) ?? all;
		return [...hooked, ...last].map((plugin) =>
			notingFindings(plugin, (findings) => this.#findings.push(...findings)),
		);
	}

	#openProject(root: string, options: Options): Project {
		const { job, others, whole, sheets, hooks } = this.#setup;
		const project = openJobProject(this.#host ?? createHost(root), {
			options,
			publicPath: sheets.settings.publicPath,
			setup: { layoutBuild: job.layoutBuild, blocks: this.known?.blocks },
			folder: { others, whole: whole?.build?.record },
			onPrepared: (build) => {
				// The readable twins would only repeat the minified entries.
				if (!job.layoutBuild?.isDebug)
					this.#reports.push(build.report(sheets.command.reportDetail));
				if (!hasErrors(build.findings)) (whole ?? this).build = hooks?.build(build) ?? build;
			},
		});
		return (this.#project = project);
	}
}

function importsFilesLazily(modules: Metafile['inputs'][string][]): boolean {
	return modules.some(({ imports }) =>
		imports.some(
			({ kind, path, external }) => kind === 'dynamic-import' && !external && isFileInput(path),
		),
	);
}
