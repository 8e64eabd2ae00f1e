import { realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Kind, Options, Project } from '@wp-assets/core';
import { chooseKind, fail } from '@wp-assets/core/internal';
import { openProject } from '@wp-assets/core/node';
import type { BuildOptions, BuildResult, OnEndResult, PluginBuild } from 'esbuild';
import { addBlocks } from './blocks';
import { externalize, type Externals } from './externals';
import { toChunkGraph } from './graph';
import { catchFindings, toMessages } from './messages';
import { Outputs } from './outputs';
import { hideQuotes } from './quotes';
import { watchFiles } from './watch';
import { createWriter } from './writer';

export function setUp(build: PluginBuild, options: Options | undefined): void {
	const config = build.initialOptions;
	// esbuild follows links to its working directory, and names every file from there.
	const root = realpathSync(config.absWorkingDir ?? '.');
	let project = openProject(root, options);
	const kind = settleFormat(config, project);

	const folder = config.outfile ? dirname(config.outfile) : config.outdir;
	const outputDir = resolve(root, folder ?? '');
	// esbuild writes before plugins see the result. Writing here instead keeps a failed check from
	// leaving a new script beside an old asset file.
	const write =
		folder !== undefined && config.write !== false
			? createWriter(outputDir, root, config)
			: undefined;
	if (write) config.write = false;
	config.metafile = true;
	// For an old target, `import()` of a script module would become a `require()`, which no browser has.
	if (kind !== 'library') config.supported = { 'dynamic-import': true, ...config.supported };

	hideQuotes(build);
	const blocks = addBlocks(build, { kind, root, outputDir, project: () => project });
	const own = externalize(build, kind, root, () => project);
	const externals: Externals = {
		...own,
		of: (record) => own.of(record) ?? blocks?.externalOf(record),
	};
	if (!blocks) watchFiles(build, () => project.watchFiles);

	let isFirstRun = true;
	build.onStart(() =>
		catchFindings(() => {
			if (!isFirstRun) project = openProject(root, options);
			isFirstRun = false;
			return toMessages([...project.warnings, ...externals.start()]);
		}),
	);
	if (blocks) build.onStart(() => blocks.start());

	const target = { outputDir, variant: variantOf(config), owner: build };
	const finish = (result: BuildResult): OnEndResult | undefined => {
		const { metafile, outputFiles } = result;
		if (result.errors.length > 0 || !metafile || !outputFiles) return undefined;

		const outputs = new Outputs(outputFiles, outputDir, root);
		const graph = toChunkGraph({ metafile, outputs, externals, kind, config, project });
		const outcome = project.finish(graph, target);
		if (!outcome.failed && folder !== undefined) {
			outputs.add(outcome.files);
			write?.(outputFiles, metafile);
			outcome.written();
		}
		return toMessages(outcome.findings);
	};
	build.onEnd((result) => catchFindings(() => finish(result)));
}

/** `kind` and `format` each follow from the other. */
function settleFormat(config: BuildOptions, { settings }: Project): Kind {
	if (!config.bundle) {
		fail({
			code: 'invalid-option',
			message: 'esbuild does not let plugins resolve imports unless it bundles.',
			remedies: [
				'Set bundle: true. To keep the imports of WordPress packages, also set kind: "library".',
			],
		});
	}
	const byPlatform = { browser: 'iife', node: 'cjs', neutral: 'esm' } as const;
	const byKind = { script: 'iife', module: 'esm', library: 'esm' } as const;
	config.format ??= settings.kind
		? byKind[settings.kind]
		: byPlatform[config.platform ?? 'browser'];
	return chooseKind(settings.kind, config.format);
}

function variantOf({ outfile, entryNames, outExtension }: BuildOptions): string {
	return outfile ? basename(outfile) : `${entryNames ?? ''}${outExtension?.['.js'] ?? ''}`;
}
