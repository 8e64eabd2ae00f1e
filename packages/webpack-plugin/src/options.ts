import type { Options } from '@wp-assets/core';

type OpenOptions = Options & Record<string, unknown>;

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

export function withDefaults(options: Options | undefined): OpenOptions {
	return { ...DEWP_DEFAULTS, ...options };
}

/** Without the defaults that nobody asked for, which must not win over package.json. */
export function givenOptions(options: OpenOptions, passed: Set<string>): OpenOptions {
	const given: OpenOptions = {};
	for (const key in options) {
		if (passed.has(key) || options[key] !== DEWP_DEFAULTS[key]) given[key] = options[key];
	}
	return given;
}

export function areSameOptions(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
	const keys = Object.keys(a);
	return keys.length === Object.keys(b).length && keys.every((key) => Object.is(a[key], b[key]));
}
