import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import type { Declaration, Root } from 'postcss';
import type { Node } from 'postcss-value-parser';
import { isFile } from '../../disk';
import { mediaFile, svgUrl } from '../media/files';
import type { SheetContext } from './compile';
import { findInPackage } from './packages';
import { OUTPUT_FOLDER } from './sheet';

/** Other sites, the site's own root, data, and parts of the page itself. */
const NOT_A_FILE = /^(?:[a-z][\w+.-]*:|[/#]|%23|$)/i;

/** Points each `url()` at the place of its file in the output, and returns those files. */
export function takeAssets(root: Root, file: string, { trace }: SheetContext): OutputFile[] {
	const assets: OutputFile[] = [];
	const relocate = (url: string, declaration: Declaration): string => {
		const [, path = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
		const folders = [dirname(declaration.source?.input.file ?? file), dirname(file)];
		const found = findFile(path, folders);
		trace.files.add(found ?? resolve(dirname(file), path));
		if (!found)
			throw declaration.error(
				`There is no file "${path}" for url(). Its path starts at this stylesheet's folder.`,
			);

		const content = readFileSync(found);
		if (/\.svg$/i.test(found)) return svgUrl(content) + suffix.replace(/^[^#]*/, '');
		const asset = mediaFile(found, content);
		assets.push(asset);
		return OUTPUT_FOLDER + asset.url + suffix;
	};

	root.walkDecls((declaration) => {
		if (!/url\(|image-set\(/i.test(declaration.value) || isIgnored(declaration)) return;
		const parseValue: typeof import('postcss-value-parser') = require('postcss-value-parser');
		const value = parseValue(declaration.value);
		value.walk((node) => {
			for (const address of addressesIn(node)) {
				const url = address.value.trim();
				if (NOT_A_FILE.test(url)) continue;
				Object.assign(address, { type: 'string', quote: '"', value: relocate(url, declaration) });
			}
		});
		declaration.value = parseValue.stringify(value.nodes);
	});
	return assets;
}

function addressesIn(node: Node): Node[] {
	if (node.type !== 'function') return [];
	if (/^url$/i.test(node.value)) return node.nodes.slice(0, 1);
	return /image-set$/i.test(node.value) ? node.nodes.filter(({ type }) => type === 'string') : [];
}

function isIgnored(declaration: Declaration): boolean {
	const before = declaration.prev();
	return before?.type === 'comment' && /webpackIgnore:\s*true/.test(before.text);
}

function findFile(path: string, folders: string[]): string | undefined {
	const unescaped = path.replace(/\\(.)/g, '$1');
	return [unescaped, decode(unescaped)]
		.flatMap((name) =>
			folders.flatMap((folder) => [resolve(folder, name), findInPackage(name, folder, []) ?? '']),
		)
		.find(isFile);
}

function decode(path: string): string {
	try {
		return decodeURIComponent(path);
	} catch {
		return path;
	}
}
