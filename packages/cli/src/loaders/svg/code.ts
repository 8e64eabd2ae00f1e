import type { XastElement } from 'svgo/lib/types';
import type { Markup } from './markup';
import type { SvgrOptions } from './options';

/** An element whose props and children are JavaScript code. */
interface Element {
	name: string;
	props: Map<string, string>;
	children: (Element | string)[];
}

/** The props that can give the image a title or a description, and the attribute that points to each. */
const LABELS = [
	{ option: 'titleProp', tag: 'title', attribute: 'aria-labelledby' },
	{ option: 'descProp', tag: 'desc', attribute: 'aria-describedby' },
] as const;

/** A module that exports the tree as `ReactComponent`. Its props go to the `svg` element. */
export function componentCode(tree: XastElement, markup: Markup, options: SvgrOptions): string {
	const { icon, dimensions = true, expandProps = 'end', svgProps = {}, ref, memo } = options;
	const svg = toElement(tree, markup, options.replaceAttrValues ?? {});
	for (const side of ['width', 'height']) {
		if (!dimensions) svg.props.delete(side);
		else if (icon) svg.props.set(side, JSON.stringify(icon === true ? '1em' : icon));
	}
	for (const [name, value] of Object.entries(svgProps)) svg.props.set(name, codeOf(value));
	if (ref) svg.props.set('ref', 'ref');
	const labels = LABELS.filter(({ option }) => options[option]);
	for (const { tag, attribute } of labels) {
		svg.props.set(attribute, `${tag}Id`);
		takeLabel(svg, tag);
	}

	const taken = labels.map(({ tag }) => `${tag}, ${tag}Id, `).join('');
	const parameters = `${taken ? `{ ${taken}...props }` : 'props'}${ref ? ', ref' : ''}`;
	const wrappers = [...(ref ? ['forwardRef'] : []), ...(memo ? ['memo'] : [])];
	const component = wrappers.reduce(
		(inner, wrapper) => `${wrapper}(${inner})`,
		`(${parameters}) => ${print(svg, expandProps)}`,
	);
	return [
		`import { ${['createElement', ...wrappers].join(', ')} } from "react";`,
		`export const ReactComponent = ${component};`,
	].join('\n');
}

function toElement(node: XastElement, markup: Markup, replaced: Record<string, string>): Element {
	const props = new Map<string, string>();
	for (const [attribute, text] of Object.entries(node.attributes)) {
		const [name, value] = markup.prop(attribute, text, node.name) ?? [];
		const other =
			typeof value === 'string' && Object.hasOwn(replaced, value) ? replaced[value] : undefined;
		if (name) props.set(name, other === undefined ? JSON.stringify(value) : codeOf(other));
	}
	const children = node.children.flatMap((child): Element['children'] => {
		if (child.type === 'element') return [toElement(child, markup, replaced)];
		const text = markup.text(child);
		return text === undefined ? [] : [JSON.stringify(text)];
	});
	return { name: markup.tag(node.name), props, children };
}

/** In SVGR's options, `{props.color}` is code and anything else is text. */
function codeOf(value: unknown): string {
	return (typeof value === 'string' && /^\{(.+)\}$/s.exec(value)?.[1]) || JSON.stringify(value);
}

/** Lets the prop named `tag` replace the element of that name, or add one. */
function takeLabel({ children }: Element, tag: string): void {
	const drawn = children.find((child) => typeof child !== 'string' && child.name === tag);
	const old = typeof drawn === 'string' ? undefined : drawn;
	const props = old?.props ?? new Map<string, string>();
	props.set('id', [`${tag}Id`, props.get('id')].filter(Boolean).join(' || '));
	const given = `${tag} ? ${print({ name: tag, props, children: [tag] })} : null`;
	const code = old?.children.length ? `${tag} === undefined ? ${print(old)} : ${given}` : given;
	children.splice(old ? children.indexOf(old) : 0, old ? 1 : 0, code);
}

function print(
	{ name, props, children }: Element,
	spread: SvgrOptions['expandProps'] = false,
): string {
	const members = Array.from(props, ([key, code]) => `${JSON.stringify(key)}: ${code}`);
	if (spread) members.splice(spread === 'start' ? 0 : members.length, 0, '...props');
	const parts = children.map((child) => (typeof child === 'string' ? child : print(child)));
	return `createElement(${[JSON.stringify(name), `{ ${members.join(', ')} }`, ...parts].join(', ')})`;
}
