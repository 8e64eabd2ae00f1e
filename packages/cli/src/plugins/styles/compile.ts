// The steps for one stylesheet: Sass, PostCSS, CSS modules, url(), the RTL twin, minifying.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fail } from '@wp-assets/core/adapter';
import { transform } from 'esbuild';
import type { Root } from 'postcss';
import { esbuildTarget } from '../../config/browsers';
import { display } from '../../paths';
import type { SheetContext } from './context';
import { CSS_MODULE, type Sheet, URL_FUNCTION } from './sheet';
import { readSource } from './source';

/** `composers` is the chain of CSS modules that compose from `file`, to detect a circle. */
export async function compileSheet(
	file: string,
	context: SheetContext,
	composers: string[] = [],
): Promise<Sheet> {
	const source = await readSource(file, context);
	// PostCSS is slow to load. After the first `await`, esbuild and Sass are at work meanwhile.
	const { explain, runPostcss }: typeof import('./postcss') = require('./postcss');
	const chain = [...composers, file];
	const compileOther = async (other: string) =>
		chain.includes(other)
			? refuseCircle([...chain, other], context)
			: compileSheet(other, context, chain);

	try {
		const { root, imported } = await runPostcss(source, file, context);
		const before = await Promise.all(imported.map(compileOther));
		const scoped = CSS_MODULE.test(file)
			? await (require('./modules') as typeof import('./modules')).scopeNames(
					root,
					file,
					context,
					compileOther,
				)
			: undefined;
		const remoteImports = takeRemoteImports(root);
		const assets = hasUrls(root)
			? (require('./urls') as typeof import('./urls')).takeAssets(root, file, context)
			: [];

		const map = context.sourceMap && { inline: false, annotation: false };
		const result = root.toResult({ map, to: file });
		// RTLCSS runs before minifying, which drops directives such as `/* rtl:ignore */`.
		const flipped = context.settings.rtl
			? (require('./rtl') as typeof import('./rtl')).flip(root, result.css)
			: result.css;
		const [ltr, rtl] = await Promise.all([
			finish(result.css, result.map?.toString(), file, context),
			flipped === result.css ? undefined : finish(flipped, undefined, file, context),
		]);
		return {
			file,
			...ltr,
			rtl: (rtl ?? ltr).css,
			remoteImports,
			assets,
			names: scoped?.names,
			composed: [...before, ...(scoped?.composed ?? [])],
		};
	} catch (error) {
		return explain(error, file, context);
	}
}

function refuseCircle(chain: string[], { root }: SheetContext): never {
	const files = chain.map((path) => display(root, path));
	return fail({
		code: 'invalid-stylesheet',
		message: `These CSS modules compose from each other: ${files.join(' > ')}.`,
		remedies: ['Move what they share into a module of its own.'],
		file: files.at(-2),
	});
}

function hasUrls(root: Root): boolean {
	return root.walkDecls(({ value }) => (URL_FUNCTION.test(value) ? false : undefined)) === false;
}

function takeRemoteImports(root: Root): string[] {
	const imports: string[] = [];
	root.walkAtRules(/^(?:import|charset)$/i, (rule) => {
		if (rule.name.toLowerCase() === 'import') imports.push(`@import ${rule.params};`);
		rule.remove();
	});
	return imports;
}

async function finish(
	css: string,
	map: string | undefined,
	file: string,
	{ minify, browsers }: SheetContext,
) {
	if (minify) {
		const inlineMap = map
			? `\n/*# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')} */`
			: '';
		({ code: css, map } = await transform(css + inlineMap, {
			loader: 'css',
			minify,
			target: esbuildTarget(browsers),
			sourcemap: map !== undefined,
			sourcefile: pathToFileURL(file).href,
			logLevel: 'silent',
		}));
	}
	const parsed = map ? (JSON.parse(map) as { sources: string[] }) : undefined;
	const urls = parsed?.sources.map((source) => new URL(source, pathToFileURL(file))) ?? [];
	const sources = urls.map((url) => (url.protocol === 'file:' ? fileURLToPath(url) : file));
	return { css: css.trimEnd(), map: parsed && { ...parsed, sources, file: undefined } };
}
