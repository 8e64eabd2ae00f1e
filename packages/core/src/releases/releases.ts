// Questions that go to whichever platform provides a script, or to several.
import type { Provided } from './data';
import type { Platform } from './platform';
import { platformOf, PLUGINS, wordpress } from './platforms';

export type { Provided };

export function releasesWith(provided: Provided): string[] {
	return platformOf(provided.id).releasesWith(provided);
}

export function knownExports(provided: Provided): string[] {
	return platformOf(provided.id).knownExports(provided);
}

/** The exports that some release lacks, although it has the script or module. */
export function unevenExports(provided: Provided): string[] {
	return platformOf(provided.id).unevenExports(provided);
}

/** `6.1 to 6.4 and 7.0`. The releases of a plugin come with its name. */
export function describeReleases(releases: string[], host?: string): string {
	const plugin = releases.length > 0 ? PLUGINS.find(({ id }) => id === host) : undefined;
	return plugin?.nameReleases(releases) ?? wordpress.describeReleases(releases);
}

/** These and all that they depend on, each once, in any of the releases given for each platform. */
export function withDependencies(
	items: Provided[],
	releasesOf: (platform: Platform) => string[],
): Provided[] {
	const seen = new Map(items.map((item) => [item.id, item]));
	for (const item of seen.values()) {
		const platform = platformOf(item.id);
		for (const id of releasesOf(platform).flatMap(platform.dependenciesOf(item))) {
			if (!seen.has(id)) seen.set(id, { type: item.type, id });
		}
	}
	return [...seen.values()];
}

/**
 * The gzipped bytes of these and of all that they depend on, on a release of WordPress. A plugin's
 * scripts are weighed on the release that `ofPlugin` gives, and else on its newest.
 */
export function weightOf(
	items: Provided[],
	release: string,
	ofPlugin = (plugin: Platform) => plugin.measuredReleases().at(-1) ?? '',
): number {
	const on = (platform: Platform) => (platform === wordpress ? release : ofPlugin(platform));
	return withDependencies(items, (platform) => [on(platform)]).reduce((sum, item) => {
		const platform = platformOf(item.id);
		return sum + platform.gzipBytesOf(item, on(platform));
	}, 0);
}
