import type { MemberUse } from '../../analysis/member-uses';
import type { Host } from '../../base/host';
import { memoize } from '../../base/memoize';
import { toPosix } from '../../base/paths';
import type { SupportedReleases } from '../../config/supported-releases';
import type { Built } from '../../model/build-record';
import type { ChunkGraph, Target } from '../../model/chunk-graph';
import type { Platform } from '../../releases/platform';
import { platformOf, PLUGINS, wordpress } from '../../releases/platforms';
import { releasesWith } from '../../releases/releases';
import type { Context } from '../context';
import { createProviders, type Providers } from './members/providers';
import { createUseReader, scanScripts, type Script } from './members/scripts';
import { createLocate, type Locate } from './places';
import { followReExports, type WithReExports } from './re-exports';
import { gatherRequirements, type Requirement } from './requirements';
import { supportedReleasesOf } from './supported';

/** A finished build. */
export interface Checked {
	graph: ChunkGraph;
	built: Built;
	target: Target;
	/** The handles and module ids that the project registers itself. */
	own: Set<string>;
}

/** What each check is given. */
export interface CheckContext extends Checked {
	context: Context;
	requirements: Requirement[];
	/** The platforms that the build uses, WordPress first. */
	platforms: Platform[];
	/** The supported releases of the platform that would provide a handle, a module, a global or a store. */
	supportedFor: (name: string) => SupportedReleases;
	isOn: (platform: Platform) => boolean;
	providers: Providers;
	/** The source files, by module. None if every check is off. */
	scripts: Map<string, Script>;
	usesOf: (module: string) => MemberUse[];
	/** The modules that the entries start from. */
	entryModules: Set<string>;
	locate: Locate;
	/** Set if the findings are only counted, so that one use of a name is enough. */
	onlyCounts?: boolean;
	withReExports: WithReExports;
	/** Whether the build has a copy of this npm package in it. */
	bundles: (name: string) => boolean;
}

export function createCheckContext(checked: Checked, context: Context): CheckContext {
	const { graph, built } = checked;
	const { settings, host } = context;
	// `wordpress: false` also turns off the check of a plugin whose own option is not set.
	const isOn = ({ declaredBy }: Platform) =>
		(settings[declaredBy?.option ?? 'wordpress'] ?? settings.wordpress) !== false;
	const against = settings.against === undefined ? undefined : readAgainst(settings.against, host);
	const byPlatform = new Map<Platform, SupportedReleases>();
	const supportedFor = (name: string) => {
		const platform = platformOf(name);
		const supported =
			byPlatform.get(platform) ??
			supportedReleasesOf(context, against?.id === platform.id ? against : platform);
		byPlatform.set(platform, supported);
		return supported;
	};

	const requirements = gatherRequirements(graph.chunks, built.scripts);
	const providers = createProviders((name) =>
		isOn(platformOf(name)) ? supportedFor(name) : undefined,
	);
	const scripts = [wordpress, ...PLUGINS].some(isOn)
		? scanScripts(graph, providers, context)
		: new Map<string, Script>();
	const isUsed = (plugin: Platform) =>
		against?.id === plugin.id ||
		requirements.some((one) => platformOf(one.id) === plugin && releasesWith(one).length > 0) ||
		providers.found.some(({ id }) => platformOf(id) === plugin);
	return {
		...checked,
		context,
		requirements,
		platforms: [wordpress, ...PLUGINS.filter(isUsed)],
		supportedFor,
		isOn,
		providers,
		scripts,
		usesOf: createUseReader(graph, context),
		entryModules: new Set(graph.entries.flatMap(({ sources }) => sources)),
		locate: createLocate(graph, graph.entries, context.sources),
		withReExports: followReExports(graph, context),
		bundles: memoize((name) => isBundled(name, graph)),
	};
}

function readAgainst(folder: string, host: Host): Platform {
	// Loaded here because few builds have the option.
	const unpacked: typeof import('../../config/against/unpacked') = require('../../config/against/unpacked');
	return unpacked.platformAgainst(host, folder);
}

function isBundled(name: string, { chunks }: ChunkGraph): boolean {
	const folder = `node_modules/${name}/`;
	return chunks.some(({ modules }) => modules.some((module) => toPosix(module).includes(folder)));
}
