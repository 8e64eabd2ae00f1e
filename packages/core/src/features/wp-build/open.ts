import type { Finding } from '../../base/finding';
import type { Host } from '../../base/host';
import { readHeader } from '../../config/header';
import { readSettings } from '../../config/settings';
import { readSupportedReleases } from '../../config/supported-releases';
import { checkPageReleases } from './check';
import { hasOwnCode, type Layout } from './layout';
import type { ExpandGlob } from './packages';
import { readLayout } from './read';

export interface OpenLayout {
	layout: Layout;
	warnings: Finding[];
	textDomain: string | undefined;
}

/** The project's layout, or `undefined` if it has none. Throws a `WpAssetsError` with every error. */
export function openLayout(
	host: Host,
	options: unknown,
	expand: ExpandGlob,
): OpenLayout | undefined {
	const { settings } = readSettings(host, options);
	const { layout, warnings } = readLayout(host, settings, expand);
	if (!hasOwnCode(layout) && layout.fallbacks.length + warnings.length === 0) return undefined;

	const header = readHeader(host);
	const { register } = settings;
	return {
		layout,
		warnings: [
			...warnings,
			...checkPageReleases(layout, readSupportedReleases({ settings, header }), settings),
		],
		textDomain: (typeof register === 'object' && register.textDomain) || header.textDomain?.value,
	};
}
