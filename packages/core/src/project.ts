// The only file that wires stages and features together.
import type { Code } from './base/edits';
import type { Finding } from './base/finding';
import type { Host } from './base/host';
import { memoize } from './base/memoize';
import { join, withoutQuery } from './base/paths';
import { configure } from './config/configuration';
import { readSettings } from './config/settings';
import { blocksFeature } from './features/blocks/feature';
import { blocksSection } from './features/blocks/php-section';
import { type BlockPlan, type Blocks, planBlocks } from './features/blocks/plan';
import { dewpCompatFeature } from './features/dewp-compat/feature';
import { type DewpMembers, dewpMembers } from './features/dewp-compat/members';
import { chunkUrlsSection } from './features/register/chunk-urls';
import { registerFeature } from './features/register/feature';
import { modulesSection } from './features/register/modules';
import { hotSection, jsxRuntimeSection, runtimesBuiltInto } from './features/register/react';
import { scriptsSection } from './features/register/scripts';
import { stylesSection } from './features/register/styles';
import { translationsSection } from './features/register/translations';
import { translationsFeature } from './features/translations/feature';
import { fallbacksBuiltInto } from './features/wp-build/fallbacks';
import { wpBuildFeature } from './features/wp-build/feature';
import { fallbacksSection, packagesSection, pagesSection } from './features/wp-build/php-sections';
import { checkFallbacksAreBuilt, type LayoutBuild, withRole } from './features/wp-build/role';
import type { BuildRecord } from './model/build-record';
import type { ChunkGraph, Target } from './model/chunk-graph';
import type { Kind } from './model/kind';
import type { Linked, LinkOptions, ScriptUrl } from './model/link-options';
import type { Options } from './model/options';
import type { Outcome } from './model/outcome';
import type { PreparedBuild } from './model/prepared-build';
import type { RequestContext, Resolution } from './model/resolution';
import { knownRequests } from './releases/packages';
import { readBuiltContents } from './stages/built-contents';
import { checkFolder } from './stages/built-folder';
import type { Context } from './stages/context';
import { chunkNamesIn } from './stages/link/chunk-names';
import { link } from './stages/link/link';
import { pageKeyOf, scriptUrlOf } from './stages/link/script-url';
import { prepare } from './stages/prepare';
import { candidatePattern, scopesOf } from './stages/resolve/candidates';
import { createResolver, explainMissing } from './stages/resolve/resolve';
import { restore } from './stages/restore/restore';

/** What a project answers before and while the bundler runs. */
export interface ProjectStages {
	/** The options from code and from package.json, validated and merged. */
	readonly settings: Readonly<Options>;
	/** About the options. To be reported once in each run. */
	readonly warnings: Finding[];
	/** The absolute paths of the files that were read, for watch mode. */
	readonly watchFiles: string[];
	/** The absolute paths of the folders in which a new file changes the build. */
	readonly watchFolders: string[];
	/** Matches at least each request that `resolve` may do more with than bundle. Valid in Go and Rust too. */
	readonly candidates: RegExp;
	/** The npm scopes among the `candidates`, without their `@`. */
	readonly scopes: string[];
	/** Requests that `resolve` can be asked about in advance. None if the user's code has a say. */
	readonly fixedRequests: string[];
	/** What the option `blocks` asks of the bundler, if it is set. The output folder is not searched. */
	blocks(outputDir?: string): BlockPlan | undefined;
	/** What becomes of a request. */
	resolve(request: string, use: RequestContext): Resolution;
	/** The error to give, with its place, for a request that the bundler has not found. */
	explainMissing(request: string, use: RequestContext): Finding | undefined;
	/**
	 * Turns the chunks of a build of classic scripts, bundled as ES modules, into scripts that load
	 * their lazy chunks themselves. Imports of globals are still plain imports. It does `restore` too.
	 */
	link(graph: ChunkGraph, options: LinkOptions): Linked;
	/** How the classic script at this path in the output folder finds its own URL. */
	scriptUrl(path: string, outputDir: string): ScriptUrl;
	/** The names that `webpackChunkName` comments give to a module's `import()` calls, by request. */
	chunkNames(importer: string): ReadonlyMap<string, string>;
	/**
	 * Fixes a script after minifying. Returns `undefined` if it is sound as it is. For a classic entry,
	 * `lazyModules` are the modules of its lazy chunks.
	 */
	restore(
		script: Code,
		chunk: { kind: Kind; modules: string[]; lazyModules?: string[] },
	): Code | undefined;
}

/**
 * What an adapter talks to. Open one for each run of a build, so that watch mode sees edits to
 * package.json and the headers. Bad input makes any method throw a `WpAssetsError`.
 */
export interface Project extends ProjectStages {
	/**
	 * Checks a finished build, and gives the files to write. Not for a build that has failed.
	 * A build of classic scripts and modules at once gives the graph of the other kind too.
	 */
	finish(graph: ChunkGraph, target: Target, ...others: ChunkGraph[]): Outcome;
}

/** A project that knows nothing of the disk. `node/` and the command give it an output folder. */
export interface PureProject extends ProjectStages {
	readonly dewp: DewpMembers;
	/** Checks a finished build. */
	prepare(graph: ChunkGraph, target: Target, folder: Parameters<typeof prepare>[2]): PreparedBuild;
}

/** What the user's options cannot say. */
export interface ProjectSetup {
	/** Give DEWP's bytes also where another result would be better. */
	dewpCompat?: boolean;
	/** What the build does for the project's packages, pages or fallbacks. */
	layoutBuild?: LayoutBuild;
	/** As `blocks()` has given it for the same options and output folder, which spares a search. */
	blocks?: BlockPlan;
}

/** The sections of build.php, in the order in which PHP runs them. */
const PHP_SECTIONS = [
	packagesSection,
	scriptsSection,
	modulesSection,
	stylesSection,
	fallbacksSection,
	pagesSection,
	translationsSection,
	blocksSection,
	chunkUrlsSection,
	jsxRuntimeSection,
	hotSection,
];

/** Throws a `WpAssetsError` that holds every problem of the options, which are as the user gave them. */
export function createProject(host: Host, options: unknown, setup: ProjectSetup = {}): PureProject {
	const { dewpCompat, layoutBuild } = setup;
	const { settings: given, warnings } = readSettings(host, options, dewpCompat);
	const config = configure(host, layoutBuild ? withRole(given, layoutBuild) : given);
	const { settings, header, hooks, sources } = config;

	const plans = memoize((outputDir) => planBlocks(outputDir || undefined, config));
	const planFor = (outputDir = '') => (setup.blocks as Blocks | undefined) ?? plans(outputDir);
	const context: Context = {
		...config,
		features: [
			blocksFeature(config, { planFor, isLate: Boolean(settings.register) && !given.register }),
			registerFeature(config, PHP_SECTIONS),
			translationsFeature(config),
			...(layoutBuild ? [wpBuildFeature(layoutBuild, settings)] : []),
			...(dewpCompat ? [dewpCompatFeature] : []),
		],
	};

	const resolve = createResolver(context);
	const scopes = scopesOf(context);
	const requests = [...knownRequests(), ...(settings.externalModules ?? [])];
	const asksUser = Boolean(
		settings.requestToExternal ?? settings.requestToExternalModule ?? hooks?.resolve.isUsed(),
	);
	return {
		settings,
		warnings: [...warnings, ...(layoutBuild ? [] : checkFallbacksAreBuilt(settings))],
		watchFiles: ['package.json', ...header.files]
			.filter((file) => host.exists(file))
			.map((file) => join(host.root, file))
			.concat(context.features.flatMap((feature) => feature.watchFiles ?? [])),
		watchFolders: context.features.flatMap((feature) => feature.watchFolders ?? []),
		candidates: asksUser ? /.*/ : candidatePattern(scopes, requests),
		scopes,
		fixedRequests: asksUser || settings.requestToHandle ? [] : requests,
		dewp: dewpMembers(context),
		blocks: planFor,
		resolve,
		explainMissing: (request, use) => explainMissing(resolve(request, use), request, use, sources),
		link: (graph, linking) => link(graph, linking, context),
		scriptUrl: (path, outputDir) =>
			scriptUrlOf(path, pageKeyOf(outputDir, settings, host), settings),
		chunkNames: memoize((importer) =>
			chunkNamesIn(sources.text(importer) ?? '', withoutQuery(importer)),
		),
		restore: (script, { kind, modules, lazyModules }) =>
			restore(script, kind, modules, sources, settings.register ? [] : lazyModules),
		prepare: (graph, target, folder) => prepare(graph, target, folder, context),
	};
}

/** Checks the asset files in a folder that any tool has built, against what the project supports. */
export function checkBuiltFolder(host: Host, folder: string, options: Options) {
	const { settings, warnings } = readSettings(host, options);
	// What the folder supplies counts, whatever the options would have a new build supply.
	const supplied = [...fallbacksBuiltInto(folder, host), ...runtimesBuiltInto(folder, host)];
	const assumeProvided = [...settings.assumeProvided, ...supplied];
	const config = configure(host, { ...settings, register: false, assumeProvided });
	const context = { ...config, features: [] };
	const { findings, reports } = checkFolder(folder, context);
	return {
		findings: [...warnings, ...checkFallbacksAreBuilt(config.settings), ...findings],
		reports,
		readContents: (records: BuildRecord[]) => readBuiltContents(folder, reports, records, context),
	};
}
