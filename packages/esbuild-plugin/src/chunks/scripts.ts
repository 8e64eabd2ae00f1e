// Lazy and shared chunks. esbuild splits only ES modules, so the classic entries that need chunks are
// built a second time as such, and the core links them. Every other entry stays as esbuild made it.
import { extname, resolve } from 'node:path';
import {
	type Chunk,
	type ChunkGraph,
	type Finding,
	type LinkOptions,
	type Project,
	WpAssetsError,
} from '@wp-assets/core';
import { fail, isScriptPath, withoutScriptExtension } from '@wp-assets/core/adapter';
import type { BuildOptions, BuildResult, Metafile } from 'esbuild';
import type { ChildSetup } from '../child-build';
import { type Run, toChunkGraph } from '../chunk-graph';
import { externalize } from '../externals';
import { Outputs } from '../output';
import { listEntryPoints, nameEntries } from '../quirks/entry-names';
import { buildInOrder, lazyModules } from '../quirks/source-order';

/** Classic entries, built again as ES modules. */
export interface SplitBuild {
	/** By their paths in the output folder. */
	paths: Set<string>;
	/** Puts their linked scripts in place of esbuild's own, among the files and in the graph. */
	link(graph: ChunkGraph, outputs: Outputs): ChunkGraph;
}

/**
 * `undefined` if no entry needs chunks. Code that cannot be split stays in its entry, where it works
 * too, with a warning. But with `sharedChunks` it would run twice, which is an error.
 */
export async function splitOrInline(
	run: Run,
	setup: ChildSetup,
	findings: Finding[],
): Promise<SplitBuild | undefined> {
	try {
		return await splitScripts(run, setup);
	} catch (error) {
		if (!(error instanceof WpAssetsError) || run.project.settings.sharedChunks) throw error;
		const message = (text: string) => `${text} So lazy imports are loaded with their entries.`;
		findings.push(
			...error.findings.map((one): Finding => ({
				...one,
				severity: 'warning',
				message: message(one.message),
			})),
		);
		return undefined;
	}
}

async function splitScripts(
	run: Run,
	{ build, plain, root, outputDir }: ChildSetup,
): Promise<SplitBuild | undefined> {
	const { metafile, outputs, project, config } = run;
	const entries = [...nameEntries(metafile, config, outputs)].flatMap(([id, name]) => {
		const source = metafile.outputs[id]?.entryPoint ?? '';
		const isWanted = project.settings.sharedChunks || lazyModules([source], metafile).length > 0;
		return isWanted && isScriptPath(id) && source !== '<stdin>'
			? { name, source, path: outputs.pathOf(id) }
			: [];
	});
	const [first] = entries;
	if (!first) return undefined;

	const given = listEntryPoints(config);
	const entryPoints = entries.map(({ name, source, path }) => ({
		// A plugin may know its own module only by the name that the config gives it.
		in: /^[\w-]{2,}:/.test(source)
			? (given.find(({ out }) => out === name)?.in ?? source)
			: resolve(root, source),
		out: withoutScriptExtension(path),
	}));
	const options: BuildOptions = {
		...plain,
		entryPoints,
		entryNames: '[dir]/[name]',
		chunkNames: plain.chunkNames ?? 'chunks/[name]-[hash]',
		outdir: outputDir,
		outfile: undefined,
		outExtension: { ...plain.outExtension, '.js': extname(first.path) },
		globalName: undefined,
		supported: { ...plain.supported, 'import-meta': true },
	};
	let externals = run.externals;
	const roots = entries.map(({ source }) => source);
	const split = await buildInOrder(build, options, { root, metafile, roots }, (inner) => {
		externals = externalize(inner, 'script', root, () => project, { keepsImports: true });
	});
	if (!split.metafile || split.errors.length > 0) return refuseModules(split);

	const modules = {
		...run,
		metafile: split.metafile,
		externals,
		outputs: new Outputs(split.outputFiles ?? [], outputDir, root),
		config: { ...options, splitting: true },
	};
	const linked = project.link(
		withoutStyles(toChunkGraph(modules)),
		linkOptions(modules, config, outputDir),
	);
	const byPath = new Map(linked.graph.entries.map(({ chunk }) => [chunk.script?.path, chunk]));
	return {
		paths: new Set(entries.map(({ path }) => path)),
		link(graph, files) {
			files.add(linked.files);
			const all = graph.entries.map((entry) => {
				const { name, styles, script } = entry.chunk;
				const chunk = script && byPath.get(script.path);
				return chunk ? { ...entry, chunk: Object.assign(chunk, { name, styles }) } : entry;
			});
			const chunks = new Set([...all.map(({ chunk }) => chunk), ...linked.graph.chunks]);
			return { ...graph, entries: all, chunks: [...chunks] };
		},
	};
}

/** An entry's stylesheet from the first build has those of its lazy imports too. */
function withoutStyles(graph: ChunkGraph): ChunkGraph {
	for (const chunk of graph.chunks) chunk.styles = [];
	return graph;
}

function linkOptions(
	{ metafile, outputs, project }: Run,
	config: BuildOptions,
	outputDir: string,
): LinkOptions {
	const { inputs } = metafile;
	const facades = new Map(
		Object.entries(metafile.outputs).map(([id, { entryPoint }]) => [
			outputs.pathOf(id),
			entryPoint ?? '',
		]),
	);
	const facadeOf = ({ script }: Chunk) => facades.get(script?.path ?? '') ?? '';
	const names = chunkNames(inputs, project);
	return {
		outputDir,
		globalName: config.globalName,
		publicPathName: config.define?.__webpack_public_path__,
		mapOf: ({ script }) => outputs.text(`${script?.path}.map`),
		nameOf: (chunk) => names.get(facadeOf(chunk)),
		formatOf(chunk) {
			if (inputs[facadeOf(chunk)]?.format === 'cjs') return 'commonjs';
			const isSloppy = (id: string) => isScriptPath(id) && inputs[id]?.format !== 'esm';
			return chunk.modules.some(isSloppy) ? 'sloppy' : undefined;
		},
	};
}

/** By the module that is imported. */
function chunkNames(inputs: Metafile['inputs'], project: Project): Map<string, string> {
	const names = new Map<string, string>();
	for (const [importer, { imports }] of Object.entries(inputs)) {
		for (const { kind, path, original = path } of imports) {
			const name = kind === 'dynamic-import' && project.chunkName(importer, original);
			if (name) names.set(path, name);
		}
	}
	return names;
}

function refuseModules({ errors: [error] }: BuildResult): never {
	return fail({
		code: 'unlinkable-chunk',
		message: `esbuild cannot split this code into chunks: ${error?.text}.`,
		remedies: ['Fix that, or import the file only from entries that have no lazy import.'],
		file: error?.location?.file,
		line: error?.location?.line,
	});
}
