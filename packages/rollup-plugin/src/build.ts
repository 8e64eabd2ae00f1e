import { dirname, resolve } from 'node:path';
import type { Kind, Options, Outcome, Project, Target } from '@wp-assets/core';
import { openProject, writeFiles } from '@wp-assets/core/node';
import type { InputOption, NormalizedOutputOptions, OutputOptions, Plugin } from 'rollup';
import { translate } from './graph/chunk-graph';
import { bindOutput, kindOf } from './render/output-options';
import { bindChunk } from './render/render-chunk';
import { NAME, report, reporting } from './report';
import { Externals } from './resolve/externals';
import { resolveHooks } from './resolve/resolve-id';

export interface Build {
	root: string;
	options: Options | undefined;
	input: InputOption | undefined;
	/** Empty where the JavaScript API keeps them until `generate`. */
	outputs: OutputOptions[];
}

/** The plugins that serve one build. */
export function buildPlugins({ root, options, outputs }: Build): Plugin[] {
	const open = () => {
		const project = openProject(root, options);
		return new Externals(project, possibleKinds(outputs, project));
	};
	let externals = open();
	const outcomes = new Map<string, Outcome>();
	const kindFor = (output: OutputOptions | NormalizedOutputOptions) =>
		kindOf(output.format, externals.project);
	const keyOf = (output: NormalizedOutputOptions) =>
		JSON.stringify([output.format, targetOf(output, root)]);

	const plugin: Plugin = {
		name: NAME,
		buildStart() {
			for (const file of externals.project.watchFiles) this.addWatchFile(file);
			report(this, externals.project.warnings, root);
		},
		...resolveHooks(root, externals.project.candidates, () => externals),
		outputOptions: {
			order: 'post',
			handler: (output) => bindOutput(output, externals.project, () => externals),
		},
		renderChunk: {
			order: 'pre',
			handler(code, chunk, output) {
				return reporting(this, root, () =>
					bindChunk(this, code, chunk, output, kindFor(output), externals),
				);
			},
		},
		generateBundle: {
			order: 'post',
			handler(output, bundle, isWrite) {
				const outcome = reporting(this, root, () => {
					const kind = kindFor(output);
					externals.raiseObjection(kind);
					return externals.project.finish(
						translate(this, bundle, kind, externals),
						targetOf(output, root),
					);
				});
				report(this, outcome.findings, root);
				if (isWrite) outcomes.set(keyOf(output), outcome);
				else
					for (const { path, content } of outcome.files)
						this.emitFile({ type: 'asset', fileName: path, source: content });
			},
		},
		// The bundler would write in place, and half a PHP file takes a site down.
		writeBundle: {
			order: 'pre',
			handler(output) {
				const outcome = outcomes.get(keyOf(output));
				if (!outcome) return;
				reporting(this, root, () =>
					writeFiles(targetOf(output, root).outputDir, [...outcome.files, ...outcome.written()]),
				);
			},
		},
	};
	return [plugin];
}

function possibleKinds(outputs: OutputOptions[], project: Project): Kind[] {
	const formats = outputs.length > 0 ? outputs.map(({ format }) => format) : ['iife', 'es'];
	return [...new Set(formats.map((format) => kindOf(format, project)))];
}

function targetOf({ dir, file, entryFileNames }: NormalizedOutputOptions, root: string): Target {
	return {
		outputDir: resolve(root, dir ?? dirname(file ?? '.')),
		variant: file ?? String(entryFileNames),
	};
}
