// The option `blocks`. A classic script is a build of its own, and the kind of a build may not be
// known before its output is asked for. So the blocks are made by child builds then, and join that output.
import { resolve } from 'node:path';
import type { BlockPlan, ChunkGraph, Project } from '@wp-assets/core';
import type {
	InputOptions,
	NormalizedOutputOptions,
	OutputBundle,
	OutputOptions,
	Plugin,
	PluginContext,
} from 'rollup';
import type { Build, ChildOutput, Parent } from '../build';
import { peekSettings } from '../settings';
import { configFor, givenOutput, loadBundler } from './child-build';
import { mergeGraphs, onlyStyles, renameStyles, toChildOutput } from './child-output';
import { leftToBuild, placeholder, withoutPlaceholder, withPlaceholder } from './input';
import { findSplits, movingStyles, STYLES_ENTRY, stylesEntry } from './styles';

interface Output {
	output: NormalizedOutputOptions;
	bundle: OutputBundle;
	outputDir: string;
}

export class Blocks {
	readonly input: InputOptions['input'];
	readonly plugins: Plugin[] = [];

	readonly #build: Build;
	readonly #prepare: (build: Build) => InputOptions;
	/** By what tells them apart, since Rolldown shows them again in each run of watch mode. */
	readonly #outputs = new Map<string, OutputOptions>();
	#project?: Project;
	#bundler?: ReturnType<typeof loadBundler>;
	/** The child builds share the user's plugins, so they take turns. */
	#turn: Promise<unknown> = Promise.resolve();

	constructor(build: Build, prepare: (build: Build) => InputOptions) {
		this.#build = build;
		this.#prepare = prepare;
		this.input = build.config.input;
		if (!build.parent && !peekSettings(build.root, build.options).blocks) return;

		this.input = withPlaceholder(build);
		const outputOptions = (output: OutputOptions) => {
			const { dir, file, format, entryFileNames } = output;
			this.#outputs.set([dir, file, format, entryFileNames].map(String).join(), output);
		};
		this.plugins = [
			{ ...movingStyles(() => this.#movesStyles()), outputOptions },
			...(this.input === build.config.input ? [] : [placeholder]),
		];
	}

	start(context: PluginContext, project: Project): void {
		this.#project = project;
		if (!this.#build.isWatching || this.#build.parent) return;
		const { watchFiles = [], watchTrees = [] } = project.blocks(this.#likelyOutputDir()) ?? {};
		for (const path of [...watchFiles, ...watchTrees]) context.addWatchFile(resolve(path));
	}

	/** The graph with the blocks' entries, whose files it adds to the bundle. */
	async complete(context: PluginContext, graph: ChunkGraph, output: Output): Promise<ChunkGraph> {
		const { bundle, outputDir } = output;
		const project = this.#project;
		const plan = project?.blocks(outputDir);
		if (!project || !plan) return withoutPlaceholder(graph, bundle);
		const splits = findSplits(context, graph, plan, this.#movesStyles());
		if (this.#build.parent) {
			this.#build.parent.deliver(toChildOutput(graph, bundle, splits));
			return graph;
		}

		const options = givenOutput(output.output, [...this.#outputs.values()]);
		const buildChild = (input: Record<string, string>, plugins: Plugin[] = []) =>
			this.#buildChild(context, { project, outputDir }, options, input, plugins);
		const building = this.#turn.then(() => buildChildren(plan, graph, splits, buildChild));
		this.#turn = building.catch(() => {});
		const children = await building;

		const files = new Map(
			children.flatMap((child) => child.files).map(({ path, content }) => [path, content]),
		);
		for (const [fileName, source] of files) {
			if (!(fileName in bundle)) context.emitFile({ type: 'asset', fileName, source });
		}
		return mergeGraphs(withoutPlaceholder(graph, bundle), children);
	}

	#likelyOutputDir(): string | undefined {
		const { parent, config } = this.#build;
		const [{ dir } = {}] = [config.output ?? []].flat();
		return parent?.outputDir ?? (dir === undefined ? undefined : resolve(config.cwd ?? '.', dir));
	}

	/** Only where there is one entry: another might need the styles where they are. */
	#movesStyles(): boolean {
		const [name = '', ...others] = typeof this.input === 'object' ? Object.keys(this.input) : [];
		const plan = others.length === 0 && this.#project?.blocks(this.#likelyOutputDir());
		return Boolean(
			plan && (plan.splitsFor('script').has(name) || plan.splitsFor('module').has(name)),
		);
	}

	async #buildChild(
		context: PluginContext,
		served: Omit<Parent, 'deliver'>,
		options: OutputOptions,
		input: Record<string, string>,
		plugins: Plugin[],
	): Promise<ChildOutput> {
		const [name, ...others] = Object.keys(input);
		const only = others.length === 0 ? name : undefined;
		// Vite remembers a chunk's modules by its file, which a script of the same name may have had.
		const naming = input[name ?? ''] === STYLES_ENTRY && { entryFileNames: '[name].styles.js' };
		const output = { ...options, ...naming, file: undefined, dir: served.outputDir };
		const config = await configFor(this.#build, input, plugins);

		const delivered: ChildOutput[] = [];
		const parent = { ...served, deliver: (child: ChildOutput) => void delivered.push(child) };
		const prepared = this.#prepare({ ...this.#build, config: { ...config, output }, parent });
		const bundler = await (this.#bundler ??= loadBundler(this.#build));
		const { preserveEntrySignatures } = prepared;
		const bundle = await bundler({ ...config, preserveEntrySignatures, plugins: prepared.plugins });
		try {
			await bundle.generate(output);
			// In Rolldown it is a promise.
			const files = this.#build.isWatching ? await Promise.resolve(bundle.watchFiles) : [];
			for (const file of files) context.addWatchFile(file);
		} finally {
			await bundle.close();
		}

		const [child] = delivered;
		if (!child) throw new Error(`The build of ${Object.keys(input).join(', ')} gave no output.`);
		if (only !== undefined) renameStyles(child, only);
		return child;
	}
}

async function buildChildren(
	plan: BlockPlan,
	graph: ChunkGraph,
	splits: ChildOutput['splits'],
	buildChild: (input: Record<string, string>, plugins?: Plugin[]) => Promise<ChildOutput>,
): Promise<ChildOutput[]> {
	if (plan.findings.some(({ severity }) => severity === 'error')) return [];
	const { inputs, styles } = leftToBuild(plan, graph);
	const children: ChildOutput[] = [];
	for (const input of inputs) children.push(await buildChild(input));

	const sheets = new Map([...splits, ...children.flatMap((child) => [...child.splits])]);
	for (const [name, file] of Object.entries(styles)) sheets.set(name, [file]);
	for (const [name, sources] of sheets) {
		const child = await buildChild({ [name]: STYLES_ENTRY }, [stylesEntry(name, sources)]);
		children.push(onlyStyles(child, name, sources));
	}
	return children;
}
