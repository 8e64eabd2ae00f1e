// Finds where a block's edit component asks the global `document` for what is in the editor's canvas.
import type { Node } from '@babel/types';
import {
	isCall,
	literalText,
	memberName,
	nameOf,
	parse,
	type Path,
	type Position,
	positionOf,
	walk,
} from './parse';
import { Variables } from './variables';

/** The members that answer differently in an iframe. Others, such as `createElement`, work from either document. */
const MEMBERS =
	'querySelector(?:All)?|getElementById|getElementsBy\\w+|activeElement|addEventListener|getSelection';
const MENTION = new RegExp(String.raw`\bdocument\s*\??\.\s*(?:${MEMBERS})\b`);
const MEMBER = new RegExp(`^(?:${MEMBERS})$`);

/** Code that knows of the iframe uses the global document on purpose, or as a fallback. */
const KNOWS_OF_IFRAME = /editor-canvas|contentDocument|contentWindow|ownerDocument/;
/** Selectors of the editor's own interface, which is outside the canvas. */
const OUTSIDE =
	/\b(?:interface|edit-post|edit-site|edit-widgets|editor|components|media|wpadminbar|wpbody|wpwrap)\b|^(?:script|link|meta|head)\b/;
/** Events of the page itself. */
const PAGE_EVENT = /^(?!key|mouse|pointer|touch|click|focus|selection|drag|drop|paste|copy|scroll)/;

export function findEditDocuments(code: string, file: string): (Position & { member: string })[] {
	const mayEdit = /useBlockProps|registerBlockType/.test(code) || isEditFile(file);
	if (!mayEdit || !MENTION.test(code) || KNOWS_OF_IFRAME.test(code)) return [];
	const program = parse(code, file)?.program;
	if (!program) return [];

	const variables = new Variables(program);
	const ofWindow = variables
		.placesOf('window')
		.flatMap(({ parent }) => (parent && memberName(parent.node) === 'document' ? parent : []));
	const known = new Map<Node, boolean>();
	const isEdit = (place: Path) => {
		const answer = known.get(place.node) ?? isEditComponent(place, file);
		known.set(place.node, answer);
		return answer;
	};
	return [...variables.placesOf('document'), ...ofWindow].flatMap(({ key, parent }) => {
		const member = key === 'object' && parent ? memberName(parent.node) : undefined;
		if (
			!parent ||
			!member ||
			!MEMBER.test(member) ||
			isAboutPage(member, parent.parent?.node, code)
		)
			return [];
		let holder: Path | undefined = parent;
		while (holder && !isEdit(holder)) holder = holder.parent;
		return holder ? { member, ...positionOf(parent.node) } : [];
	});
}

function isEditFile(file: string): boolean {
	return /(?:^|[\\/])edit(?:[\\/]index)?\.[jt]sx?$/i.test(file);
}

function isAboutPage(member: string, call: Node | undefined, code: string): boolean {
	const [first] = isCall(call) ? call.arguments : [];
	if (!first) return false;
	if (member === 'addEventListener') return PAGE_EVENT.test(literalText(first) ?? '');
	return OUTSIDE.test(code.slice((first.start ?? 0) + 1, first.end ?? 0));
}

/** A function that calls `useBlockProps()`, that stands under the key `edit`, or that is named so in an edit file. */
function isEditComponent({ node, parent }: Path, file: string): boolean {
	const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
	if (!isClass && !('params' in node)) return false;
	const holder = node.type === 'ObjectMethod' ? node : parent?.node;
	if (holder && 'key' in holder && nameOf(holder.key) === 'edit') return true;

	const id = ('id' in node && node.id) || (holder?.type === 'VariableDeclarator' && holder.id);
	const isMain =
		holder?.type === 'ExportDefaultDeclaration' || /edit$/i.test((id && nameOf(id)) || '');
	if (isMain && isEditFile(file)) return true;
	return [...walk(node)].some((place) => {
		const { callee } = isCall(place.node) ? place.node : {};
		return (
			callee &&
			(memberName(callee) ?? nameOf(callee)) === 'useBlockProps' &&
			functionAround(place) === node
		);
	});
}

function functionAround(start: Path): Node | undefined {
	let place = start.parent;
	while (place && !('params' in place.node)) place = place.parent;
	return place?.node;
}
