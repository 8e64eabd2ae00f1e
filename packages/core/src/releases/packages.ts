// What WordPress ships, under which global and handle. These are DEWP's defaults.
import { memoize } from '../base/memoize';
import { camelCaseDash } from '../base/request';
import type { Script } from '../model/resolution';
import catalog from './catalog.json';

export const WORDPRESS_SCOPE = '@wordpress/';

const VENDORS = new Map<string, Script>([
	['@babel/runtime/regenerator', { global: ['regeneratorRuntime'], handle: 'regenerator-runtime' }],
	['jquery', { global: ['jQuery'], handle: 'jquery' }],
	['lodash', { global: ['lodash'], handle: 'lodash' }],
	['lodash-es', { global: ['lodash'], handle: 'lodash' }],
	['moment', { global: ['moment'], handle: 'moment' }],
	['react', { global: ['React'], handle: 'react' }],
	['react-dom', { global: ['ReactDOM'], handle: 'react-dom' }],
	['react-dom/client', { global: ['ReactDOM'], handle: 'react-dom' }],
	['react/jsx-runtime', { global: ['ReactJSXRuntime'], handle: 'react-jsx-runtime' }],
	['react/jsx-dev-runtime', { global: ['ReactJSXRuntime'], handle: 'react-jsx-runtime' }],
]);

export const REFRESH_RUNTIME: Script = {
	global: ['ReactRefreshRuntime'],
	handle: 'wp-react-refresh-runtime',
};

/** Published to npm for plugins to bundle, even where a release registers a handle of that name. */
export const BUNDLED_PACKAGES = new Set(
	[
		'admin-ui',
		'dataviews',
		'fields',
		'grid',
		'icons',
		'interface',
		'kebab-case',
		'style-runtime',
		'ui',
		'undo-manager',
		'views',
	].map((name) => WORDPRESS_SCOPE + name),
);

export const SCRIPT_MODULES = new Set(catalog.modules);

/** The `@wordpress/*` packages that some release ships as a classic script. */
export const SCRIPT_PACKAGES = new Set(
	catalog.packages.map((handle) => handle.replace('wp-', WORDPRESS_SCOPE)),
);

/** The packages whose global has their default export as a member. */
export const WITH_DEFAULT_MEMBER = new Set(
	catalog.defaultExports.map((handle) => handle.replace('wp-', WORDPRESS_SCOPE)),
);

/** Every request that the defaults name one by one. */
export function knownRequests(): string[] {
	return [...new Set([...VENDORS.keys(), ...SCRIPT_PACKAGES, ...SCRIPT_MODULES])];
}

/** Whether a package is only a script module, even if some release registered a classic handle for it. */
export function isModuleOnly(request: string): boolean {
	return SCRIPT_MODULES.has(request) && !catalog.modulesThatAreScripts.includes(request);
}

export function vendorScript(request: string): Script | undefined {
	// The refresh plugin imports its runtime by absolute path.
	return request.includes('react-refresh/runtime') ? REFRESH_RUNTIME : VENDORS.get(request);
}

/** What a request would be by WordPress's naming rules, whether or not WordPress ships it. */
export const defaultScript = memoize((request): Script | undefined => {
	const vendor = vendorScript(request);
	if (vendor || !request.startsWith(WORDPRESS_SCOPE)) return vendor;
	const name = request.slice(WORDPRESS_SCOPE.length);
	return { global: ['wp', camelCaseDash(name)], handle: `wp-${name}` };
});
