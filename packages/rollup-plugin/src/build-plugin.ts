import { join } from 'node:path';
import type { Finding, Outcome, OutputFile } from '@wp-assets/core';
import { removeHotLeftovers } from '@wp-assets/core/hot';
import { openProject } from '@wp-assets/core/node';
import type { InputOptions, Plugin, PluginContext } from 'rollup';
import type { Build, Config } from './build';
import { ChildBuilds } from './child-builds/index';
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
import { takeFromStdout } from './quirks/stdout';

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
	const unwritten = new Map<string, Outcome[]>();
	const complete = async (context: PluginContext, rendered: Rendered) => {
		const { plan, bundle } = rendered;
		const externals = current();
		externals.raiseObjection(plan.kind);
		const graph = toChunkGraph(context, bundle, plan, externals, build);
		const own = plan.isLinked ? await link(context, graph, rendered, externals, build) : graph;
		return children.complete(context, own, rendered);
	};
	const write = (context: PluginContext, outcomes: Outcome[], bundled?: OutputFile[]) => {
		for (const outcome of outcomes) {
			report(
				context,
				reporting(context, root, () => outcome.write(bundled)),
				root,
			);
		}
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
				for (const file of project.watchFiles) this.addWatchFile(file);
				report(this, [...project.warnings, ...(isSecond(config) ? [SECOND_INSTANCE] : [])], root);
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
			async handler(output, bundle, isWrite) {
				const target = toTarget(output, build);
				const plan = planOf(output);
				const rendered = { plan, bundle, outputDir: target.outputDir };
				const graphs = await complete(this, rendered).catch((error) => rethrow(this, root, error));
				if (build.parent) return;

				const outcomes = reporting(this, root, () =>
					graphs.map((graph) => current().project.finish(graph, target)),
				);
				report(
					this,
					outcomes.flatMap(({ findings }) => findings),
					root,
				);
				const bundled = isWrite ? undefined : takeFromStdout(bundle, plan, build);
				if (bundled) write(this, outcomes, bundled);
				else if (isWrite) unwritten.set(JSON.stringify(target), outcomes);
				else {
					// The later outcome's project-wide files have the earlier one's entries too.
					const files = outcomes.flatMap((outcome) => outcome.files);
					for (const { path, content } of new Map(
						files.map((file) => [file.path, file]),
					).values()) {
						this.emitFile({ type: 'asset', fileName: path, source: content });
					}
				}
			},
		},
		// The bundler would write them in place, and half a PHP file takes a site down.
		writeBundle: {
			order: 'pre',
			sequential: true,
			handler(output) {
				const target = toTarget(output, build);
				write(this, unwritten.get(JSON.stringify(target)) ?? []);
				if (run?.project.settings.register) removeHotLeftovers(target.outputDir);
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
		.some((plugin) => plugin && 'writeBundle' in plugin && plugin.name === NAME);
}
