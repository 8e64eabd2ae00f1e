import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import { optimize, type PluginConfig } from 'svgo';
import type { XastElement } from 'svgo/lib/types';
import { componentCode } from './code';
import { OWN_MARKUP, SVGR_MARKUP } from './markup';
import type { SvgrOptions } from './options';

const KEEPING_VIEW_BOX: PluginConfig[] = [
	{ name: 'preset-default', params: { overrides: { removeViewBox: false } } },
	'prefixIds',
];

/** A module that exports an SVG as `ReactComponent`. With `options`, it renders what SVGR's does. */
export function svgComponent(
	text: string,
	path: string,
	file: string,
	options?: SvgrOptions,
): string {
	if (!options) return componentCode(optimized(text, path, file, KEEPING_VIEW_BOX), OWN_MARKUP, {});
	const config = options.svgo === false ? { plugins: [] } : options.svgoConfig;
	const steps = config ? (config.plugins ?? ['preset-default']) : KEEPING_VIEW_BOX;
	const tree = optimized(text, path, file, steps, config);
	if (!config) dropViewBox(tree, options);
	return componentCode(tree, SVGR_MARKUP, options);
}

/** SVGO's preset drops a `viewBox` that only repeats the size, though the image then does not scale. */
function dropViewBox(node: XastElement, options: SvgrOptions, isRoot = true): void {
	if (options.icon || options.dimensions === false) return;
	const { viewBox = '', width, height } = node.attributes;
	const size = [0, 0, width, height].map((value) => String(value).replace(/px$/, ''));
	const canHave = ['pattern', 'symbol'].includes(node.name) || isRoot;
	if (canHave && viewBox.split(/[ ,]+/).join() === size.join()) delete node.attributes.viewBox;
	for (const child of node.children)
		if (child.type === 'element') dropViewBox(child, options, false);
}

function optimized(
	text: string,
	path: string,
	file: string,
	steps: PluginConfig[],
	config: object = {},
): XastElement {
	let svg: XastElement | undefined;
	let problem = 'it has no <svg> element';
	const keepTree: PluginConfig = {
		name: 'keep-tree',
		fn: (tree) => {
			svg = tree.children.find((node) => node.type === 'element');
			return null;
		},
	};
	try {
		optimize(text, { ...config, path, plugins: [...steps, keepTree] });
	} catch (error) {
		problem = messageOf(error).replace(`${path}:`, 'at ');
	}
	return (
		svg ??
		fail({
			code: 'invalid-svg',
			message: `This file is not valid SVG: ${problem}.`,
			remedies: ['Fix it, or export it again from the program that drew it.'],
			file,
		})
	);
}
