// Autoprefixer takes longer to load than a block to build, and WordPress's browsers need few prefixes.
import type { AcceptedPlugin, Declaration } from 'postcss';
import { WORDPRESS_BROWSERS } from '../../config/browsers';

/** All that they need Autoprefixer for. */
const NEEDS_AUTOPREFIXER =
	/box-decoration-break|color-adjust|initial-letter|text-decoration(?:-skip|\s*:(?!\s*[a-z-]+\s*[;}!]))|cross-fade\(|element\(|(?:width|height|size|basis|columns|rows|grid|template)\s*:[^;:}]*(?:stretch|fill(?<!auto-fill))|user-select\s*:\s*contain|autoprefixer/i;
/** These are in most stylesheets, and only take a prefixed twin. */
const COMMON = /^(?:user-select|text-size-adjust)$/;

export function mayNeedPrefixes(css: string, browsers: string[] | undefined): boolean {
	return (
		Boolean(browsers) || /user-select|text-size-adjust/.test(css) || NEEDS_AUTOPREFIXER.test(css)
	);
}

/** `browsers` are the project's own, if it has any. */
export function addPrefixes(browsers: string[] | undefined): AcceptedPlugin {
	return {
		postcssPlugin: 'add-prefixes',
		async OnceExit(root, { postcss }) {
			if (!browsers && !NEEDS_AUTOPREFIXER.test(root.toString()))
				return void root.walkDecls(COMMON, addTwins);
			const autoprefixer: typeof import('autoprefixer') = require('autoprefixer');
			const overrideBrowserslist = browsers ?? WORDPRESS_BROWSERS;
			const plugin = autoprefixer({ overrideBrowserslist, remove: false, cascade: false });
			await postcss([plugin]).process(root, { from: undefined, map: false }).async();
		},
	};
}

function addTwins(declaration: Declaration): void {
	for (const prop of ['-webkit-', '-moz-'].map((prefix) => prefix + declaration.prop)) {
		const isThere = declaration.parent?.some((node) => node.type === 'decl' && node.prop === prop);
		if (!isThere) declaration.cloneBefore({ prop });
	}
}
