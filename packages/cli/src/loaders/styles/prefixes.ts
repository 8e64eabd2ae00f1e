// Autoprefixer takes longer to load than a block to build, and WordPress's browsers need few prefixes.
import type { AcceptedPlugin, Declaration } from 'postcss';
import { WORDPRESS_BROWSERS } from '../../config/browsers';

/** All that they need Autoprefixer for. */
const NEEDS_AUTOPREFIXER =
	/(?<![\w-])color-adjust|text-decoration-skip|cross-fade\(|element\(|(?:width|height|size|basis|columns|rows|grid|template)\s*:[^;:}]*(?<![\w-])(?:stretch|fill)|user-select\s*:\s*contain|autoprefixer/i;
/** The properties that only take prefixed twins. */
const TWINS = new Map([
	['user-select', ['-webkit-', '-moz-']],
	['text-size-adjust', ['-webkit-', '-moz-']],
	['box-decoration-break', ['-webkit-']],
	['initial-letter', ['-webkit-']],
	['print-color-adjust', ['-webkit-']],
	['text-decoration', ['-webkit-']],
]);
const TAKES_TWINS =
	/user-select|text-size-adjust|box-decoration-break|initial-letter|print-color-adjust|text-decoration\s*:(?!\s*[a-z-]+\s*[;}!])/i;
/** Safari lacks only the shorthand of `text-decoration`. */
const ONE_KEYWORD = /^[a-z-]+$/i;

export function mayNeedPrefixes(css: string, browsers: string[] | undefined): boolean {
	return Boolean(browsers) || TAKES_TWINS.test(css) || NEEDS_AUTOPREFIXER.test(css);
}

/** `browsers` are the project's own, if it has any. */
export function addPrefixes(browsers: string[] | undefined): AcceptedPlugin {
	return {
		postcssPlugin: 'add-prefixes',
		async OnceExit(root, { postcss }) {
			if (!browsers && !NEEDS_AUTOPREFIXER.test(root.toString()))
				return void root.walkDecls(addTwins);
			const autoprefixer: typeof import('autoprefixer') = require('autoprefixer');
			const overrideBrowserslist = browsers ?? WORDPRESS_BROWSERS;
			const plugin = autoprefixer({ overrideBrowserslist, remove: false, cascade: false });
			await postcss([plugin]).process(root, { from: undefined, map: false }).async();
		},
	};
}

function addTwins(declaration: Declaration): void {
	const name = declaration.prop.toLowerCase();
	if (name === 'text-decoration' && ONE_KEYWORD.test(declaration.value)) return;
	for (const prop of (TWINS.get(name) ?? []).map((prefix) => prefix + name)) {
		const isThere = declaration.parent?.some((node) => node.type === 'decl' && node.prop === prop);
		if (!isThere) declaration.cloneBefore({ prop });
	}
}
