// How an SVG's attributes and text become React's props and children.
import type { XastChild } from 'svgo/lib/types';

type Value = string | number;

export interface Markup {
	/** `undefined` drops the attribute. */
	prop(attribute: string, value: string, element: string): [string, Value | object] | undefined;
	text(node: XastChild): string | undefined;
	tag(name: string): string;
}

const RENAMED = new Map([
	['class', 'className'],
	['tabindex', 'tabIndex'],
	['crossorigin', 'crossOrigin'],
]);

export const OWN_MARKUP: Markup = {
	prop: (name, value) => [propName(name), name === 'style' ? ownStyle(value) : ownValue(value)],
	text: (node) => (node.type === 'text' || node.type === 'cdata' ? node.value : undefined),
	tag: (name) => name,
};

/** SVGR's list of React's names lacks these. */
const UNKNOWN_TO_SVGR = /^(?:text-overflow|transform-origin|horiz-origin-y|mask-type)$/;

const ENTITIES: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };

/** With SVGR's faults, since a block that saves other markup than before becomes invalid. */
export const SVGR_MARKUP: Markup = {
	prop(name, decoded, element) {
		// SVGR takes a value as SVGO has written it.
		const value = decoded.replaceAll(/[&"<>]/g, (sign) => ENTITIES[sign] ?? sign);
		if (name === 'version' && element === 'svg') return undefined;
		if (name === 'style') return [name, svgrStyle(value)];
		const spaced = value.replaceAll(/[\t\r\n\u0085\u2028\u2029]+/g, ' ');
		return [svgrName(name), svgrNumber(value) ?? spaced];
	},
	text: (node) => (node.type === 'text' && /\S/.test(node.value) ? node.value : undefined),
	tag: (name) => (/^(?:font-face|color-profile|missing-glyph)/.test(name) ? camelCase(name) : name),
};

function camelCase(name: string): string {
	return name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase());
}

function propName(attribute: string): string {
	return (
		RENAMED.get(attribute) ?? (/^(?:aria|data)-/.test(attribute) ? attribute : camelCase(attribute))
	);
}

function ownValue(value: string): Value {
	return /^-?\d*\.?\d+$/.test(value) ? Number(value) : value;
}

function ownStyle(style: string): Record<string, Value> {
	// A semicolon inside brackets belongs to a data URL.
	const declarations = style.matchAll(/([\w-]+)\s*:((?:\([^)]*\)|[^;])+)/g);
	return Object.fromEntries(
		Array.from(declarations, ([, name = '', value = '']) => [
			name.startsWith('--') ? name : camelCase(name),
			ownValue(value.trim().replace(/^(\d+)px$/, '$1')),
		]),
	);
}

function svgrName(attribute: string): string {
	const hyphenated = attribute.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
	if (hyphenated.startsWith('data-')) return hyphenated;
	if (hyphenated.startsWith('aria-')) return `aria-${hyphenated.slice(5).replaceAll('-', '')}`;
	return UNKNOWN_TO_SVGR.test(attribute) ? attribute : propName(attribute);
}

function svgrNumber(value: string): number | undefined {
	return value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

/** SVGR splits at every semicolon, also at one that ends an entity. */
function svgrStyle(style: string): Record<string, Value> {
	return Object.fromEntries(
		style.split(';').flatMap((declaration) => {
			const [, name, value = ''] = /^([^:]+):\s*(.*)$/s.exec(declaration.trim()) ?? [];
			if (!name) return [];
			const key = name.startsWith('--')
				? name
				: camelCase(name.toLowerCase().replace(/^-(?=ms-)/, ''));
			return [[key, svgrNumber(value.replace(/^(\d+)px$/, '$1')) ?? value]];
		}),
	);
}
