import { readSupport } from '../check/support';
import type { Finding } from '../findings/finding';
import { readHeader } from '../project/header';
import type { Host } from '../project/host';
import { readSettings } from '../project/settings';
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
	const { settings } = readSettings(host, options, false);
	const { layout, warnings } = readLayout(host, settings, expand);
	if (!hasOwnCode(layout) && layout.fallbacks.length + warnings.length === 0) return undefined;

	const header = readHeader(host);
	const { register } = settings;
	return {
		layout,
		warnings: [
			...warnings,
			...checkPageReleases(layout, readSupport({ settings, header }), settings),
		],
		textDomain: (typeof register === 'object' && register.textDomain) || header.textDomain?.value,
	};
}
