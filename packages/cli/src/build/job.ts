import { resolve } from 'node:path';
import { type Compilation, Stats } from '@rspack/core';
import {
	type ChunkGraph,
	type Finding,
	type OutputFile,
	type Report,
	type Target,
	WpAssetsError,
} from '@wp-assets/core';
import { addRtlTwins, type DewpProject, ltrPath, withoutQuery } from '@wp-assets/core/adapter';
import {
	type BuildRecord,
	createHost,
	createProject,
	findMisreadSources,
	hasErrors,
	type Host,
	messageOf,
	type PreparedBuild,
	type PureProject,
} from '@wp-assets/core/internal';
import { drive } from '@wp-assets/webpack-plugin/internal';
import { hasOnlyStyles } from '../config/build-config';
import { coreOptions } from '../config/project-config';
import type { ProjectTools } from '../loaders/loader';
import { toError, toFindings, UPDATE_OR_WEBPACK } from '../rspack/findings';
import { listReact } from '../rspack/inline-jsx';
import { type FileChanges, Session } from '../rspack/session';
import { findSplitClashes } from '../rspack/stylesheets';
import { placeInConfig } from '../rspack/unsupported';
import { findingsOf } from './messages';
import type { Job } from './plan';
import type { Result } from './result';

/** What one run of a job has gathered so far. */
interface Run {
	host: Host;
	project?: PureProject;
	graph?: ChunkGraph;
	findings: Finding[];
	reports: Report[];
	files: OutputFile[];
	/** Scripts of entries that hold only stylesheets. They count towards the asset file's version. */
	unwanted: string[];
}

/** What Rspack has made of a job. */
export interface Bundled {
	compilation: Compilation;
	graph: ChunkGraph;
	/** Those of Rspack and the loaders. */
	findings: Finding[];
}

/** A job's compiler, which keeps what it has built from one run to the next. */
export class OpenJob {
	/** As the latest plan has it. */
	job: Job;
	/** Of the last run that passed the check. */
	build: PreparedBuild | undefined;
	/** Of the last run. */
	result: Result | undefined;
	/** Of the last run, if that got as far as the check. */
	bundled: Bundled | undefined;
	/** Watch mode gives a job some of the entries, and with this adds the others for the check. */
	widen = (graph: ChunkGraph) => graph;
	/** Watch mode turns it off where nothing would show the report. */
	makesReport = true;
	readonly #tools: ProjectTools;
	readonly #others: (record: BuildRecord) => BuildRecord[];
	#session: Session | undefined;
	#run: Run;

	/** `others` gives the records of the other builds into the output folder. */
	constructor(job: Job, tools: ProjectTools, others: (record: BuildRecord) => BuildRecord[]) {
		this.job = job;
		this.#tools = tools;
		this.#others = others;
		this.#run = this.#newRun();
	}

	async run(changes: FileChanges): Promise<Result> {
		const run = (this.#run = this.#newRun());
		const { outputDir } = this.job;
		let compilation: Compilation;
		try {
			compilation = await (this.#session ??= this.#open()).compile(changes);
		} catch (error) {
			await this.close();
			return (this.result = { files: [], findings: this.#failure(error), reports: [], inputs: [] });
		}

		const assets = compilation
			.getAssets()
			.filter(({ name }) => !run.unwanted.includes(name.replace(/\.map\b/, '')))
			.map(({ name, source }) => ({
				path: withoutQuery(name).replace(/^\/+|(?<=\.\w+)#[^/.]*$/g, ''),
				content: source.buffer(),
			}));
		this.#noteRealLoaders(compilation);
		const findings = this.#findingsOf(new Stats(compilation));
		this.bundled = run.graph && { compilation, graph: run.graph, findings };
		return (this.result = {
			files: [...assets, ...run.files].map((file) => ({
				...file,
				path: resolve(outputDir, file.path),
			})),
			findings: [...findings, ...run.findings],
			reports: run.reports.map((report) => ({ ...report, outputDir })),
			inputs: [...compilation.fileDependencies],
			folders: [...compilation.contextDependencies],
			missing: this.#tools.command.name === 'watch' ? [...compilation.missingDependencies] : [],
		});
	}

	/** Lets the config's plugins do what follows the writing, and gives their errors. */
	async finish(isWritten: boolean): Promise<Finding[]> {
		try {
			const stats = await this.#session?.finish(isWritten);
			return stats && isWritten ? this.#findingsOf(stats) : [];
		} catch (error) {
			await this.close();
			return this.#failure(error);
		}
	}

	async close(): Promise<void> {
		const session = this.#session;
		this.#session = undefined;
		await session?.close();
	}

	#newRun(): Run {
		return {
			host: createHost(this.#tools.root),
			findings: [],
			reports: [],
			files: [],
			unwanted: [],
		};
	}

	#open(): Session {
		const { name } = this.#tools.command;
		const emits = this.job.work.hasOthers && (name === 'build' || name === 'watch');
		return new Session(this.job.rspack, { watches: name === 'watch', emits }, (compiler) =>
			drive(compiler, {
				open: (options) => this.#openProject(options),
				report: (findings) => this.#run.findings.push(...findings),
			}),
		);
	}

	/** The adapter gets no blocks to add and no files to write, since the command does both. */
	#openProject(given: unknown): DewpProject {
		const { options, layoutBuild, blocks } = this.job;
		const merged = coreOptions(given, this.#tools, options);
		const project = (this.#run.project = createProject(this.#run.host, merged, {
			layoutBuild,
			blocks,
		}));
		return {
			...project,
			settings: { ...project.settings, copy: undefined, rtl: this.job.work.rtl },
			blocks: () => undefined,
			explainMissing: () => undefined,
			resolve(request, use) {
				try {
					return project.resolve(request, use);
				} catch (error) {
					throw toError(findingsOf(error));
				}
			},
			finish: (graph, target) => {
				const failed = this.#check(project, graph as ChunkGraph, target);
				return {
					findings: [],
					failed,
					files: [],
					assetPaths: new Map(),
					write: () => [],
					backUp: () => [],
					written: () => [],
				};
			},
		};
	}

	/** Returns whether the check has failed. */
	#check(project: PureProject, own: ChunkGraph, target: Target): boolean {
		const { job } = this;
		const run = this.#run;
		run.graph = own;
		listReact(own, project);
		if (job.work.rtl) run.files.push(...addRtlTwins(own), ...copiesOfTwins(own, job));
		if (job.work.removesEmptyScripts) {
			const { entry } = job.rspack as { entry: Record<string, { import?: string[] }> };
			const empty = own.entries.filter(({ name }) => hasOnlyStyles(entry[name] ?? {}));
			run.unwanted = empty.flatMap(({ chunk }) => chunk.script?.path ?? []);
		}
		const graph = this.widen(own);
		// Rspack's MD4 is WebAssembly, and the core's own hash is native.
		const prepared = project.prepare(
			graph,
			{ ...target, hash: undefined },
			{ others: this.#others },
		);
		// A config with no dependency extraction has PHP that lists the handles itself.
		const build =
			job.extracts || project.settings.register ? prepared : withoutAssetFiles(prepared);
		run.findings.push(
			...build.findings,
			...findSplitClashes(graph),
			...findMisreadSources(graph, run.host.root),
		);
		// The readable twins would only repeat the minified entries.
		if (this.makesReport && !job.layoutBuild?.isDebug)
			run.reports.push(build.report(this.#tools.command.reportDetail));
		if (!hasErrors(build.findings)) this.build = build;
		return hasErrors(build.findings);
	}

	#findingsOf(stats: Stats): Finding[] {
		const { host, project } = this.#run;
		const kind = this.job.rspack.output?.module ? 'module' : 'script';
		return toFindings(stats, {
			host,
			context: this.job.rspack.context ?? host.root,
			explainMissing: (request, importer) => project?.explainMissing(request, { kind, importer }),
			placeOfEntry: (request) => placeInConfig(request.replace(/.*[\\/]/, ''), this.#tools),
		});
	}

	/** A plugin has thrown. */
	#failure(error: unknown): Finding[] {
		if (error instanceof WpAssetsError) return error.findings;
		const { stack = '' } = Object(error) as Partial<Error>;
		const [, name] =
			/node_modules[\\/](?!\.pnpm|@rspack|@wp-assets|wp-assets)((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(
				stack,
			) ?? [];
		const place =
			this.#tools.modules.placeOf(error) ?? placeInConfig(name ?? 'plugins', this.#tools);
		return [
			{
				code: 'unsupported-config',
				severity: 'error',
				message: `${name ?? 'The webpack config'} failed on Rspack: ${messageOf(error).trim().split('\n')[0]}`,
				remedies: [UPDATE_OR_WEBPACK],
				...place,
			},
		];
	}

	#noteRealLoaders({ modules }: Compilation): void {
		const { realLoaders } = this.job;
		const requests = realLoaders.size > 0 ? [...modules].map((module) => module.identifier()) : [];
		for (const [path, note] of realLoaders)
			if (requests.some((request) => request.includes(path))) this.#tools.slowTools.add(note);
	}
}

/** The twins again, under the names that the config's RTL plugins give them. */
function copiesOfTwins({ chunks }: ChunkGraph, { work }: Job): OutputFile[] {
	return chunks.flatMap(({ name, styles }) =>
		styles
			.filter(({ path }) => name && ltrPath(path) !== path)
			.flatMap(({ path, content }) =>
				work.rtlPaths.map((pathOf) => ({ path: pathOf(name ?? '', ltrPath(path)), content })),
			),
	);
}

function withoutAssetFiles(build: PreparedBuild): PreparedBuild {
	const paths = new Set(Object.values(build.record.assetPaths));
	return {
		...build,
		findings: build.findings.filter(({ code }) => code !== 'unlisted-handle'),
		render: (records) => build.render(records).filter(({ path }) => !paths.has(path)),
	};
}
