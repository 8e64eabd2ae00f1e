import type { Finding } from '../../base/finding';

/** DataViews' plain entry. The one in `build-wp` is what the remedy names. */
const PLAIN_BUILD = /(?:^|\/)node_modules\/@wordpress\/dataviews\/(?!build-wp\/)/;

/** DataViews is made for the newest Gutenberg, and has a second entry that brings what it needs. */
export function withDataViewsRemedy(finding: Finding): Finding {
	const applies =
		/^(?:(?:missing|unknown)-(?:handle|export)|private-apis)$/.test(finding.code) &&
		finding.chain?.some((file) => PLAIN_BUILD.test(file));
	if (!applies) return finding;
	const remedy =
		'Import DataViews from "@wordpress/dataviews/wp", which bundles the packages that it needs.';
	return { ...finding, remedies: [remedy, ...finding.remedies] };
}
