import { createHash } from 'node:crypto';
import type { OutputFile } from '@wp-assets/core';
import { injectedStyleCode } from '@wp-assets/core/internal/wp-build';
import type { Plugin } from 'esbuild';
import { replaceOutputs } from '../build/outputs';
import { OUTPUT_URL } from '../plugins/media/output-url';
import { assetsOf, inOrder, textOf } from '../plugins/styles/join';
import { OUTPUT_FOLDER, STYLE_FILE } from '../plugins/styles/sheet';
import type { Sheets } from '../plugins/styles/sheets';
import type { WpBuildContext } from './context';
import { withSideEffects } from './own-packages';
import { compile } from './stylesheets';

/**
 * In a `<style>` element a `url()` starts at the page, so it must be absolute. This splices the
 * output folder's URL, escaped for CSS, into the string literal that holds the stylesheet.
 */
const AT_RUN_TIME = `" + ${OUTPUT_URL}.replace(/[()']/g, "\\\\$&") + "`;

/** A stylesheet that a package or a route imports becomes code that adds it to the page. */
export function injectedStylesPlugin(sheets: Sheets, context: WpBuildContext): Plugin {
	return {
		name: 'wp-assets:injected-styles',
		setup(build) {
			const { outputDir } = context.command;
			// A script for npm is built elsewhere, and cannot know from where it will be served.
			const variant = { minify: true, inlineAssets: build.initialOptions.outdir !== outputDir };
			let assets: OutputFile[] = [];

			build.onStart(() => void (assets = []));
			build.onResolve({ filter: STYLE_FILE }, (args) => withSideEffects(build, args));
			build.onLoad({ filter: STYLE_FILE, namespace: 'file' }, async ({ path }) => {
				const { sheet, messages } = await compile(path, variant, sheets, context);
				const all = inOrder(sheet ? [sheet] : []);
				assets.push(...assetsOf(all, outputDir));
				const css = textOf(all, 'css');
				const hash = createHash('sha256').update(css).digest('hex').slice(0, 10);
				const code = injectedStyleCode(css, hash, sheet?.names);
				return {
					contents: code.replaceAll(OUTPUT_FOLDER, () => AT_RUN_TIME),
					loader: 'js',
					...messages,
				};
			});
			build.onEnd((result) => replaceOutputs(result, assets));
		},
	};
}
