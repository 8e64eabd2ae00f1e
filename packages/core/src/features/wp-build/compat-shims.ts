// What npm's copy of a package needs, to stand in for that of an older WordPress without breaking it.

interface Fix {
	/** Code that runs before the package. */
	before?: string;
	/** Code that runs after it. It sees the package as `own`, and may set what is `exposed`. */
	after?: string;
	/** What `before` provides, as `assumeProvided` names it. */
	provides?: string[];
}

const OPT_IN = '__dangerousOptInToUnstableAPIsOnlyForCoreModules';
const CONSENT =
	'I acknowledge private features are not for use in themes or plugins and doing so will break in the next version of WordPress.';

/** The scripts of older releases consent in other words, and npm's copy no longer lists some of them. */
const FORMER = {
	consents: [
		'I know using unstable features means my plugin or theme will inevitably break on the next WordPress release.',
		'I know using unstable features means my theme or plugin will inevitably break in the next version of WordPress.',
	],
	names: ['@wordpress/interface', '@wordpress/reusable-blocks'],
};

const PRIVATE_APIS: Fix = {
	after: `const former = ${JSON.stringify(FORMER)};
exposed = { ...own, __esModule: true, ${OPT_IN}: (consent, name) => own.${OPT_IN}(
	former.consents.includes(consent) ? ${JSON.stringify(CONSENT)} : consent,
	former.names.includes(name) ? "@wordpress/editor" : name,
) };`,
};

/** Its store is built on a function that wp-data has only from 7.1. */
const NOTICES: Fix = {
	before: `(window.wp?.data ?? {}).keyedReducer ??= (field) => (reduce) => (all = {}, action) => {
	const key = action[field];
	const part = key === undefined ? all[key] : reduce(all[key], action);
	return part === all[key] ? all : { ...all, [key]: part };
};`,
	provides: ['@wordpress/data#keyedReducer'],
};

/** By the name of a fallback's bundle. */
export const COMPAT_SHIMS = new Map([
	['fallbacks/scripts/private-apis/index', PRIVATE_APIS],
	['fallbacks/scripts/notices/index', NOTICES],
]);
