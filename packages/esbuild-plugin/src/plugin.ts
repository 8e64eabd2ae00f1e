import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Kind, Options, Project } from '@wp-assets/core';
import { chooseKind, fail, findUnreadOptions } from '@wp-assets/core/adapter';
import { openProject } from '@wp-assets/core/node';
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

export function createPlugin(options: Options | undefined): Plugin {
	return {
		name: 'wp-assets',
		setup: (build) => withOwnOptions(build, (own) => setUp(own, options)),
	};
}

function setUp(build: PluginBuild, options: Options | undefined): void {
	const config = build.initialOptions;
	// esbuild follows links to its working directory, and names every file from there.
	const root = realpathSync(config.absWorkingDir ?? '.');
	let project = openProject(root, options);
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
			if (!isFirstRun) project = openProject(root, options);
			isFirstRun = false;
			return toMessages([...project.warnings, ...findUnreadOptions(options), ...externals.start()]);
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
