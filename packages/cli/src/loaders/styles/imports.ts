// CSS's own `@import`. What is not inlined here is left to css-loader.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { LoaderContext } from '@rspack/core';
import type { AcceptedPlugin, AtRule, Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { isFile } from '../../disk';
import { display } from '../../paths';
import { textOf } from '../loader';
import { decodeUrl, resolveStyle } from './resolve';

const CSS = { fields: ['style', 'css'], extensions: ['.css', '.pcss', '.postcss'] };

export function inlineImports(loader: LoaderContext, root: string): AcceptedPlugin {
	const find = (url: string, folder: string) =>
		resolveStyle([url, decodeUrl(url)], folder, CSS, loader);
	const postcssImport: (options: object) => AcceptedPlugin = require('postcss-import');
	const home = dirname(loader.resourcePath);
	const ignored = new Set<string>();
	const noteIgnored = (sheet: Root) =>
		sheet.walkAtRules('import', (rule) => {
			const before = rule.prev();
			if (before?.type === 'comment' && /webpackIgnore:\s*true/.test(before.text))
				ignored.add(rule.params);
		});
	const inline = postcssImport({
		plugins: [noteIgnored, (sheet: Root) => rebaseUrls(sheet, home)],
		load: (file: string) => textOf(readFileSync(file), file, root),
		resolve(url: string, folder: string, _options: unknown, rule: AtRule) {
			const found = find(url, folder);
			if (found) return found;
			throw rule.error(`There is no stylesheet "${url}" to import.`);
		},
		// A path from the root that is not the project's is the site's, and the browser fetches it.
		filter: (url: string) =>
			![...ignored].some((params) => params.includes(url)) &&
			(!url.startsWith('/') || Boolean(find(url, root))),
	});
	// postcss-import moves a rule that it leaves away from its comment.
	const markIgnored = (sheet: Root) =>
		sheet.walkAtRules('import', (rule) => {
			if (ignored.has(rule.params)) rule.before({ text: 'webpackIgnore: true' });
		});
	return {
		postcssPlugin: 'inline-imports',
		plugins: [noteIgnored, inline, markIgnored],
	} as AcceptedPlugin;
}

/** Keeps the `url()`s of an imported file pointing at the files beside it. */
function rebaseUrls(sheet: Root, home: string): void {
	const folder = dirname(sheet.source?.input.file ?? '');
	sheet.walkDecls((declaration) => {
		if (!/url\(/i.test(declaration.value)) return;
		const value = parseValue(declaration.value).walk((node) => {
			const [url] = node.type === 'function' && /^url$/i.test(node.value) ? node.nodes : [];
			const [path = ''] = url?.value.split(/[?#]/) ?? [];
			if (!url || /^[/~]|^$|:/.test(path) || !isFile(resolve(folder, decodeUrl(path)))) return;
			Object.assign(url, {
				type: 'string',
				quote: '"',
				value: `./${display(home, folder)}/${url.value}`,
			});
		});
		declaration.value = parseValue.stringify(value.nodes);
	});
}
