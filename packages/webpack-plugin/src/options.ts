import type { Options } from '@wp-assets/core';

/** Subclasses keep options of their own among ours. */
export type OpenOptions = Options & Record<string, unknown>;

/** Subclasses expect to find these in `options`. */
const DEWP_DEFAULTS: OpenOptions = {
	combineAssets: false,
	combinedOutputFile: null,
	externalizedReport: false,
	injectPolyfill: false,
	outputFormat: 'php',
	outputFilename: null,
	useDefaults: true,
};

/** What each plugin's constructor was given. */
const passedTo = new WeakMap<object, unknown>();

export function withDefaults(plugin: object, options: Options | undefined): OpenOptions {
	passedTo.set(plugin, options);
	return { ...DEWP_DEFAULTS, ...options };
}

/** Without the defaults that nobody asked for, which must not win over package.json. */
export function givenOptions(plugin: { options: OpenOptions }): unknown {
	const { options } = plugin;
	const passed = passedTo.get(plugin);
	// What is no object goes to the core as it is, to be refused. But `condition && {…}` is fine.
	if (passed && (typeof passed !== 'object' || Array.isArray(passed))) return passed;
	const given: OpenOptions = {};
	for (const key in options) {
		const isPassed = passed && Object.hasOwn(passed, key);
		if (isPassed || options[key] !== DEWP_DEFAULTS[key]) given[key] = options[key];
	}
	return given;
}

export function areSameOptions(a: unknown, b: unknown): boolean {
	const [first, second] = [a, b] as [OpenOptions, OpenOptions];
	const keys = Object.keys(first);
	return (
		keys.length === Object.keys(second).length &&
		keys.every((key) => Object.is(first[key], second[key]))
	);
}
