import { createHash } from 'node:crypto';
import { injectedStyleCode } from '@wp-assets/core/internal/wp-build';
import type { Plugin } from 'esbuild';
import { STYLE_FILE } from '../plugins/styles/sheet';
import type { Sheets } from '../plugins/styles/sheets';
import type { WpBuildContext } from './context';
import { withSideEffects } from './own-packages';
import { compile } from './stylesheets';

/** A stylesheet that a package or a route imports becomes code that adds it to the page. */
export function injectedStylesPlugin(sheets: Sheets, context: WpBuildContext): Plugin {
	return {
		name: 'wp-assets:injected-styles',
		setup(build) {
			build.onResolve({ filter: STYLE_FILE }, (args) => withSideEffects(build, args));
			build.onLoad({ filter: STYLE_FILE, namespace: 'file' }, async ({ path }) => {
				const { css, names, messages } = await compile(path, true, sheets, context);
				const hash = createHash('sha256').update(css).digest('hex').slice(0, 10);
				return { contents: injectedStyleCode(css, hash, names), loader: 'js', ...messages };
			});
		},
	};
}
