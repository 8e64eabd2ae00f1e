import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import { optimize } from 'svgo';
import type { XastChild, XastElement } from 'svgo/lib/types';
import { display } from '../../paths';

const RENAMED = new Map([
	['class', 'className'],
	['tabindex', 'tabIndex'],
	['crossorigin', 'crossOrigin'],
]);

/** A module that exports an SVG file as `ReactComponent`. Its props go to the `svg` element. */
export function svgComponent(text: string, path: string, root: string): string {
	return [
		'import { createElement } from "react";',
		`export const ReactComponent = (props) => ${element(parse(text, path, root), ', ...props')};`,
	].join('\n');
}

/** Optimized as wp-scripts does it: a block that saves other markup than before becomes invalid. */
function parse(text: string, path: string, root: string): XastElement {
	let svg: XastElement | undefined;
	let problem = 'it has no <svg> element';
	try {
		optimize(text, {
			path,
			plugins: [
				{ name: 'preset-default', params: { overrides: { removeViewBox: false } } },
				'prefixIds',
				{
					name: 'keep-tree',
					fn: (tree) => {
						svg = tree.children.find((node) => node.type === 'element');
						return null;
					},
				},
			],
		});
	} catch (error) {
		problem = messageOf(error).replace(`${path}:`, 'at ');
	}
	return (
		svg ??
		fail({
			code: 'invalid-svg',
			message: `This file is not valid SVG: ${problem}.`,
			remedies: ['Fix it, or export it again from the program that drew it.'],
			file: display(root, path),
		})
	);
}

function element({ name, attributes, children }: XastElement, spread = ''): string {
	const props = Object.entries(attributes).map(([key, value]) => [
		propName(key),
		key === 'style' ? styleObject(value) : numberOrText(value),
	]);
	const list = JSON.stringify(Object.fromEntries(props)).slice(1, -1);
	const parts = [
		JSON.stringify(name),
		`{ ${(list + spread).replace(/^, /, '')} }`,
		...children.flatMap(child),
	];
	return `createElement(${parts.join(', ')})`;
}

function child(node: XastChild): string[] {
	if (node.type === 'element') return [element(node)];
	return node.type === 'text' || node.type === 'cdata' ? [JSON.stringify(node.value)] : [];
}

function camelCase(name: string): string {
	return name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase());
}

function numberOrText(value: string): number | string {
	return /^-?\d*\.?\d+$/.test(value) ? Number(value) : value;
}

function propName(attribute: string): string {
	return (
		RENAMED.get(attribute) ?? (/^(?:aria|data)-/.test(attribute) ? attribute : camelCase(attribute))
	);
}

function styleObject(style: string): Record<string, string | number> {
	// A semicolon inside brackets belongs to a data URL.
	const declarations = style.matchAll(/([\w-]+)\s*:((?:\([^)]*\)|[^;])+)/g);
	return Object.fromEntries(
		Array.from(declarations, ([, name = '', value = '']) => [
			name.startsWith('--') ? name : camelCase(name),
			numberOrText(value.trim().replace(/^(\d+)px$/, '$1')),
		]),
	);
}
