// How the layout reads stylesheets, and how a script adds one that it imports to the page.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { LoaderContext, RuleSetRule } from '@rspack/core';
import { injectedStyleCode } from '@wp-assets/core/internal/wp-build';
import { toRequest } from '../config/build-config';
import { configIn } from '../config/load/find-config';
import { MiniCssExtractPlugin } from '../config/stand-ins/webpack';
import { isFile } from '../disk';
import { type ProjectTools, transformLoader } from '../loaders/loader';
import { DEFAULT_PLUGINS } from '../loaders/styles/default-plugins';
import { decodeUrl, SASS_FILE } from '../loaders/styles/resolve';
import { styleTokenPlugins } from './tokens';

export const STYLE_FILE = /\.(?:(?:post|p)?css|s[ac]ss)$/;
/** Asks for what css-loader makes of a stylesheet. */
const COMPILED = '?wp-assets-compiled';
/** Stands for the output folder's URL. */
const OUTPUT_FOLDER = 'wp-assets://output/';
/**
 * In a `<style>` element a `url()` starts at the page, so it must be absolute. This splices the
 * output folder's URL, escaped for CSS, into the string literal that holds the stylesheet.
 */
const AT_RUN_TIME = `" + __webpack_public_path__.replace(/[()']/g, "\\\\$&") + "`;

/** css-loader's list of stylesheets. The fourth item of each is its source map. */
type Compiled = unknown[][] & { locals?: Record<string, string> };

/** As a webpack config would have them. */
export function styleRules(isExtracted: boolean, tools: ProjectTools): RuleSetRule[] {
	const defaults = configIn(tools.root, 'postcss') ? [] : DEFAULT_PLUGINS;
	const postcssOptions = { plugins: [...defaults, ...styleTokenPlugins(tools)] };
	const use = [
		...(isExtracted ? [MiniCssExtractPlugin.loader] : []),
		{ loader: 'css-loader', options: { importLoaders: 1, url: { filter: leadsToFile } } },
		{ loader: 'postcss-loader', options: { postcssOptions } },
	];
	return [
		{ test: STYLE_FILE, type: 'javascript/auto', sideEffects: true, parser: { url: true } },
		{
			test: STYLE_FILE,
			...(!isExtracted && { resourceQuery: (query: string) => query === COMPILED }),
			oneOf: [{ test: SASS_FILE, use: [...use, 'sass-loader'] }, { use }],
		},
	];
}

/** As under @wordpress/build, any other `url()` stays as it is written. */
function leadsToFile(url: string, stylesheet: string): boolean {
	const path = decodeUrl(url.replace(/[?#].*/s, ''));
	const folders = [dirname(stylesheet), ...(createRequire(stylesheet).resolve.paths(path) ?? [])];
	return /^[~/]/.test(path) || folders.some((folder) => isFile(resolve(folder, path)));
}

export function injectingRules(tools: ProjectTools): RuleSetRule[] {
	const loader = transformLoader(tools, async (_code, _trace, context) => ({
		text: await injectingCode(context),
	}));
	return [{ test: STYLE_FILE, resourceQuery: (query) => query !== COMPILED, use: [loader] }];
}

async function injectingCode(loader: LoaderContext): Promise<string> {
	const { default: compiled } = await loader.importModule<{ default: Compiled }>(
		toRequest(loader.resourcePath) + COMPILED,
		{ publicPath: OUTPUT_FOLDER, baseUri: OUTPUT_FOLDER },
	);
	for (const sheet of compiled) sheet[3] = undefined;
	const css = String(compiled);
	const hash = createHash('sha256').update(css).digest('hex').slice(0, 10);
	return injectedStyleCode(css, hash, compiled.locals).replaceAll(OUTPUT_FOLDER, () => AT_RUN_TIME);
}
