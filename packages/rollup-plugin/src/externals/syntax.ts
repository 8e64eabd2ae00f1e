import type { Identifier, Node } from 'estree';

/** Both bundlers' parsers give each node its offsets. */
export function spanOf(node: Node): [start: number, end: number] {
	const { start, end } = node as Node & { start: number; end: number };
	return [start, end];
}

export function textOf(node: Node | null | undefined): string | undefined {
	return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** An imported or exported name, which may be written as a string. */
export function nameOf(node: Node): string {
	return node.type === 'Identifier' ? node.name : (textOf(node) ?? '');
}

export function isName(text: string): boolean {
	return /^[a-z_$][\w$]*$/i.test(text);
}

/** Visits the nodes under `root`, but for those under a node for which `visit` returns `false`. */
export function walk(root: Node, visit: (node: Node, parent: Node) => boolean | void): void {
	const open = [root];
	for (let parent = open.pop(); parent; parent = open.pop()) {
		for (const value of Object.values(parent)) {
			for (const child of Array.isArray(value) ? value : [value]) {
				if (isNode(child) && visit(child, parent) !== false) open.push(child);
			}
		}
	}
}

function isNode(value: unknown): value is Node {
	return typeof value === 'object' && value !== null && 'type' in value;
}

export interface Mention {
	node: Identifier;
	parent: Node;
}

/** Each place where a name stands, in any scope, other than in an import or after a dot. */
export function findMentions(root: Node): Map<string, Mention[]> {
	const mentions = new Map<string, Mention[]>();
	walk(root, (node, parent) => {
		if (node.type !== 'Identifier') return node.type !== 'ImportSpecifier';
		if (parent.type === 'MemberExpression' && parent.property === node && !parent.computed)
			return false;
		const known = mentions.get(node.name);
		if (known) known.push({ node, parent });
		else mentions.set(node.name, [{ node, parent }]);
		return false;
	});
	return mentions;
}
