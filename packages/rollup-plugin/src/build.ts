import { join } from 'node:path';
import type { Finding, Options, Outcome } from '@wp-assets/core';
import { openProject, writeFiles } from '@wp-assets/core/node';
import type { InputOptions, Plugin } from 'rollup';
import { type Aside, Blocks } from './blocks';
import { translate } from './graph/chunk-graph';
import type { ViteChunk } from './graph/styles';
import { targetOf } from './graph/target';
import type { Config } from './plugin';
import { kindOf, possibleKinds } from './render/format';
import { bindOutput } from './render/output-options';
import { bindChunk } from './render/render-chunk';
import { NAME, report, reporting } from './report';
import { Externals } from './resolve/externals';
import { isStale, resolveIdHook } from './resolve/resolve-id';

export interface Build {
	root: string;
	options: Options | undefined;
	/** Without `output` where the JavaScript API keeps that until `generate`. */
	config: Config;
	isRolldown: boolean;
	isWatching: boolean;
	/** Set if this build makes blocks for another. */
	aside?: Aside;
	vite?: { root: string; chunks: Map<string, ViteChunk> };
}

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
		const project = build.aside?.project ?? openProject(root, options);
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
				if (build.aside) return;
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
				const target = targetOf(output, build);
				const own = reporting(this, root, () => {
					const externals = current();
					const kind = kindOf(output.format, build, externals.project);
					externals.raiseObjection(kind);
					return translate(this, bundle, kind, externals, build);
				});
				const graph = await blocks.complete(this, own, { output, bundle, ...target });
				if (build.aside) return;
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
				const target = targetOf(output, build);
				const outcome = unwritten.get(JSON.stringify(target));
				if (!outcome) return;
				reporting(this, root, () =>
					writeFiles(target.outputDir, [...outcome.files, ...outcome.written()]),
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
