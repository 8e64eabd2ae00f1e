import { join } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { findUnreadOptions } from '@wp-assets/core/adapter';
import { removeHotLeftovers } from '@wp-assets/core/hot';
import { openProject } from '@wp-assets/core/node';
import type { InputOptions, Plugin, PluginContext } from 'rollup';
import type { Build, Config } from './build';
import { ChildBuilds } from './child-builds/index';
import { addLazyStyles } from './child-builds/lazy-styles';
import { Bundle } from './chunk-graph/bundle';
import { toChunkGraph } from './chunk-graph/index';
import { link } from './chunk-graph/link';
import { Externals } from './externals/index';
import { bindOutput } from './externals/output-options';
import { bindChunk } from './externals/render-chunk';
import { isStale, resolveIdHook } from './externals/resolve-id';
import { NAME, report, reporting, rethrow } from './findings';
import { importingInOrder } from './order/chunk-imports';
import { isAboutOrdering, keepOrder, wrappingOnDemand } from './order/index';
import { planOf, planOutput, type Rendered, toTarget, withPlan } from './output';
import { possibleKinds } from './quirks/formats';
import { refuseInjectedStyles } from './vite/inject-styles';
import { goesToStdout } from './quirks/stdout';

const SECOND_INSTANCE: Finding = {
	code: 'two-instances',
	severity: 'warning',
	message: 'wpAssets() is in this config more than once, and each writes its own asset files.',
	remedies: ['Keep one, with all of the options.'],
};

/** Adds the plugin that serves one build to its config, after all others. */
export function prepareBuild(build: Build): InputOptions {
	const children = new ChildBuilds(build, prepareBuild);
	const config = { ...build.config, input: children.input };
	return {
		...config,
		...(build.isRolldown && wrappingOnDemand(config)),
		// WordPress loads an entry as `view.js?ver=…`, so a chunk that imported `view.js` for what
		// they share would run it again. With this, what they share is never in the entry's file.
		preserveEntrySignatures: config.preserveEntrySignatures ?? 'strict',
		plugins: [
			...[config.plugins].flat(),
			buildPlugin({ ...build, config }, children),
			...children.plugins,
			...(build.isRolldown ? [] : [importingInOrder]),
		],
	};
}

function buildPlugin(build: Build, children: ChildBuilds): Plugin {
	const { root, options, config } = build;
	let run: Externals | undefined;
	const current = () => {
		if (run) return run;
		const project = build.parent?.project ?? openProject(root, options);
		return (run = new Externals(project, possibleKinds(build, project)));
	};
	let hasEnded = false;
	let hasCutChunks = false;
	const complete = async (context: PluginContext, rendered: Rendered) => {
		const { plan } = rendered;
		const externals = current();
		externals.raiseObjection(plan.kind);
		const graph = toChunkGraph(context, rendered, externals, build);
		if (build.vite && !build.parent && externals.project.settings.rtl)
			refuseInjectedStyles(graph, plan);
		if (plan.isLinked && build.parent && !build.vite)
			await addLazyStyles(graph, rendered.bundle, build.parent, root);
		const own = plan.isLinked ? await link(context, graph, rendered, externals, build) : graph;
		return children.complete(context, own, rendered);
	};

	return {
		name: NAME,
		buildStart: {
			order: 'pre',
			handler() {
				// Rolldown keeps its plugins from one run to the next, and runs once for each output.
				if (hasEnded) run = undefined;
				hasEnded = false;
				this.addWatchFile(join(root, 'package.json'));
				const { project } = reporting(this, root, current);
				reporting(this, root, () => children.start(this, project));
				if (build.parent) return;
				for (const file of [...project.watchFiles, ...project.watchFolders])
					this.addWatchFile(file);
				report(
					this,
					[
						...project.warnings,
						...findUnreadOptions(options, { readsEntries: true }),
						...(isSecond(config) ? [SECOND_INSTANCE] : []),
					],
					root,
				);
			},
		},
		onLog: (_, log) => !isAboutOrdering(log, hasCutChunks),
		buildEnd() {
			hasEnded = true;
		},
		resolveId: resolveIdHook(root, filterOf(build, current), current),
		shouldTransformCachedModule: {
			order: 'pre',
			handler(module) {
				return reporting(this, root, () => isStale(module, current())) || null;
			},
		},
		outputOptions: {
			order: 'post',
			handler(output) {
				return reporting(this, root, () => {
					const plan = planOutput(output, build, current().project);
					const ordered = keepOrder(this, bindOutput(plan, build, current), plan, build);
					hasCutChunks ||= Boolean(ordered.manualChunks && !output.manualChunks);
					return withPlan(ordered, plan);
				});
			},
		},
		renderChunk: {
			order: 'pre',
			handler(code, chunk, output) {
				return reporting(this, root, () => {
					return bindChunk(this, { code, chunk, output, ...planOf(output) }, current());
				});
			},
		},
		generateBundle: {
			order: 'post',
			async handler(output, items, isWrite) {
				const bundle = new Bundle(this, items);
				const target = toTarget(output, build);
				const plan = planOf(output);
				const rendered = { plan, bundle, outputDir: target.outputDir };
				const [graph, ...others] = await complete(this, rendered).catch((error) =>
					rethrow(this, root, error),
				);
				if (!graph) return;

				const { project } = current();
				const toStdout = !isWrite && goesToStdout(plan, build);
				const writes = isWrite || toStdout;
				const outcome = reporting(this, root, () =>
					project.finish(graph, writes ? target : { ...target, sources: [] }, ...others),
				);
				report(this, outcome.findings, root);
				if (!writes) {
					// The bundler takes no path that leaves the folder.
					for (const { path, content } of outcome.files.filter(
						(one) => !one.path.startsWith('../'),
					))
						this.emitFile({ type: 'asset', fileName: path, source: content });
					return;
				}

				// The bundler writes in place and in any order. After this it finds its files there already.
				const bundled = bundle.files;
				if (toStdout) bundle.remove(bundled.map(({ path }) => path));
				const write = () =>
					build.vite?.outDir.write(outcome, bundled, target.outputDir) ?? outcome.write(bundled);
				report(this, reporting(this, root, write), root);
				if (project.settings.register) removeHotLeftovers(target.outputDir);
			},
		},
	};
}

/** A filter is set for good, while an edit to package.json may widen the candidates. */
function filterOf({ isRolldown, isWatching }: Build, current: () => Externals): RegExp {
	try {
		return isRolldown && isWatching ? /./ : current().project.candidates;
	} catch {
		// `buildStart` reports it, once package.json is being watched.
		return /./;
	}
}

function isSecond({ plugins }: Config): boolean {
	return [plugins]
		.flat()
		.some((plugin) => plugin && 'generateBundle' in plugin && plugin.name === NAME);
}
