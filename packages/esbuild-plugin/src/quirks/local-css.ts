import type { Finding } from '@wp-assets/core';
import type { BuildOptions, Metafile } from 'esbuild';

/** The first of the build's CSS modules, if it has any. */
export function findLocalCss(
	{ inputs }: Metafile,
	{ loader = {} }: BuildOptions,
): string | undefined {
	const loaders = Object.entries({ '.module.css': 'local-css', ...loader });
	const endings = loaders.flatMap(([ending, name]) => (name === 'local-css' ? ending : []));
	return Object.keys(inputs).find(
		(id) => !inputs[id]?.format && endings.some((ending) => id.endsWith(ending)),
	);
}

/** esbuild counts minified class names up from the same letters in each build. */
export function checkClassNames(metafile: Metafile, config: BuildOptions): Finding[] {
	const file = (config.minify || config.minifyIdentifiers) && findLocalCss(metafile, config);
	if (!file) return [];
	return [
		{
			code: 'short-class-names',
			severity: 'warning',
			message:
				"esbuild minifies the classes of CSS modules to names such as .t, which clash with other plugins' on a page.",
			remedies: [
				'In place of minify, set minifyWhitespace and minifySyntax, and not minifyIdentifiers.',
			],
			file,
		},
	];
}
