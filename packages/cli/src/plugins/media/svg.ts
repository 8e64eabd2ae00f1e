import type { Finding } from '@wp-assets/core';
import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import { optimize, type PluginConfig } from 'svgo';
import type { XastElement } from 'svgo/lib/types';
import { compatWarning } from '../../build/compat-warning';
import type { Compat } from '../../config/settings';
import { display } from '../../paths';
import { readSource } from '../encoding';
import { componentCode } from './svg-code';
import { OWN_MARKUP, SVGR_MARKUP } from './svg-markup';
import { readSvgrConfig, type SvgrOptions } from './svgr-config';

const KEEPING_VIEW_BOX: PluginConfig[] = [
	{ name: 'preset-default', params: { overrides: { removeViewBox: false } } },
	'prefixIds',
];

/** A module that exports an SVG file as `ReactComponent`. Under `compat`, it renders what SVGR's does. */
export function svgComponent(
	path: string,
	root: string,
	compat: Compat,
): { code: string; findings: Finding[] } {
	const file = display(root, path);
	const source = readSource(path, root);
	const { options, findings } = readSvgrConfig(path, root, compat);
	const treeOf = (steps: PluginConfig[], config = {}) =>
		optimized(source.text, path, file, steps, config);
	const own = () => componentCode(treeOf(KEEPING_VIEW_BOX), OWN_MARKUP, {});
	findings.push(...source.findings);
	if (!compat) return { code: own(), findings };

	const svgoConfig = options.svgo === false ? { plugins: [] } : options.svgoConfig;
	const tree = treeOf(
		svgoConfig ? (svgoConfig.plugins ?? ['preset-default']) : KEEPING_VIEW_BOX,
		svgoConfig,
	);
	// The tree serves both, unless the project has its own steps. SVGO is slow.
	const before =
		compat === 'inferred' && (svgoConfig ? own() : componentCode(tree, OWN_MARKUP, {}));
	if (!svgoConfig) dropViewBox(tree, options);
	const code = componentCode(tree, SVGR_MARKUP, options);
	if (code !== before) findings.push(...compatWarning(compat, 'the markup of this SVG', { file }));
	return { code, findings };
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
	config: object,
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
