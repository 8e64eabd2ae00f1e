// CSS's own `@import`, once Sass and the project's PostCSS plugins have run.
import { dirname, resolve } from 'node:path';
import type { AcceptedPlugin, AtRule, Root } from 'postcss';
import type { SheetContext } from './context';
import { decodeUrl } from './escapes';
import { findCss } from './resolve';
import { readSource } from './source';
import { isIgnored, NOT_A_FILE } from './urls';
import parseValue from 'postcss-value-parser';

/**
 * The plugins that inline local files, each of which first goes through `plugins`. With
 * `takesLateImports`, an `@import` counts after other rules too, as css-loader has it.
 */
export function inlineImports(
	plugins: AcceptedPlugin[],
	takesLateImports: boolean,
	context: SheetContext,
): AcceptedPlugin[] {
	const ignored = new Set<string>();
	const prepare = (root: Root) => {
		const rules = importsOf(root);
		for (const rule of rules) {
			// postcss-import passes over a rule in upper case, and over a path with a query.
			rule.name = 'import';
			const { url, path } = targetOf(rule);
			if (isIgnored(rule)) ignored.add(url);
			else if (path !== url && find(path, rule, context))
				rule.params = rule.params.replace(url, () => path);
		}
		const first = root.nodes.find((node) => !mayPrecedeImports(node));
		if (takesLateImports && first)
			first.before(rules.filter((rule) => root.index(rule) > root.index(first)));
	};

	const postcssImport: (options: object) => AcceptedPlugin = require('postcss-import');
	const inline = postcssImport({
		plugins: [...plugins, prepare],
		load: async (file: string) => (await readSource(file, context)).css,
		resolve(url: string, folder: string, _options: unknown, rule: AtRule) {
			const found = find(url, rule, context);
			if (found) return found;
			context.trace.files.add(resolve(folder, url));
			throw rule.error(`There is no stylesheet "${url}" to import.`);
		},
		// A path from the root that is not the project's is the site's, and the browser fetches it.
		filter: (url: string) =>
			!ignored.has(url) && (!url.startsWith('/') || Boolean(findCss(url, context.root, context))),
	});
	return [prepare, inline];
}

/** Removes the `@import` rules that name a local file and no condition, and returns the files. */
export function takeLocalImports(root: Root, context: SheetContext): string[] {
	return importsOf(root).flatMap((rule) => {
		const { path, hasCondition } = targetOf(rule);
		const found = hasCondition || isIgnored(rule) ? undefined : find(path, rule, context);
		if (found) rule.remove();
		return found ?? [];
	});
}

function importsOf(root: Root): AtRule[] {
	return root.nodes.filter(
		(node): node is AtRule => node.type === 'atrule' && /^import$/i.test(node.name),
	);
}

function mayPrecedeImports(node: Root['nodes'][number]): boolean {
	if (node.type !== 'atrule') return node.type === 'comment';
	return /^(?:import|charset|layer)$/i.test(node.name) && !node.nodes;
}

function targetOf({ params }: AtRule) {
	const [first, ...rest] = parseValue(params).nodes;
	const url = (first?.type === 'function' ? first.nodes[0] : first)?.value ?? '';
	return { url, path: url.replace(/[?#].*/s, ''), hasCondition: rest.length > 0 };
}

function find(path: string, rule: AtRule, context: SheetContext): string | undefined {
	if (NOT_A_FILE.test(path)) return undefined;
	const folder = dirname(rule.source?.input.file ?? '');
	return findCss(path, folder, context) ?? findCss(decodeUrl(path), folder, context);
}
