import type { ParserPlugin } from '@babel/parser';
import type { CallExpression, File, Node, OptionalCallExpression } from '@babel/types';

export type { Node };

/**
 * The syntax tree of a script, or `undefined` if it is in a language that we cannot read. Giving each node its
 * comments takes a sixth of the time, so that is left to `attachComment`.
 */
export function parse(code: string, path = '', { attachComment = false } = {}): File | undefined {
	// Loaded here because most builds never need it.
	const parser: typeof import('@babel/parser') = require('@babel/parser');
	const dialects: ParserPlugin[][] = /\.[cm]?ts$/i.test(path)
		? [['typescript']]
		: [/\.tsx$/i.test(path) ? ['jsx', 'typescript'] : ['jsx'], ['jsx', 'flow']];
	for (const plugins of dialects) {
		try {
			return parser.parse(code, {
				sourceType: 'unambiguous',
				errorRecovery: true,
				attachComment,
				createImportExpressions: true,
				plugins: [...plugins, 'decorators-legacy'],
			});
		} catch {
			// The bundler reports syntax errors, and better than we could.
		}
	}
	return undefined;
}

/** A node and the way to it. */
export interface Path {
	node: Node;
	/** The parent's field that holds the node. */
	key: string;
	parent: Path | undefined;
}

const NOT_CODE = new Set([
	'loc',
	'extra',
	'leadingComments',
	'trailingComments',
	'innerComments',
	'typeAnnotation',
	'typeParameters',
	'typeArguments',
	'superTypeParameters',
	'superTypeArguments',
	'returnType',
	'implements',
]);

const TYPE_DECLARATIONS = /^(?:TS)?(?:Interface|TypeAlias|Declare)/;

/** Every node that is code rather than a type, each before its children. */
export function* walk(root: Node): Generator<Path> {
	const stack: Path[] = [{ node: root, key: '', parent: undefined }];
	// A bundle has a million nodes, so nothing more is allocated for each than its path.
	const children: Path[] = [];
	const add = (node: Partial<Node> | null, key: string, parent: Path) => {
		if (typeof node?.type === 'string') children.push({ node: node as Node, key, parent });
	};
	for (let path = stack.pop(); path; path = stack.pop()) {
		if (TYPE_DECLARATIONS.test(path.node.type)) continue;
		yield path;
		for (const key in path.node) {
			const value: unknown = Reflect.get(path.node, key);
			if (typeof value !== 'object' || value === null || NOT_CODE.has(key)) continue;
			if (!Array.isArray(value)) add(value, key, path);
			else for (const item of value) add(item, key, path);
		}
		for (let child = children.pop(); child; child = children.pop()) stack.push(child);
	}
}

/** The text of a string literal, or of a template without placeholders. */
export function literalText(node: Node | null | undefined): string | undefined {
	if (node?.type === 'StringLiteral') return node.value;
	if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
	return node.quasis[0]?.value.cooked ?? undefined;
}

export function nameOf(node: Node): string | undefined {
	return node.type === 'Identifier' ? node.name : literalText(node);
}

/** The `b` of `a.b`, `a?.b`, `a['b']` and `<a.b>`, or of `b: c` in an object. */
export function memberName(node: Node): string | undefined {
	switch (node.type) {
		case 'JSXMemberExpression':
			return node.property.name;
		case 'MemberExpression':
		case 'OptionalMemberExpression':
			return node.computed ? literalText(node.property) : nameOf(node.property);
		case 'ObjectProperty':
			return node.computed ? literalText(node.key) : nameOf(node.key);
		default:
			return undefined;
	}
}

export function isCall(node: Node | undefined): node is CallExpression | OptionalCallExpression {
	return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

const TYPE_CAST = /^(?:TS(?:As|NonNull|Satisfies)Expression|TSTypeAssertion|TypeCastExpression)$/;

/** An expression with the type casts around it, such as `(wp as any)` for `wp`. */
export function outermost(start: Path): Path {
	let place = start;
	while (place.parent && TYPE_CAST.test(place.parent.node.type)) place = place.parent;
	return place;
}

export interface Position {
	line: number;
	column: number;
}

export function positionOf({ loc }: Node): Position {
	return { line: loc?.start.line ?? 1, column: loc?.start.column ?? 0 };
}
