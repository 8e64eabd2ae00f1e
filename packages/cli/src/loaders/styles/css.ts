// css-loader as wp-scripts sets it up, and the loader of mini-css-extract-plugin.
import { join } from 'node:path';
import { CssExtractRspackPlugin, type LoaderContext } from '@rspack/core';
import { SPLIT_STYLE } from '@wp-assets/core/adapter';
import { type Fields, fieldsOf, isCallback } from '../../config/values';
import { isFile } from '../../disk';
import { functionLoader, type Tools, type Use } from '../loader';
import { classNamer } from './class-names';
import { CSS_MODULE, decodeUrl } from './resolve';

/** A stylesheet as the extracting loader hands it to Rspack. */
interface Extracted {
	identifier: string;
	filepath: string;
}

type Extracting = LoaderContext & { __internal__setParseMeta(key: string, json: string): void };

/** What only css-loader can follow. A data URL and a part of the page name no file. */
const HAS_REQUESTS = /@import|image-set\(|url\((?!\s*["']?(?:data:|#))/i;

/** With `isExtracted`, `extractLoader` comes next, and calls this one only for a stylesheet that needs it. */
export function cssLoader(given: Fields, tools: Tools, isExtracted: boolean): Use {
	const options = cssLoaderOptions(given, tools);
	return functionLoader(function (content, map) {
		if (isExtracted && this.loaderIndex > 0) return this.callback(null, content, map as never);
		const context = withMembers(this, {
			getOptions: () => ({ ...options, sourceMap: this.sourceMap }),
			getResolve: (how: object) => {
				const find = this.getResolve(how) as (
					folder: string,
					request: string,
				) => Promise<string | false>;
				return async (folder: string, request: string) => {
					const found = await find(folder, request);
					return found && asRequest(found);
				};
			},
		});
		// css-loader changes the map, which `once` may have given to another module too.
		return require('css-loader').call(context, content.toString(), map && { ...map });
	});
}

/**
 * The real loader runs css-loader's output in a sandbox, at four times the cost of the rest. A stylesheet
 * with no request and no exports has no need of that.
 */
export function extractLoader(options: Fields, cssOptions: Fields): Use {
	const { auto = true } = fieldsOf(cssOptions.modules);
	const mayExport = (file: string) =>
		cssOptions.modules === undefined || (auto === true && 'auto' in fieldsOf(cssOptions.modules))
			? CSS_MODULE.test(file)
			: cssOptions.modules !== false;

	return functionLoader(function (content, map) {
		const loader = this as Extracting;
		const { resource, resourcePath: filepath } = loader;
		const extract = (sheets: Extracted[]) =>
			loader.__internal__setParseMeta(
				CssExtractRspackPlugin.pluginName,
				JSON.stringify(sheets.map(identify)),
			);
		const css = content.toString();
		if (options.emit === false || mayExport(filepath) || HAS_REQUESTS.test(css)) {
			const context = withMembers(loader, {
				getOptions: () => options,
				// The hot client swaps stylesheets itself.
				hot: false,
				__internal__setParseMeta: (_: string, json: string) => extract(JSON.parse(json)),
			});

			return require(CssExtractRspackPlugin.loader).pitch.call(
				context,
				asRequest(loader.remainingRequest),
			);
		}
		const sourceMap = loader.sourceMap && map ? JSON.stringify(map) : undefined;
		const sheet = { content: css, context: loader.rootContext, identifierIndex: 0, sourceMap };
		extract([{ ...sheet, identifier: resource, filepath }]);
		return 'export {};';
	});
}

/** Rspack tells stylesheets apart by this, and tests cache groups against its last part. */
function identify(sheet: Extracted): Extracted {
	const own = sheet.identifier.split('!').at(-1) ?? '';
	// What a `style.*` file imports or composes from is needed on the front end too.
	const follows = SPLIT_STYLE.test(sheet.filepath) && !SPLIT_STYLE.test(own);
	return { ...sheet, identifier: follows ? `${own}!${sheet.filepath}` : own };
}

function cssLoaderOptions(given: Fields, { root, compat }: Tools): Fields {
	const { modules = { auto: true }, importLoaders = 0 } = given;
	const own = typeof modules === 'string' ? { mode: modules } : fieldsOf(modules);
	const nameOf = classNamer(root);
	const hasOwnNames = !compat && !own.localIdentName && !own.getLocalIdent;
	// A path from the root that is not the project's is the site's.
	const isSites = (url: string) =>
		/^\/(?!\/)/.test(url) && !isFile(join(root, decodeUrl(url.replace(/[?#].*/s, ''))));
	const withoutSites = (option: unknown) => {
		const { filter } = fieldsOf(option);
		return (
			option !== false && {
				filter: (url: string, ...rest: unknown[]) =>
					!isSites(url) && (!isCallback(filter) || filter(url, ...rest)),
			}
		);
	};
	return {
		...given,
		// `tidyLoader` stands between it and the project's loaders.
		importLoaders: Number(importLoaders) + 1,
		url: withoutSites(given.url),
		import: withoutSites(given.import),
		modules: modules && {
			namedExport: false,
			exportLocalsConvention: own.namedExport ? 'camel-case-only' : 'as-is',
			localIdentHashFunction: 'md4',
			...(hasOwnNames && {
				getLocalIdent: ({ resourcePath }: LoaderContext, _: string, name: string) =>
					nameOf(name, resourcePath),
			}),
			...own,
		},
	};
}

/** Rspack cannot read its own escape for a `#` in a path. */
function asRequest(path: string): string {
	return path.replaceAll('\u200B', '\0');
}

function withMembers(loader: LoaderContext, members: object): LoaderContext {
	return Object.create(loader, Object.getOwnPropertyDescriptors(members));
}
