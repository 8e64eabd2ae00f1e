import { createSources } from './analysis/sources';
import type { Code } from './base/edits';
import type { Finding } from './base/finding';
import type { Host } from './base/host';
import { join } from './base/paths';
import { readHeader } from './config/header';
import { createHooks } from './config/hooks';
import { readSettings, type Settings } from './config/settings';
import { type BlockPlan, type Blocks, planBlocks } from './features/blocks/plan';
import { finish, type Outcome } from './finish';
import type { ChunkGraph, Target } from './model/chunk-graph';
import type { Kind, Options } from './model/options';
import type { RequestContext, Resolution } from './model/resolution';
import { knownBlocks, rerunOf } from './partial-build';
import { knownRequests } from './releases/packages';
import type { Context } from './stages/context';
import type { Collector } from './stages/emit/collector';
import { candidatePattern } from './stages/resolve/candidates';
import { createResolver } from './stages/resolve/resolve';
import { restore } from './stages/restore/restore';

/**
 * What an adapter talks to. Open one for each run of a build, so that watch mode sees edits to
 * package.json and the headers. Bad input makes any method throw a `WpAssetsError`.
 */
export interface Project {
	/** The options from code and from package.json, validated and merged. */
	readonly settings: Readonly<Options>;
	/** About the options. To be reported once in each run. */
	readonly warnings: Finding[];
	/** The absolute paths of the files that were read, for watch mode. */
	readonly watchFiles: string[];
	/** Matches at least each request that `resolve` may do more with than bundle. Valid in Go and Rust too. */
	readonly candidates: RegExp;
	/** Requests that `resolve` can be asked about in advance. None if the user's code has a say. */
	readonly fixedRequests: string[];
	/** What the option `blocks` asks of the bundler, if it is set. The output folder is not searched. */
	blocks(outputDir?: string): BlockPlan | undefined;
	/** What becomes of a request. */
	resolve(request: string, use: RequestContext): Resolution;
	/** Mends a script after minifying. Returns `undefined` if it is sound as it is. */
	restore(script: Code, chunk: { kind: Kind; modules: string[] }): Code | undefined;
	/** Checks a finished build, and gives the files to write. Not for a build that has failed. */
	finish(graph: ChunkGraph, target: Target): Outcome;
}

/** A project as our own adapters may see it. */
export interface ProjectWithSettings extends Project {
	readonly settings: Settings;
}

export interface ProjectInput {
	host: Host;
	/** As the user gave them. */
	options: unknown;
	/** Give DEWP's bytes also where another result would be better. */
	dropIn?: boolean;
	/** The collector that the builds into a folder share. */
	collectorFor(outputDir: string): Collector;
}

/** Reads the settings and the headers. The warnings are about the options. */
export function createContext(input: Omit<ProjectInput, 'collectorFor'>) {
	const { host } = input;
	const { settings, warnings } = readSettings(host, input.options, input.dropIn ?? false);
	const header = readHeader(host);
	const hooks = settings.hooks && createHooks(settings.hooks);
	const plans = new Map<string | undefined, Blocks | undefined>();
	const rerun = rerunOf(input.options);
	const blocks = (outputDir?: string) => {
		if (rerun) return knownBlocks(rerun);
		if (!plans.has(outputDir)) plans.set(outputDir, planBlocks(outputDir, context));
		return plans.get(outputDir);
	};
	const context: Context = {
		settings,
		header,
		hooks,
		host,
		sources: createSources(host),
		blocks,
		isPartial: rerun?.isPartial,
	};
	return { context, warnings };
}

export function createProject(input: ProjectInput): ProjectWithSettings {
	const { context, warnings } = createContext(input);
	const { settings, header, hooks, host } = context;
	const asksUser = Boolean(
		settings.requestToExternal ?? settings.requestToExternalModule ?? hooks?.resolve.isUsed(),
	);

	return {
		settings,
		warnings,
		watchFiles: ['package.json', ...header.files]
			.filter((file) => host.exists(file))
			.map((file) => join(host.root, file)),
		candidates: asksUser ? /.*/ : candidatePattern(settings),
		fixedRequests: asksUser || settings.requestToHandle ? [] : knownRequests(),
		blocks: (outputDir) => context.blocks(outputDir),
		resolve: createResolver(context),
		restore: (script, chunk) => restore(script, chunk.kind, chunk.modules, context.sources),
		finish: (graph, target) => finish(graph, target, input.collectorFor(target.outputDir), context),
	};
}
