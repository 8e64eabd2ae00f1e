// What a build does for a layout, and what that means for its settings.
import type { Finding } from '../../base/finding';
import type { Settings } from '../../config/settings';
import { handlesFor, type LoadingSettings } from '../../model/options';
import { COMPAT_SHIMS } from './compat-shims';
import { bundlesOf, hasOwnCode, type Layout } from './layout';

export type BuildRole = 'packages' | 'pages' | 'fallbacks';

/** One of the builds of a project that has a layout. */
export interface LayoutBuild {
	layout: Layout;
	/** What it builds. Absent for the sources beside the layout, which only import from it. */
	role?: BuildRole;
	/** Whether it makes the readable twins, which have no asset files. */
	isDebug?: boolean;
}

export function withRole(settings: Settings, { layout, role, isDebug }: LayoutBuild): Settings {
	if (!role) {
		// A module that reads a package from its global needs build.php to enqueue that.
		const implied = { scriptsInModules: true, register: settings.register || true };
		return hasOwnCode(layout) ? { ...settings, ...implied } : settings;
	}

	const bundles = bundlesOf(layout);
	const register = typeof settings.register === 'object' ? settings.register : {};
	const loading = bundles.map(({ name, kind }): [string, LoadingSettings] => [
		name,
		{
			...(!name.startsWith('routes/') && {
				in_footer: register.in_footer ?? true,
				fetchpriority: register.fetchpriority ?? (kind === 'module' ? 'low' : undefined),
			}),
			...register.entries?.[name],
		},
	]);
	const extras = bundles.map(({ name, extraDependencies = [] }): [string, string[]] => [
		name,
		[...extraDependencies, ...handlesFor(settings.extraDependencies, name)],
	]);
	const shimmed = bundles.flatMap(({ name }) => COMPAT_SHIMS.get(name)?.provides ?? []);
	const isOwn = role !== 'fallbacks';
	return {
		...settings,
		scriptsInModules: true,
		register: { ...register, entries: Object.fromEntries(loading) },
		extraDependencies: isOwn ? Object.fromEntries(extras) : [],
		assumeProvided: [...settings.assumeProvided, ...(isOwn ? [] : shimmed)],
		injectPolyfill: isOwn && settings.injectPolyfill,
		forbiddenHandles: isOwn ? settings.forbiddenHandles : [],
		entryManifest: isOwn && !isDebug && settings.entryManifest,
		// A stand-in for one of WordPress's packages keeps WordPress's text domain.
		translations: isOwn && settings.translations,
		// PHP that was written for this layout reads its asset files by name.
		outputFormat: 'php',
		outputFilename: undefined,
		combineAssets: false,
		blocks: false,
		sharedChunks: false,
		kind: undefined,
	};
}

/** An adapter alone does not build them, so there they do not count as provided. */
export function checkFallbacksAreBuilt({ fallbackPackages, assumeProvided }: Settings): Finding[] {
	const names = fallbackPackages
		.map((item) => (typeof item === 'string' ? item : item.name))
		.filter((name) => !assumeProvided.includes(name));
	if (names.length === 0) return [];
	return [
		{
			code: 'fallbacks-not-built',
			severity: 'warning',
			message: `Only the wp-assets command builds fallbackPackages, so this build does not supply ${names.join(', ')}.`,
			remedies: [
				'Build the project with wp-assets build.',
				'If a build by that command supplies them, add them to assumeProvided.',
			],
		},
	];
}
