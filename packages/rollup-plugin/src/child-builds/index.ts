// The options `blocks`, `entries` and `moduleEntries`. Classic scripts and modules resolve their
// imports differently, and an output's kind may not be known before it is asked for. So child builds
// make the entries then, one for each kind and one for each stylesheet, and join that output.
import { relative, resolve } from 'node:path';
import type { ChunkGraph, Kind, Project } from '@wp-assets/core';
import { copyInputs, SPLIT_STYLE } from '@wp-assets/core/adapter';
import type { InputOptions, Plugin, PluginContext } from 'rollup';
import type { Build, ChildOutput, Config, Parent } from '../build';
import { outputPathOf, type Rendered } from '../output';
import { inputsOf, possibleKinds } from '../quirks/formats';
import { peekSettings } from '../settings';
import { type BuildChild, buildEntries, buildStylesheet } from './build-entries';
import { detach } from './child-output';
import { configFor, loadBundler, outputFor, type Served } from './config';
import { entryFolders, leftToBuild } from './entries';
import { hasNoInput, placeholder, PLACEHOLDER_INPUT, withoutPlaceholder } from './input';
import { findSplits, movingStyles, skippingLazyImports } from './styles';
import { settleStyles } from './stylesheets';

export class ChildBuilds {
	readonly input: InputOptions['input'];
	readonly plugins: Plugin[] = [];

	readonly #build: Build;
	readonly #prepare: (build: Build) => InputOptions;
	#project?: Project;
	#movesStyles = false;
	#bundler?: ReturnType<typeof loadBundler>;
	/** The child builds share the user's plugins, so they take turns. */
	#turn: Promise<unknown> = Promise.resolve();

	constructor(build: Build, prepare: (build: Build) => InputOptions) {
		this.#build = build;
		this.#prepare = prepare;
		const { blocks, entries, moduleEntries } =
			build.parent?.project.settings ?? peekSettings(build.root, build.options);
		const standsIn = Boolean(blocks || entries || moduleEntries) && hasNoInput(build);
		this.input = standsIn ? PLACEHOLDER_INPUT : build.config.input;
		if (standsIn) this.plugins.push(placeholder);
		if (blocks || build.parent) this.plugins.push(movingStyles(() => this.#movesStyles));
	}

	start(context: PluginContext, project: Project): void {
		this.#project = project;
		this.#movesStyles = this.#findMovesStyles();
		const { isWatching, parent, root } = this.#build;
		if (!isWatching || parent) return;
		const outputDir = this.#likelyOutputDir() ?? outputPathOf(root, project.settings);
		const { watchFiles = [], watchTrees = [] } = project.blocks(outputDir) ?? {};
		const copied = copyInputs(project.settings.copy, root, outputDir);
		const folders = entryFolders(project.settings, root).filter((folder) =>
			relative(folder, outputDir).startsWith('..'),
		);
		for (const path of [
			...watchFiles,
			...watchTrees,
			...folders,
			...copied.files,
			...copied.folders,
		])
			context.addWatchFile(resolve(path));
	}

	/** A graph for each kind, with the children's entries. Their files are added to the bundle. */
	async complete(
		context: PluginContext,
		graph: ChunkGraph,
		rendered: Rendered,
	): Promise<ChunkGraph[]> {
		const { plan, bundle, outputDir } = rendered;
		const { parent } = this.#build;
		const project = this.#project;
		if (!project) return [graph];
		const blocks = project.blocks(outputDir);
		const splitOf = (name: string) => this.#splitOf(name, graph.kind, outputDir);
		const splits = findSplits(context, graph, splitOf, this.#movesStyles);
		if (parent) {
			this.#deliver(parent, {
				graph: detach(graph),
				files: bundle.files,
				splits,
				unstyled: new Map(),
			});
			return [];
		}

		const own = withoutPlaceholder(graph, bundle);
		if (blocks?.findings.some(({ severity }) => severity === 'error')) return [own];
		const others = plan.isWhole ? this.#otherKinds(own.kind, project) : [];
		const graphs = [own, ...others.map((kind) => ({ ...own, kind, entries: [], chunks: [] }))];
		const building = this.#turn.then(async () => {
			const built = [];
			for (const start of graphs) {
				const left = leftToBuild(start, project, outputDir, this.#build);
				const served = { project, outputDir, kind: start.kind };
				const buildChild: BuildChild = (inputs, role) =>
					this.#buildChild(context, { ...served, ...role }, rendered, inputs);
				const sheets = start === own ? splits : new Map();
				built.push(await buildEntries(start, left, sheets, plan.inlinesImports, buildChild));
			}
			return built;
		});
		this.#turn = building.catch(() => {});
		const built = await building;

		bundle.add(built.flatMap((one) => one.files));
		return built.map((one) => one.graph);
	}

	/** The kinds that no output of a whole config is known to have. */
	#otherKinds(own: Kind, project: Project): Kind[] {
		const known = this.#build.config.output ? possibleKinds(this.#build, project) : [];
		const kinds = own === 'library' ? [] : (['script', 'module'] as const);
		return kinds.filter((kind) => kind !== own && !known.includes(kind));
	}

	#deliver(parent: Parent, child: ChildOutput): void {
		const { kind, chunks, entries } = child.graph;
		const isOneChunk = entries.length === 1 && chunks.length === 1;
		settleStyles(child, {
			isExact: Boolean(this.#build.vite) || isOneChunk,
			wasEmptied: ({ name }, modules) =>
				this.#movesStyles &&
				!this.#splitOf(name, kind) &&
				modules.some((id) => SPLIT_STYLE.test(id)),
		});
		parent.deliver(child);
	}

	#likelyOutputDir(): string | undefined {
		const { parent, config } = this.#build;
		const [{ dir } = {}] = [config.output ?? []].flat();
		return parent?.outputDir ?? (dir === undefined ? undefined : resolve(config.cwd ?? '.', dir));
	}

	/** In the config's own build only where there is one entry: another might need the styles where they are. */
	#findMovesStyles(): boolean {
		const { parent, config } = this.#build;
		const inputs = inputsOf(this.#build);
		if (!parent && (inputs.length > 1 || typeof config.input !== 'object')) return false;
		const kinds = parent ? [parent.kind] : (['script', 'module'] as const);
		return inputs.some(([name]) => kinds.some((kind) => this.#splitOf(name, kind)));
	}

	#splitOf(name: string, kind: Kind, outputDir = this.#likelyOutputDir()): string | undefined {
		const splits = this.#build.parent?.splits ?? this.#project?.blocks(outputDir)?.splitsFor(kind);
		return splits?.get(name);
	}

	async #buildChild(
		context: PluginContext,
		served: Served,
		rendered: Rendered,
		{ input, plugins }: Parameters<BuildChild>[0],
	): Promise<ChildOutput> {
		const output = outputFor(rendered.plan, served);
		// A lazy chunk has a stylesheet of its own, but for a module's outside Vite: nothing would load that.
		const hasLazyChunks = this.#build.vite ?? served.kind === 'script';
		const skips =
			served.isForStyles &&
			!served.withLazyStyles &&
			hasLazyChunks &&
			!rendered.plan.inlinesImports;
		const extra = skips ? [skippingLazyImports] : [];
		const config = await configFor(this.#build, input, served, [...plugins, ...extra]);
		const delivered: ChildOutput[] = [];
		const buildChild: BuildChild = (inputs, role) =>
			this.#buildChild(context, { ...served, ...role }, rendered, inputs);
		const parent: Parent = {
			...served,
			buildStylesheet: (name, sources) => buildStylesheet(name, sources, buildChild),
			deliver: (child) => void delivered.push(child),
		};
		const prepared: Config = this.#prepare({
			...this.#build,
			config: { ...config, output },
			parent,
		});
		const { output: _output, ...options } = prepared;
		const bundler = await (this.#bundler ??= loadBundler(this.#build));
		const bundle = await bundler(options);
		try {
			await bundle.generate(output);
		} finally {
			// Also after a failure, so that fixing it starts a build. In Rolldown it is a promise.
			const files = this.#build.isWatching ? await Promise.resolve(bundle.watchFiles) : [];
			for (const file of files) context.addWatchFile(file);
			await bundle.close();
		}
		const [child] = delivered;
		if (!child) throw new Error(`The build of ${Object.keys(input).join(', ')} gave no output.`);
		return child;
	}
}
