import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import { readPackageJson } from './package-json';

/** The browsers that WordPress supports. */
export const WORDPRESS_BROWSERS = [
	'> 1%',
	...['Android', 'ChromeAndroid'].map((browser) => `last 1 ${browser} versions`),
	...['Chrome', 'Edge', 'Firefox', 'iOS', 'Opera', 'Safari'].map(
		(browser) => `last 2 ${browser} versions`,
	),
];

// It came with wp-scripts, so a project that names it may not have it installed any more.
const EXTENDS_WORDPRESS = 'extends @wordpress/browserslist-config';

/** The project's own browsers, such as `safari 15.4`, or `undefined` if WordPress's apply. */
export function readBrowsers(root: string): string[] | undefined {
	if (!hasConfig(root)) return undefined;
	const browserslist: typeof import('browserslist') = require('browserslist');
	try {
		browserslist.clearCaches();
		const queries = [browserslist.loadConfig({ path: root }) ?? EXTENDS_WORDPRESS].flat();
		if (queries.every((query) => query === EXTENDS_WORDPRESS)) return undefined;
		return browserslist(
			queries.flatMap((query) => (query === EXTENDS_WORDPRESS ? WORDPRESS_BROWSERS : query)),
			{ path: root },
		);
	} catch (error) {
		return fail({
			code: 'invalid-browserslist',
			message: `The browserslist config cannot be used: ${messageOf(error)}`,
			remedies: [
				'Fix it in .browserslistrc or package.json, or remove it to build for the browsers that WordPress supports.',
			],
		});
	}
}

/** Loading browserslist only to learn that there is no config would slow every build. */
function hasConfig(folder: string): boolean {
	if (process.env.BROWSERSLIST || process.env.BROWSERSLIST_CONFIG) return true;
	if (['.browserslistrc', 'browserslist'].some((name) => existsSync(join(folder, name))))
		return true;
	if ('browserslist' in readPackageJson(folder)) return true;
	return dirname(folder) !== folder && hasConfig(dirname(folder));
}
