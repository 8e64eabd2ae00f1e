import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import type { AtRule, Declaration, Root } from 'postcss';
import { isFile } from '../../disk';
import { assetType, dataUrl, mediaFile } from '../media/files';
import type { SheetContext } from './context';
import { decodeUrl, unescapeCss } from './escapes';
import { candidatesFor, firstFound } from './resolve';
import { OUTPUT_FOLDER, URL_FUNCTION } from './sheet';
import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';

/** Other sites, data, and parts of the page itself. */
export const NOT_A_FILE = /^(?:[a-z][\w+.-]*:|\/\/|#|%23|$)/i;
const WEBPACK_IGNORE = /webpackIgnore:\s*true/;

/** Points each `url()` at the place of its file in the output, and returns those files. */
export function takeAssets(root: Root, file: string, context: SheetContext): OutputFile[] {
	const { settings, trace } = context;
	const assets: OutputFile[] = [];
	const relocate = (url: string, declaration: Declaration): string | undefined => {
		const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(url) ?? [];
		const issuer = declaration.source?.input.file ?? file;
		const found = findFile(path, [dirname(issuer), dirname(file)], context);
		// A path from the root that is not the project's is the site's.
		if (!found && (path.startsWith('/') || context.isWpBuild)) return undefined;
		trace.files.add(found ?? resolve(dirname(file), path));
		if (!found)
			throw declaration.error(
				`There is no file "${path}" for url(). Its path starts at this stylesheet's folder.`,
			);

		const content = readFileSync(found);
		const rule = settings.assetRules.find(
			({ matches, type }) => type !== 'component' && matches(found, query, file),
		);
		const isInline = rule ? assetType(rule, content) !== 'resource' : /\.svg$/i.test(found);
		if (isInline || context.inlineAssets) return dataUrl(found, content) + fragment;

		const asset = mediaFile(found, content, rule && { ...rule, root: context.root, query });
		assets.push(asset);
		const address = (settings.publicPath ?? OUTPUT_FOLDER) + asset.url;
		return address + (asset.url.includes('?') ? '' : query) + fragment;
	};

	root.walkDecls((declaration) => {
		if (!URL_FUNCTION.test(declaration.value) || isIgnored(declaration)) return;
		// PostCSS keeps the comments of a value apart, in `raws`.
		const { value: text, raws } = declaration;
		const value = parseValue(raws.value?.value === text ? raws.value.raw : text);
		for (const address of addressesIn(value.nodes, WEBPACK_IGNORE.test(raws.between ?? ''))) {
			const url = address.value.trim();
			const stays = NOT_A_FILE.test(url) || settings.keepsUrl?.(url, file);
			const moved = stays ? undefined : relocate(url, declaration);
			if (moved) Object.assign(address, { type: 'string', quote: '"', value: moved });
		}
		declaration.value = parseValue.stringify(value.nodes);
	});
	return assets;
}

/** Those in `url()` and `image-set()`, but for each that follows a `webpackIgnore` comment. */
function addressesIn(nodes: Node[], skipsNext = false, takesStrings = false): Node[] {
	return nodes.flatMap((node) => {
		if (node.type === 'comment') skipsNext = WEBPACK_IGNORE.test(node.value);
		const isUrl = node.type === 'function' && /^url$/i.test(node.value);
		if (node.type === 'function' && !isUrl)
			return addressesIn(node.nodes, skipsNext, /image-set$/i.test(node.value));
		if (!isUrl && !(takesStrings && node.type === 'string')) return [];
		const address = skipsNext ? [] : isUrl ? argumentOf(node) : [node];
		skipsNext = false;
		return address;
	});
}

/** The parser splits an unquoted path at its slashes unless `url` is in lower case. */
function argumentOf(url: FunctionNode): Node[] {
	const [first] = url.nodes;
	if (first && first.type !== 'string')
		url.nodes = [{ ...first, type: 'word', value: parseValue.stringify(url.nodes) }];
	return url.nodes.slice(0, 1);
}

/** Whether a `webpackIgnore` comment stands before it. */
export function isIgnored(node: AtRule | Declaration): boolean {
	const before = node.prev();
	return before?.type === 'comment' && WEBPACK_IGNORE.test(before.text);
}

function findFile(path: string, folders: string[], context: SheetContext): string | undefined {
	const unescaped = unescapeCss(path);
	for (const name of new Set([unescaped, decodeUrl(unescaped)])) {
		for (const folder of new Set(folders)) {
			const candidates = candidatesFor(name, folder, [], context);
			const found = firstFound(candidates, (file) => (isFile(file) ? file : undefined));
			if (found) return found;
		}
	}
	return undefined;
}
