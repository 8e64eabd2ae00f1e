// The layout's parts of build.php. Its scripts, modules and styles go through the common ones.
import type { Contribution } from '../emit/collector';
import { claimModules } from '../register/modules';
import type { Part } from '../register/part';
import { byHandle, type Claim } from '../register/records';
import { claimScripts } from '../register/scripts';
import { claimStyles } from '../register/styles';
import { hasOwnCode, type Layout } from './layout';

/** What `@wordpress/build` takes where `wpPlugin` has no name. */
export const DEFAULT_PHP_PREFIX = 'gutenberg';

function own(builds: Contribution[]): Contribution[] {
	return builds.filter(({ settings }) => settings.share?.role);
}

/** Before the common parts, for which it frees the packages' handles. */
export const packagesPart: Part = {
	name: 'packages',
	data({ builds, context: { settings } }) {
		const layout = settings.share?.layout;
		if (!layout || !hasOwnCode(layout)) return undefined;
		const ids = (claims: Claim[]) => [...new Set(claims.map(([id]) => id))];
		return {
			prefix: layout.phpPrefix,
			scripts: byHandle(claimScripts(own(builds))) ?? {},
			modules: ids(claimModules(own(builds))),
			styles: ids(claimStyles(own(builds))),
		};
	},
};

export const pagesPart: Part = {
	name: 'pages',
	files: [
		...['access', 'boot', 'full', 'menu', 'needs', 'routes', 'screen', 'wp-admin'].map(
			(name) => `page-${name}.php`,
		),
		'module-record.php',
	],
	data({ context: { settings } }) {
		const layout = settings.share?.layout;
		if (!layout || layout.pages.length + layout.routes.length === 0) return undefined;
		return {
			prefix: layout.phpPrefix ?? DEFAULT_PHP_PREFIX,
			handle_prefix: settings.handlePrefix,
			pages: layout.pages,
			routes: routeRecords(layout),
		};
	},
};

export const fallbacksPart: Part = {
	name: 'fallbacks',
	files: ['module-record.php'],
	data({ fallbacks: builds, context: { settings } }) {
		if (builds.length === 0) return undefined;
		const terms = new Map(
			settings.share?.layout.fallbacks.flatMap(({ bundles, version, replaceBelow }) =>
				bundles.map(({ id }) => [id, { npm_version: version, replace_below: replaceBelow }]),
			),
		);
		const records = (claims: Claim[]) =>
			byHandle(claims.map(([id, record]): Claim => [id, { ...record, ...terms.get(id) }]));
		return {
			scripts: records(claimScripts(builds)),
			modules: records(claimModules(builds)),
			styles: records(claimStyles(builds)),
		};
	},
};

/** One for each page that a route is on. */
export function routeRecords({ routes }: Layout) {
	return routes.flatMap(({ name, path, pages, content, hooks }) =>
		pages.map((page) => ({ name, path, page, has_route: !!hooks, has_content: !!content })),
	);
}
