import { readSupportedReleases, type SupportedReleases } from '../../config/supported-releases';
import { wordpress } from '../../releases/platforms';
import type { Context } from '../context';

/** The supported releases of a platform that this build has to run on. */
export function supportedReleasesOf(context: Context, platform = wordpress): SupportedReleases {
	const declared = readSupportedReleases(context, platform);
	if (platform.id !== wordpress.id) return declared;
	return context.features.reduce((supported, feature) => {
		const releases = feature.releases?.(supported) ?? supported.releases;
		const required = supported.required.filter((release) => releases.includes(release));
		return { ...supported, releases, required };
	}, declared);
}
