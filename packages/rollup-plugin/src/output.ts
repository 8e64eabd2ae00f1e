// What each output is to become. That is decided from its options, before the bundler renders it.
import { basename, dirname, resolve } from 'node:path';
import type { Kind, Options, Project, Target } from '@wp-assets/core';
import type { NormalizedOutputOptions, OutputPlugin } from 'rollup';
import type { Build, Output } from './build';
import { hasNoInput } from './child-builds/input';
import type { Bundle } from './chunk-graph/bundle';
import { inputsOf, isViteStyles, kindByFormat, possibleKinds } from './quirks/formats';

export interface OutputPlan {
	/** The config's options, with the folder filled in. */
	given: Output;
	format: NonNullable<Output['format']>;
	kind: Kind;
	/** Whether it is rendered as ES modules, of which the core's linker makes classic scripts. */
	isLinked: boolean;
	/** Whether the config asks for lazy imports to stay in their entry's file. */
	inlinesImports: boolean;
	/** Whether it stands for a whole config, and so is to have classic scripts and modules alike. */
	isWhole: boolean;
	/** By a module's id, the modules whose chunks its own must import first, in order. */
	importOrder?: Map<string, string[]>;
}

/** An output in `generateBundle`. */
export interface Rendered {
	plan: OutputPlan;
	bundle: Bundle;
	outputDir: string;
}

const CARRIER = 'wp-assets:output';

export function planOutput(output: Output, build: Build, project: Project): OutputPlan {
	const { settings } = project;
	const { parent, vite } = build;
	const written = vite?.outputs ?? [output];
	const format = output.format ?? (settings.kind === 'script' ? 'iife' : 'es');
	const [configured] = parent || isViteStyles(build) ? possibleKinds(build, project) : [];
	const kind = configured ?? kindByFormat(format, project);

	const inlinesImports =
		output.inlineDynamicImports === true || written.every((one) => one.codeSplitting === false);
	const asksForChunks =
		output.inlineDynamicImports === false ||
		Boolean(output.codeSplitting || output.manualChunks || settings.sharedChunks);
	const needsChunks = inputsOf(build).length > 1 || (asksForChunks && !inlinesImports);
	const isLinked =
		kind === 'script' && (parent ? !parent.isForStyles : format === 'iife' && needsChunks);

	const isWhole = !parent && isWholeConfig(settings, hasNoInput(build), written);
	const dir = isWhole && !output.file ? outputPathOf(build.root, settings) : undefined;
	const given = { ...output, dir: output.dir ?? dir };
	return { given, format, kind, isLinked, inlinesImports, isWhole };
}

/** Whether the options name entries, or name blocks in a config that has no input and no format. */
export function isWholeConfig(
	{ entries, moduleEntries, blocks, kind }: Options,
	lacksInput: boolean,
	outputs: Pick<Output, 'format'>[],
): boolean {
	if (kind === 'library') return false;
	if (entries ?? moduleEntries) return true;
	return Boolean(blocks) && !kind && lacksInput && outputs.every(({ format }) => !format);
}

export function outputPathOf(root: string, { outputPath = 'build' }: Options): string {
	return resolve(root, outputPath);
}

/** Hooks are shown an output's options and their result apart, so the plan travels in its plugins. */
export function withPlan(output: Output, plan: OutputPlan): Output {
	const carrier = { name: CARRIER, api: plan };
	return { ...output, plugins: [output.plugins, carrier].flat() };
}

export function planOf({ plugins }: NormalizedOutputOptions): OutputPlan {
	const carrier: (OutputPlugin & { api?: OutputPlan }) | undefined = plugins.find(
		({ name }) => name === CARRIER,
	);
	if (!carrier?.api) throw new Error("A plugin's outputOptions hook has dropped output.plugins.");
	return carrier.api;
}

export function toTarget(output: NormalizedOutputOptions, build: Build): Target {
	const { config, owner, isWatching } = build;
	const { dir, file, entryFileNames } = output;
	const outputDir = resolve(config.cwd ?? '.', file ? dirname(file) : (dir ?? '.'));
	return {
		outputDir,
		owner,
		...build.vite?.outDir.targetFor(outputDir, planOf(output).isWhole),
		isDevelopment: isWatching || process.env.NODE_ENV === 'development',
		variant: `${planOf(output).isLinked ? 'iife' : output.format} ${file ? basename(file) : String(entryFileNames)}`,
	};
}
