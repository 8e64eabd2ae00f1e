import type { Node } from 'estree';

/** Both bundlers' parsers give each node its offsets. */
export function spanOf(node: Node): [start: number, end: number] {
	const { start, end } = node as Node & { start: number; end: number };
	return [start, end];
}

export function textOf(node: Node | null | undefined): string | undefined {
	return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** Visits every node, in no particular order. */
export function walk(root: Node, visit: (node: Node, parent: Node) => void): void {
	const open = [root];
	for (let parent = open.pop(); parent; parent = open.pop()) {
		for (const value of Object.values(parent)) {
			for (const child of Array.isArray(value) ? value : [value]) {
				if (!isNode(child)) continue;
				visit(child, parent);
				open.push(child);
			}
		}
	}
}

function isNode(value: unknown): value is Node {
	return typeof value === 'object' && value !== null && 'type' in value;
}
