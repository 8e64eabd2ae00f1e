// The layout's sections of build.php. Its scripts, modules and styles go through the common ones.
import type { BuildRecord } from '../../model/build-record';
import { registerModules } from '../register/modules';
import type { PhpSection, SectionInput } from '../register/php-section';
import { byHandle, type Registration } from '../register/registrations';
import { registerScripts } from '../register/scripts';
import { registerStyles } from '../register/styles';
import { hasOwnCode, type Layout } from './layout';
import type { LayoutBuild } from './role';

/** What `@wordpress/build` takes where `wpPlugin` has no name. */
export const DEFAULT_PHP_PREFIX = 'gutenberg';

/** What a build's record keeps of the layout. */
interface LayoutData extends Omit<LayoutBuild, 'layout'> {
	/** Absent if the layout has only fallbacks. */
	packages?: { prefix?: string };
	/** What `php/pages.php` reads. */
	pages?: object;
	/** When to use each fallback, by its handle or module id. */
	fallbacks: Record<string, { npm_version: string; replace_below?: string }>;
}

export function layoutData(
	{ layout, role, isDebug }: LayoutBuild,
	handlePrefix: string,
): LayoutData {
	const { phpPrefix, pages, routes } = layout;
	return {
		role,
		isDebug,
		...(hasOwnCode(layout) && { packages: { prefix: phpPrefix } }),
		...(pages.length + routes.length > 0 && {
			pages: {
				prefix: phpPrefix ?? DEFAULT_PHP_PREFIX,
				handle_prefix: handlePrefix,
				pages,
				routes: routeRecords(layout),
			},
		}),
		fallbacks: Object.fromEntries(
			layout.fallbacks.flatMap(({ bundles, version, replaceBelow }) =>
				bundles.map(({ id }) => [id, { npm_version: version, replace_below: replaceBelow }]),
			),
		),
	};
}

export function layoutDataOf({ features }: BuildRecord): LayoutData | undefined {
	return features.wpBuild as LayoutData | undefined;
}

function latest({ history }: SectionInput): LayoutData | undefined {
	return history.map(layoutDataOf).findLast(Boolean);
}

/** Runs before the common sections, for which it frees the packages' handles. */
export const packagesSection: PhpSection = {
	name: 'packages',
	files: ['concat.php'],
	data(input) {
		const { packages } = latest(input) ?? {};
		if (!packages) return undefined;
		const own = input.records.filter((record) => layoutDataOf(record)?.role);
		const ids = (registrations: Registration[]) => [...new Set(registrations.map(([id]) => id))];
		return {
			prefix: packages.prefix,
			scripts: byHandle(registerScripts(own)) ?? {},
			modules: ids(registerModules(own)),
			styles: ids(registerStyles(own)),
		};
	},
};

export const pagesSection: PhpSection = {
	name: 'pages',
	files: [
		...[
			'access',
			'boot',
			'full',
			'menu',
			'needs',
			'owner',
			'preload',
			'routes',
			'screen',
			'wp-admin',
		].map((name) => `page-${name}.php`),
		'module-record.php',
	],
	data: (input) => latest(input)?.pages,
};

export const fallbacksSection: PhpSection = {
	name: 'fallbacks',
	files: ['concat.php', 'module-record.php'],
	data(input) {
		const { fallbacks } = input;
		if (fallbacks.length === 0) return undefined;
		const terms = latest(input)?.fallbacks;
		const withTerms = (registrations: Registration[]) =>
			byHandle(
				registrations.map(([id, record]): Registration => [id, { ...record, ...terms?.[id] }]),
			);
		return {
			scripts: withTerms(registerScripts(fallbacks)),
			modules: withTerms(registerModules(fallbacks)),
			styles: withTerms(registerStyles(fallbacks)),
		};
	},
};

/** One for each page that a route is on. */
export function routeRecords({ routes }: Layout) {
	return routes.flatMap(({ name, path, pages, content, hooks }) =>
		pages.map((page) => ({ name, path, page, has_route: !!hooks, has_content: !!content })),
	);
}
