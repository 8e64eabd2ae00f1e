import { join } from 'node:path';
import type { Finding, Outcome } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import type { InputOptions, Plugin } from 'rollup';
import { Blocks } from './blocks/index';
import type { Build, Config } from './build';
import { toChunkGraph } from './chunk-graph/index';
import { Externals } from './externals/index';
import { bindOutput } from './externals/output-options';
import { bindChunk } from './externals/render-chunk';
import { isStale, resolveIdHook } from './externals/resolve-id';
import { NAME, report, reporting } from './findings';
import { toTarget } from './output';
import { kindOf, possibleKinds } from './quirks/formats';

const SECOND_INSTANCE: Finding = {
	code: 'two-instances',
	severity: 'warning',
	message: 'wpAssets() is in this config more than once, and each writes its own asset files.',
	remedies: ['Keep one, with all of the options.'],
};

/** Adds the plugin that serves one build to its config, after all others. */
export function prepareBuild(build: Build): InputOptions {
	const blocks = new Blocks(build, prepareBuild);
	const config = { ...build.config, input: blocks.input };
	return {
		...config,
		// WordPress loads an entry as `view.js?ver=…`, so a chunk that imported `view.js` for what
		// they share would run it again. With this, what they share is never in the entry's file.
		preserveEntrySignatures: config.preserveEntrySignatures ?? 'strict',
		plugins: [
			...[config.plugins].flat(),
			buildPlugin({ ...build, config }, blocks),
			...blocks.plugins,
		],
	};
}

function buildPlugin(build: Build, blocks: Blocks): Plugin {
	const { root, options, config } = build;
	let run: Externals | undefined;
	const current = () => {
		if (run) return run;
		const project = build.parent?.project ?? openProject(root, options);
		return (run = new Externals(project, possibleKinds(build, project)));
	};
	let hasEnded = false;
	const unwritten = new Map<string, Outcome>();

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
				blocks.start(this, project);
				if (build.parent) return;
				for (const file of project.watchFiles) this.addWatchFile(file);
				report(this, [...project.warnings, ...(isSecond(config) ? [SECOND_INSTANCE] : [])], root);
			},
		},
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
				return reporting(this, root, () => bindOutput(output, build, current));
			},
		},
		renderChunk: {
			order: 'pre',
			handler(code, chunk, output) {
				return reporting(this, root, () => {
					const kind = kindOf(output.format, build, current().project);
					return bindChunk(this, { code, chunk, output, kind }, current());
				});
			},
		},
		generateBundle: {
			order: 'post',
			async handler(output, bundle, isWrite) {
				const target = toTarget(output, build);
				const own = reporting(this, root, () => {
					const externals = current();
					const kind = kindOf(output.format, build, externals.project);
					externals.raiseObjection(kind);
					return toChunkGraph(this, bundle, kind, externals, build);
				});
				const graph = await blocks.complete(this, own, { output, bundle, ...target });
				if (build.parent) return;
				const outcome = reporting(this, root, () => current().project.finish(graph, target));
				report(this, outcome.findings, root);
				if (isWrite) unwritten.set(JSON.stringify(target), outcome);
				for (const { path, content } of isWrite ? [] : outcome.files) {
					this.emitFile({ type: 'asset', fileName: path, source: content });
				}
			},
		},
		// The bundler would write them in place, and half a PHP file takes a site down.
		writeBundle: {
			order: 'pre',
			sequential: true,
			handler(output) {
				const target = toTarget(output, build);
				const outcome = unwritten.get(JSON.stringify(target));
				if (!outcome) return;
				report(
					this,
					reporting(this, root, () => outcome.write()),
					root,
				);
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
