import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Kind, Project } from '@wp-assets/core';
import { chooseKind, fail } from '@wp-assets/core/adapter';
import type { BuildOptions, BuildResult, Plugin, PluginBuild } from 'esbuild';
import { addBlocks } from './blocks/index';
import { toChunkGraph } from './chunk-graph';
import { orderModules } from './chunks/modules';
import { splitOrInline } from './chunks/scripts';
import { externalize, type Externals } from './externals';
import { catchFindings, toMessages } from './findings';
import { isDevelopment, Outputs, variantOf } from './output';
import { provideReact } from './quirks/bare-react';
import { checkClassNames } from './quirks/local-css';
import { withOwnOptions } from './quirks/own-options';
import { watchedBy, watchFiles } from './quirks/watch-files';
import { restoreScript } from './restore';

/** `open` is called for each run. The command passes projects of its own here. */
export function createPlugin(open: (root: string) => Project): Plugin {
	return { name: 'wp-assets', setup: (build) => withOwnOptions(build, (own) => setUp(own, open)) };
}

function setUp(build: PluginBuild, open: (root: string) => Project): void {
	const config = build.initialOptions;
	// esbuild follows links to its working directory, and names every file from there.
	const root = realpathSync(config.absWorkingDir ?? '.');
	let project = open(root);
	const kind = settleFormat(config, project);

	const folder = config.outfile ? dirname(config.outfile) : config.outdir;
	const outputDir = resolve(root, folder ?? '');
	// esbuild writes before plugins see the result. Writing here instead keeps a failed check from
	// leaving a new script beside an old asset file.
	const writes = folder !== undefined && config.write !== false;
	if (writes) config.write = false;
	config.metafile = true;
	// For an old target, `import()` of a script module would become a `require()`, which no browser has.
	if (kind !== 'library') config.supported = { 'dynamic-import': true, ...config.supported };

	const splitsScripts = kind === 'script' && config.splitting;
	if (splitsScripts) config.splitting = false;
	const child = { build, plain: { ...config }, root, outputDir };
	const ofOrdered = config.splitting ? orderModules(child, () => project, kind) : undefined;
	const blocks = addBlocks(build, { kind, root, outputDir, project: () => project });
	const own = externalize(build, kind, root, () => project);
	const externals: Externals = {
		...own,
		of: (record) => own.of(record) ?? blocks?.externalOf(record) ?? ofOrdered?.(record),
	};
	if (!blocks) watchFiles(build, () => watchedBy(project, root, outputDir));

	let isFirstRun = true;
	build.onStart(() =>
		catchFindings(() => {
			if (!isFirstRun) project = open(root);
			isFirstRun = false;
			return toMessages([...project.warnings, ...externals.start()]);
		}),
	);
	if (blocks) build.onStart(() => blocks.start());

	const target = {
		outputDir,
		variant: variantOf(config),
		owner: build,
		isDevelopment: isDevelopment(config),
	};
	const finish = async ({ errors, metafile, outputFiles }: BuildResult) => {
		if (errors.length > 0 || !metafile || !outputFiles) return undefined;
		const outputs = new Outputs(outputFiles, outputDir, root);
		const run = { metafile, outputs, externals, kind, config, project, outputDir };
		const findings = checkClassNames(metafile, config);
		const splits = splitsScripts || (kind === 'script' && project.settings.sharedChunks);
		const split =
			splits && folder !== undefined ? await splitOrInline(run, child, findings) : undefined;

		const graph = toChunkGraph(run);
		for (const chunk of graph.chunks)
			if (!split?.paths.has(chunk.script?.path ?? '')) restoreScript(chunk, run);
		// esbuild refuses to write over an input only where it does the writing.
		const sources = writes && !config.allowOverwrite ? Object.keys(metafile.inputs) : [];
		const linked = split?.link(graph, outputs) ?? graph;
		findings.push(...provideReact(linked, project));
		const outcome = project.finish(linked, { ...target, sources });
		findings.push(...outcome.findings);
		if (outcome.failed || folder === undefined) return toMessages(findings);

		const bundled = outputs.all();
		outputs.add(outcome.files);
		return toMessages([...findings, ...(writes ? outcome.write(bundled) : [])]);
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
	config.format ??= settings.kind
		? settings.kind === 'script'
			? 'iife'
			: 'esm'
		: byPlatform[config.platform ?? 'browser'];
	return chooseKind(settings.kind, config.format);
}
