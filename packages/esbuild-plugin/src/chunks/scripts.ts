// Lazy and shared chunks. esbuild splits only ES modules, so the classic entries that need chunks are
// built a second time as such, and the core links them. Every other entry stays as esbuild made it.
import { extname, resolve } from 'node:path';
import { type ChunkGraph, type Finding, WpAssetsError } from '@wp-assets/core';
import { fail, isScriptPath, withoutScriptExtension } from '@wp-assets/core/adapter';
import type { BuildOptions, BuildResult, Metafile } from 'esbuild';
import type { ChildSetup } from '../child-build';
import { type Run, toChunkGraph } from '../chunk-graph';
import { externalize } from '../externals';
import { hasNamespace, isGlue } from '../inputs';
import { Outputs } from '../output';
import { listEntryPoints, nameEntries } from '../quirks/entry-names';
import { findLocalCss } from '../quirks/local-css';
import { buildInOrder, lazyModules } from '../quirks/source-order';
import { resolveFileUrls } from '../restore';
import { stylesheetEntries } from '../stylesheets';
import { planLazyStyles } from './lazy-styles';
import { chunkNames, linkOptions, sourceOf } from './link-options';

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
	const { sharedChunks } = project.settings;
	if (!sharedChunks && !importsLazily(metafile)) return undefined;

	// esbuild names the classes of CSS modules anew in each build. So where there are any, every entry
	// with styles is built again, and takes its stylesheet from that build.
	const hasLocalCss = findLocalCss(metafile, config) !== undefined;
	const entries = [...nameEntries(metafile, config, outputs)].flatMap(([id, name]) => {
		const { entryPoint: source = '', cssBundle } = metafile.outputs[id] ?? {};
		const isWanted =
			sharedChunks || (hasLocalCss && cssBundle) || lazyModules([source], metafile).length > 0;
		const isScript = isScriptPath(id) && source !== '<stdin>';
		return isWanted && isScript ? { name, source, cssBundle, path: outputs.pathOf(id) } : [];
	});
	const [first] = entries;
	if (!first) return undefined;

	const given = listEntryPoints(config);
	const entryPoints = entries.map(({ name, source, path }) => ({
		// A plugin may know its own module only by the name that the config gives it.
		in: hasNamespace(source)
			? (given.find(({ out }) => out === name)?.in ?? source)
			: resolve(root, source),
		out: withoutScriptExtension(path),
	}));
	const names = chunkNames(metafile, project);
	const lazyStyles = planLazyStyles(entries, run, names);
	const sheets = stylesheetEntries(lazyStyles.drafts, root);
	const options: BuildOptions = {
		...plain,
		entryPoints: [...entryPoints, ...sheets.entryPoints],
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
		sheets.setUp(inner);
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
	const { stylesOf, keep } = lazyStyles.take(modules);
	const unlinked = toChunkGraph(modules);
	for (const chunk of unlinked.chunks) {
		// An entry, which has a name, keeps the stylesheets that it has in the user's build.
		chunk.styles = chunk.name === undefined ? stylesOf(sourceOf(chunk, modules)) : [];
		resolveFileUrls(chunk, modules);
	}
	const linked = project.link(unlinked, linkOptions(modules, config, names));

	// Linking may fail, and the first build's scripts then need their own stylesheets.
	for (const { path, cssBundle } of hasLocalCss ? entries : []) {
		for (const ending of ['', '.map']) {
			const content = modules.outputs.text(`${withoutScriptExtension(path)}.css${ending}`);
			if (cssBundle && content)
				outputs.add([{ path: outputs.pathOf(cssBundle) + ending, content }]);
		}
	}
	keep();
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

function importsLazily({ inputs }: Metafile): boolean {
	return Object.values(inputs).some(({ imports }) =>
		imports.some(
			({ kind, path, external }) => kind === 'dynamic-import' && !external && !isGlue(path),
		),
	);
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
