// How a build of the command learns of the layout, and what that means for its settings.
import type { Finding } from '../../base/finding';
import { isRecord } from '../../base/shapes';
import type { Settings } from '../../config/settings';
import { handlesFor, type LoadingSettings } from '../../model/options';
import { COMPAT_SHIMS } from './compat-shims';
import { bundlesOf, hasOwnCode, type Layout, stylesOf } from './layout';

/** The key under which the command passes a `Share` among an adapter's options. */
export const SHARE = Symbol('share of the layout');

/** A build's share in a layout. */
export interface Share {
	layout: Layout;
	/** What it builds. Absent for the sources beside the layout, which only import from it. */
	role?: 'packages' | 'pages' | 'fallbacks';
	/** Whether it makes the readable twins, which have no asset files. */
	isDebug?: boolean;
	/** Whether only the layout asks for `register`, so the plugin may well register its blocks itself. */
	impliesRegister?: boolean;
}

export function withShare(settings: Settings, options: unknown): Settings {
	const share = isRecord(options) ? (options as { [SHARE]?: Share })[SHARE] : undefined;
	if (!share) return settings;
	const { layout, role, isDebug } = share;
	if (!role) {
		// A module that reads a package from its global needs build.php to enqueue that.
		const implied = { scriptsInModules: true, register: settings.register || true };
		const impliesRegister = hasOwnCode(layout) && !settings.register;
		return { ...settings, ...(hasOwnCode(layout) && implied), share: { layout, impliesRegister } };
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
	const mended = bundles.flatMap(({ name }) => COMPAT_SHIMS.get(name)?.provides ?? []);
	const isOwn = role !== 'fallbacks';
	return {
		...settings,
		share,
		scriptsInModules: true,
		register: { ...register, entries: Object.fromEntries(loading) },
		extraDependencies: isOwn ? Object.fromEntries(extras) : [],
		assumeProvided: [...settings.assumeProvided, ...(isOwn ? [] : mended)],
		injectPolyfill: isOwn && settings.injectPolyfill,
		forbiddenHandles: isOwn ? settings.forbiddenHandles : [],
		entryManifest: isOwn && !isDebug && settings.entryManifest,
		// PHP that was written for this layout reads its asset files by name.
		outputFormat: 'php',
		outputFilename: undefined,
		combineAssets: false,
		blocks: false,
		kind: undefined,
	};
}

/** The handles and module ids that the layout registers, by the name of the entry that builds them. */
export function layoutIds({ share }: Settings): Map<string, string> {
	if (!share) return new Map();
	const entries = [...bundlesOf(share.layout), ...stylesOf(share.layout)];
	return new Map(entries.map(({ name, id }) => [name, id]));
}

/** An adapter alone does not build them, so there they do not count as provided. */
export function checkFallbacksAreBuilt({
	share,
	fallbackPackages,
	assumeProvided,
}: Settings): Finding[] {
	const names = fallbackPackages
		.map((item) => (typeof item === 'string' ? item : item.name))
		.filter((name) => !assumeProvided.includes(name));
	if (share || names.length === 0) return [];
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
