// The layout's parts of build.php. Its scripts, modules and styles go through the common ones.
import type { Contribution } from '../../stages/emit/collector';
import { registerModules } from '../register/modules';
import type { PhpSection } from '../register/php-section';
import { byHandle, type Registration } from '../register/registrations';
import { registerScripts } from '../register/scripts';
import { registerStyles } from '../register/styles';
import { hasOwnCode, type Layout } from './layout';

/** What `@wordpress/build` takes where `wpPlugin` has no name. */
export const DEFAULT_PHP_PREFIX = 'gutenberg';

function own(builds: Contribution[]): Contribution[] {
	return builds.filter(({ settings }) => settings.share?.role);
}

/** Before the common parts, for which it frees the packages' handles. */
export const packagesSection: PhpSection = {
	name: 'packages',
	data({ builds, context: { settings } }) {
		const layout = settings.share?.layout;
		if (!layout || !hasOwnCode(layout)) return undefined;
		const ids = (registrations: Registration[]) => [...new Set(registrations.map(([id]) => id))];
		return {
			prefix: layout.phpPrefix,
			scripts: byHandle(registerScripts(own(builds))) ?? {},
			modules: ids(registerModules(own(builds))),
			styles: ids(registerStyles(own(builds))),
		};
	},
};

export const pagesSection: PhpSection = {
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

export const fallbacksSection: PhpSection = {
	name: 'fallbacks',
	files: ['module-record.php'],
	data({ fallbacks: builds, context: { settings } }) {
		if (builds.length === 0) return undefined;
		const terms = new Map(
			settings.share?.layout.fallbacks.flatMap(({ bundles, version, replaceBelow }) =>
				bundles.map(({ id }) => [id, { npm_version: version, replace_below: replaceBelow }]),
			),
		);
		const records = (registrations: Registration[]) =>
			byHandle(
				registrations.map(([id, record]): Registration => [id, { ...record, ...terms.get(id) }]),
			);
		return {
			scripts: records(registerScripts(builds)),
			modules: records(registerModules(builds)),
			styles: records(registerStyles(builds)),
		};
	},
};

/** One for each page that a route is on. */
export function routeRecords({ routes }: Layout) {
	return routes.flatMap(({ name, path, pages, content, hooks }) =>
		pages.map((page) => ({ name, path, page, has_route: !!hooks, has_content: !!content })),
	);
}
