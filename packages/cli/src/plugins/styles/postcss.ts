import { resolve } from 'node:path';
import { WpAssetsError } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { isInside, messageOf } from '@wp-assets/core/internal';
import { WORDPRESS_BROWSERS } from '../../config/browsers';
import { display } from '../../paths';
import type { SheetContext } from './context';
import { CSS_MODULE, SASS_FILE, type Trace } from './sheet';
import type { Source } from './source';
import postcss, {
	type AcceptedPlugin,
	type CssSyntaxError,
	type Message,
	type Root,
} from 'postcss';

/**
 * Matches all that WordPress's browsers need a prefix for. Most sheets have none of it, and loading
 * Autoprefixer takes longer than building a block.
 */
const MAY_NEED_PREFIX =
	/box-decoration-break|color-adjust|initial-letter|text-size-adjust|user-select|text-decoration(?:-skip|\s*:(?!\s*[a-z-]+\s*[;}!]))|cross-fade\(|element\(|(?:width|height|size|basis|columns|rows|grid|template)\s*:[^;}]*(?:stretch|fill(?<!auto-fill))/i;

/**
 * Inlines local `@import` rules, and runs the project's plugins or else adds prefixes. `imported`
 * lists the files that were not inlined but must come before this one.
 */
export async function runPostcss(
	{ css, map }: Source,
	file: string,
	context: SheetContext,
): Promise<{ root: Root; imported: string[] }> {
	const { browsers, sourceMap, trace } = context;
	const config = await context.postcssConfig();
	const run = async (plugins: AcceptedPlugin[], input: string | Root) => {
		const result = await postcss(plugins).process(input, {
			...config?.options,
			from: file,
			to: file,
			map: sourceMap && { prev: map || false, inline: false, annotation: false },
		});
		traceDependencies(result.messages, trace);
		for (const { text, line, plugin, node } of result.warnings()) {
			const place = placeOf(node?.source?.input.file ?? file, line, context);
			trace.warnings.push({
				code: 'postcss',
				severity: 'warning',
				message: `${plugin}: ${text}`,
				remedies: [],
				...place,
			});
		}
		return result.root as Root;
	};

	const own = config?.plugins ?? [];
	let root =
		own.length > 0
			? await run(own, css)
			: postcss.parse(css, { from: file, map: { prev: map || false } });
	let imported: string[] = [];
	const hasImports = root.some((node) => node.type === 'atrule' && /^import$/i.test(node.name));
	if (hasImports) {
		const { inlineImports, takeLocalImports }: typeof import('./imports') = require('./imports');
		// Under a PostCSS config, wp-scripts leaves `@import` to css-loader, which scopes each file alone.
		if (config && context.settings.compat && CSS_MODULE.test(file))
			imported = takeLocalImports(root, context);
		root = await run(inlineImports(own, config !== undefined, context), root);
	}
	if (!config && (browsers || MAY_NEED_PREFIX.test(hasImports ? root.toString() : css))) {
		const autoprefixer: typeof import('autoprefixer') = require('autoprefixer');
		root = await run(
			[autoprefixer({ overrideBrowserslist: browsers ?? WORDPRESS_BROWSERS, remove: false })],
			root,
		);
	}
	return { root, imported };
}

/**
 * Tailwind reports each file that it has searched for class names, the last build's among them.
 * Those are no sources, and watching their folder covers them.
 */
function traceDependencies(messages: Message[], { files, folders }: Trace): void {
	for (const { type, dir } of messages) if (type === 'dir-dependency') folders.add(resolve(dir));
	const searched = [...folders];
	for (const { type, file } of messages) {
		if (type !== 'dependency') continue;
		const path = resolve(file);
		if (!searched.some((folder) => isInside(folder, path))) files.add(path);
	}
}

/** Without a source map, a line number in Sass's output is not that of the Sass file. */
function placeOf(file: string, line: number | undefined, { root, sourceMap }: SheetContext) {
	return {
		file: display(root, file),
		...(line && (sourceMap || !SASS_FILE.test(file)) && { line }),
	};
}

/** Turns what PostCSS or one of its plugins threw into a finding. */
export function explain(error: unknown, file: string, context: SheetContext): never {
	if (error instanceof WpAssetsError) throw error;
	// Not `instanceof`, since the project's plugins may bring their own copy of PostCSS.
	const fault =
		error instanceof Error && error.name === 'CssSyntaxError'
			? (error as CssSyntaxError)
			: undefined;
	return fail(
		{
			code: 'invalid-stylesheet',
			message: fault?.reason ?? messageOf(error),
			remedies: [],
			...placeOf(fault?.file ?? file, fault?.line, context),
		},
		error,
	);
}
