// The option `blocks`. A classic script is a build of its own, and the kind of a build may not be
// known before its output is asked for. So the blocks are built aside then, and join that output.
import { resolve } from 'node:path';
import type { BlockPlan, ChunkGraph, Project } from '@wp-assets/core';
import { isInside } from '@wp-assets/core/internal';
import type {
	InputOptions,
	NormalizedOutputOptions,
	OutputBundle,
	OutputOptions,
	Plugin,
	PluginContext,
} from 'rollup';
import type { Build } from '../build';
import { configFor, givenOutput, loadBundler } from './aside';
import {
	leftToBuild,
	placeholder,
	wantsBlocks,
	withoutPlaceholder,
	withPlaceholder,
} from './input';
import { mergeGraphs, onlyStyles, type Part, renameStyles, toPart } from './part';
import { findSplits, movingStyles, STYLES_ENTRY, stylesEntry } from './styles';

/** What a build aside has from the one that it serves. */
export interface Aside {
	project: Project;
	outputDir: string;
	deliver(part: Part): void;
}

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
	/** The builds aside share the user's plugins, so they take turns. */
	#turn: Promise<unknown> = Promise.resolve();

	constructor(build: Build, prepare: (build: Build) => InputOptions) {
		this.#build = build;
		this.#prepare = prepare;
		this.input = build.config.input;
		if (!build.aside && !wantsBlocks(build.root, build.options)) return;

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
		if (!this.#build.isWatching || this.#build.aside) return;
		const outputDir = this.#likelyOutputDir();
		const { watchFiles = [], watchFolders = [] } = project.blocks(outputDir) ?? {};
		const folders = watchFolders.filter((folder) => !outputDir || !isInside(folder, outputDir));
		for (const path of [...watchFiles, ...folders]) context.addWatchFile(resolve(path));
	}

	/** The graph with the blocks' entries, whose files it adds to the bundle. */
	async complete(context: PluginContext, graph: ChunkGraph, output: Output): Promise<ChunkGraph> {
		const { bundle, outputDir } = output;
		const project = this.#project;
		const plan = project?.blocks(outputDir);
		if (!project || !plan) return withoutPlaceholder(graph, bundle);
		const splits = findSplits(context, graph, plan, this.#movesStyles());
		if (this.#build.aside) {
			this.#build.aside.deliver(toPart(graph, bundle, splits));
			return graph;
		}

		const options = givenOutput(output.output, [...this.#outputs.values()]);
		const buildPart = (input: Record<string, string>, plugins: Plugin[] = []) =>
			this.#buildPart(context, { project, outputDir }, options, input, plugins);
		const building = this.#turn.then(() => buildParts(plan, graph, splits, buildPart));
		this.#turn = building.catch(() => {});
		const parts = await building;

		const files = parts.flatMap((part) => part.files);
		for (const [fileName, source] of new Map(files.map(({ path, content }) => [path, content]))) {
			if (!(fileName in bundle)) context.emitFile({ type: 'asset', fileName, source });
		}
		return mergeGraphs(withoutPlaceholder(graph, bundle), parts);
	}

	#likelyOutputDir(): string | undefined {
		const { aside, config } = this.#build;
		const [{ dir } = {}] = [config.output ?? []].flat();
		return aside?.outputDir ?? (dir === undefined ? undefined : resolve(config.cwd ?? '.', dir));
	}

	/** Only where there is one entry: another might need the styles where they are. */
	#movesStyles(): boolean {
		const [name = '', ...others] = typeof this.input === 'object' ? Object.keys(this.input) : [];
		const plan = others.length === 0 && this.#project?.blocks(this.#likelyOutputDir());
		return Boolean(
			plan && (plan.splitsFor('script').has(name) || plan.splitsFor('module').has(name)),
		);
	}

	async #buildPart(
		context: PluginContext,
		served: Omit<Aside, 'deliver'>,
		options: OutputOptions,
		input: Record<string, string>,
		plugins: Plugin[],
	): Promise<Part> {
		const [name, ...others] = Object.keys(input);
		const only = others.length === 0 ? name : undefined;
		// Vite remembers a chunk's modules by its file, which a script of the same name may have had.
		const naming = input[name ?? ''] === STYLES_ENTRY && { entryFileNames: '[name].styles.js' };
		const output = { ...options, ...naming, file: undefined, dir: served.outputDir };
		const config = await configFor(this.#build, input, plugins);

		const delivered: Part[] = [];
		const aside = { ...served, deliver: (part: Part) => void delivered.push(part) };
		const prepared = this.#prepare({ ...this.#build, config: { ...config, output }, aside });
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

		const [part] = delivered;
		if (!part) throw new Error(`The build of ${Object.keys(input).join(', ')} gave no output.`);
		if (only !== undefined) renameStyles(part, only);
		return part;
	}
}

async function buildParts(
	plan: BlockPlan,
	graph: ChunkGraph,
	splits: Part['splits'],
	buildPart: (input: Record<string, string>, plugins?: Plugin[]) => Promise<Part>,
): Promise<Part[]> {
	if (plan.findings.some(({ severity }) => severity === 'error')) return [];
	const { inputs, styles } = leftToBuild(plan, graph);
	const parts: Part[] = [];
	for (const input of inputs) parts.push(await buildPart(input));

	const sheets = new Map([...splits, ...parts.flatMap((part) => [...part.splits])]);
	for (const [name, file] of Object.entries(styles)) sheets.set(name, [file]);
	for (const [name, sources] of sheets) {
		const part = await buildPart({ [name]: STYLES_ENTRY }, [stylesEntry(name, sources)]);
		parts.push(onlyStyles(part, name, sources));
	}
	return parts;
}
