import type { Chunk, ChunkGraph, ExternalUse, Kind, Project } from '@wp-assets/core';
import { ltrPath, splitPath, withRtlTwins } from '@wp-assets/core/adapter';
import type { BuildOptions, Metafile } from 'esbuild';
import { type Externals, type ImportRecord } from './externals';
import { isGlue } from './inputs';
import type { Outputs } from './output';
import { partsOf, styleParts } from './parts';
import { nameEntries } from './quirks/entry-names';

/** A finished esbuild build. */
export interface Run {
	metafile: Metafile;
	outputs: Outputs;
	externals: Externals;
	kind: Kind;
	config: BuildOptions;
	project: Project;
	outputDir: string;
}

type Output = Metafile['outputs'][string];

export function toChunkGraph(run: Run): ChunkGraph {
	const { metafile, outputs, kind, config } = run;
	const names = nameEntries(metafile, config, outputs);
	const scriptEnding = config.outExtension?.['.js'] ?? '.js';
	const styleEnding = config.outExtension?.['.css'] ?? '.css';
	const entryPaths = new Set([...names.keys()].map((output) => outputs.pathOf(output)));
	const bundled = new Set(
		Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)),
	);

	const chunks = new Map<string, Chunk>();
	for (const [id, output] of Object.entries(metafile.outputs)) {
		const name = names.get(id);
		const isStyle = id.endsWith(styleEnding);
		const isScript =
			!isStyle && (id.endsWith(scriptEnding) || (name !== undefined && !config.outdir));
		if (!isScript && !(isStyle && name !== undefined)) continue;

		const path = outputs.pathOf(id);
		const modules = isScript ? Object.keys(output.inputs).filter((input) => !isGlue(input)) : [];

		const sheet = isScript
			? outputs.pathOf(output.cssBundle ?? id.replace(/\.[^./]+$/, styleEnding))
			: path;
		chunks.set(id, {
			name,
			script: isScript ? outputs.get(path) : undefined,
			styles: stylesheets(sheet)
				.filter((file) => ltrPath(file) === path || file === path || !entryPaths.has(ltrPath(file)))
				.flatMap((file) => outputs.get(file) ?? [])
				.map((file) => ({ ...file, parts: () => styleParts(file.path, sheet, run) })),
			imports: [],
			lazyImports: [],
			externals: findUses(
				modules,
				output,
				config.splitting ? bundled : new Set(Object.keys(output.inputs)),
				run,
			),
			modules,
			parts: () => partsOf(isScript ? output : undefined),
		});
	}

	for (const [id, chunk] of chunks) {
		for (const { path, kind: how, external } of metafile.outputs[id]?.imports ?? []) {
			const imported = external ? undefined : chunks.get(path);
			if (imported && how === 'import-statement') chunk.imports.push(imported);
			if (imported && how === 'dynamic-import') chunk.lazyImports.push(imported);
		}
	}

	return {
		kind,
		chunks: [...chunks.values()],
		entries: [...names].flatMap(([id, name]) => {
			const chunk = chunks.get(id);
			const source = metafile.outputs[id]?.entryPoint;
			return chunk && source ? { name, chunk, sources: [source] } : [];
		}),
		hasExactImporters: true,
		importsOf: (module) => metafile.inputs[module]?.imports.map(({ path }) => path) ?? [],
	};
}

/** esbuild's own stylesheet, and those that an earlier plugin may have made from it. */
function stylesheets(path: string): string[] {
	return [splitPath(path), path].flatMap(withRtlTwins);
}

/** An input lists all that it imports, also in code that was dropped, so the output has the last word. */
function findUses(
	modules: string[],
	output: Output,
	bundled: Set<string>,
	run: Run,
): ExternalUse[] {
	const native = new Set(output.imports.map(({ path, kind }) => `${kind} ${path}`));
	// In CommonJS, any import may have become a `require()`.
	const isNative = ({ kind, path }: ImportRecord) =>
		native.has(`${kind} ${path}`) || native.has(`require-call ${path}`);
	const uses: ExternalUse[] = [];
	for (const importer of modules) {
		for (const record of run.metafile.inputs[importer]?.imports ?? []) {
			const external = run.externals.of(record);
			const isKept = record.external
				? isNative(record)
				: bundled.has(record.path.replace(/\?esm$/, ''));
			if (!external || !isKept) continue;
			const { request, resolution } = external;
			uses.push({ request, resolution, importer, lazy: record.kind === 'dynamic-import' });
		}
	}
	return uses;
}
