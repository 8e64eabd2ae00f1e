// Reads what a bundled script puts into its global, and runs none of it. It follows the few forms in
// which webpack, esbuild and UMD wrappers hand on an exports object, and gives up on any other.
import type { Node } from '@babel/types';
import { isCall, literalText, memberName, nameOf, parse, type Path, walk } from './parse';
import { isAssigned, scopeOf } from './scopes';
import { Variables } from './variables';

/** An object's own members, each with the expression or the getter that gives its value. */
type Members = Map<string, Path>;

/** Far beyond any bundler's wrappers. It also ends a circle. */
const MOST_STEPS = 1000;

/** The keys of a global such as `wp.data` or `React`, or `undefined` if only running the code would tell. */
export function readBundleExports(code: string, global: string): string[] | undefined {
	const program = parse(code)?.program;
	const members = program && new Bundle(program, code).membersOfGlobal(global.split('.'));
	return members && [...members.keys()].filter((name) => name !== '__esModule').sort();
}

class Bundle {
	readonly #variables: Variables;
	readonly #code: string;
	readonly #program: Node;
	#steps = 0;

	constructor(program: Node, code: string) {
		this.#variables = new Variables(program);
		this.#code = code;
		this.#program = program;
	}

	membersOfGlobal(path: string[]): Members | undefined {
		const [name = '', owner] = path.toReversed();
		const isGlobal = (node: Node) =>
			(memberName(node) ?? nameOf(node)) === name &&
			(!owner || new RegExp(String.raw`\b${owner}\b`).test(this.#textOf(node)));
		const assignments = this.#variables.namesakesOf(name).flatMap((place) => {
			const target = place.key === 'property' ? place.parent : place;
			return target && isAssigned(target) && isGlobal(target.node) ? (target.parent ?? []) : [];
		});
		const values = assignments.flatMap((one) => child(one, 'right') ?? child(one, 'init') ?? []);
		// esbuild's output sets the global, and lines after it may replace that with its default export.
		const isOfDefault = ({ node }: Path) =>
			memberName(node) === 'default' && 'object' in node && isGlobal(node.object);
		const value = values.find((one) => !isGlobal(one.node) && !isOfDefault(one));
		if (!value?.parent) return undefined;

		// A UMD wrapper passes an empty object to its factory.
		const call = value.parent.key === 'arguments' ? value.parent.parent : undefined;
		if (call) return this.#of(child(this.#functionAt(child(call, 'callee')), 'params', 0));
		const members = this.#of(value);
		return values.some(isOfDefault) ? this.#ofDefault(members) : members;
	}

	#of(place: Path | undefined): Members | undefined {
		if (!place || ++this.#steps > MOST_STEPS) return undefined;
		const { node } = place;
		switch (node.type) {
			case 'Identifier':
				return this.#ofVariable(place);
			case 'ObjectExpression':
				return propertiesOf(place);
			case 'SequenceExpression':
				return this.#of(child(place, 'expressions', -1));
			case 'AssignmentExpression':
				return this.#of(child(place, 'right'));
			case 'MemberExpression':
				return memberName(node) === 'default'
					? this.#ofDefault(this.#of(child(place, 'object')))
					: undefined;
			case 'CallExpression':
				return this.#ofCall(place);
			default:
				return ownMembersOf(place);
		}
	}

	#ofDefault(members: Members | undefined): Members | undefined {
		return this.#of(resultOf(members?.get('default')));
	}

	/** What the variable starts with, and what is added to it. */
	#ofVariable(start: Path): Members | undefined {
		const places = this.#placesOf(start);
		const declaration = places.find(isAssigned);
		const value = declaration?.key === 'params' ? undefined : valueOf(places);
		const members = declaration?.key === 'params' ? new Map<string, Path>() : this.#of(value);
		if (!members) return undefined;

		const isFunction = /Function|^Class/.test(value?.node.type ?? '');
		for (const place of places) {
			const added = this.#addedAt(place, isFunction);
			if (!added) return undefined;
			for (const [name, member] of added) members.set(name, member);
		}
		return members;
	}

	/** The members that one use of a variable adds to it. */
	#addedAt({ node, key, parent }: Path, isFunction: boolean): Members | undefined {
		if (key === 'object' && parent && isAssigned(parent)) {
			const name = memberName(parent.node);
			if (name !== undefined) return new Map(name === 'prototype' ? [] : [[name, parent]]);
			// webpack passes on the exports of another module in a loop over its keys.
			let loop = parent.parent;
			while (loop && loop.node.type !== 'ForInStatement') loop = loop.parent;
			return this.#of(child(loop, 'right'));
		}
		const isFirst = isCall(parent?.node) && parent.node.arguments[0] === node;
		const second = isFirst ? child(parent, 'arguments', 1) : undefined;
		if (!second) return new Map();
		// The bundlers' helpers take the exports object, and then a name or an object to copy from.
		const defined = literalText(second.node);
		if (defined !== undefined) return new Map([[defined, second]]);
		return isFunction ? (propertiesOf(second) ?? new Map()) : this.#of(second);
	}

	#ofCall(call: Path): Members | undefined {
		const callee = child(call, 'callee');
		const [first, second, third] = [0, 1, 2].map((index) => child(call, 'arguments', index));
		if (!callee) return undefined;
		if ('params' in callee.node && !isModuleId(first)) return this.#of(resultOf(callee));
		if (memberName(callee.node) === 'assign') {
			const [target, source] = [this.#of(first), this.#of(second)];
			return target && source && !third ? new Map([...target, ...source]) : undefined;
		}
		// webpack starts an entry once its chunks are there: `require.O(undefined, chunks, () => …)`.
		if (memberName(callee.node) === 'O' && third) return this.#of(resultOf(third));
		if (isModuleId(first)) return this.#ofFactory(this.#webpackModule(first), 1, 0);
		// esbuild converts the exports of an ES module, and calls a CommonJS module with no arguments.
		if (first) return second || isCall(callee.node) ? undefined : this.#of(first);
		const wrapped = child(valueOf(this.#placesOf(callee)), 'arguments', 0);
		return this.#ofFactory(child(wrapped, 'properties', 0) ?? wrapped, 0, 1);
	}

	/** A CommonJS module's function, which has `exports` and `module` at these places among its parameters. */
	#ofFactory(factory: Path | undefined, exportsAt: number, moduleAt: number): Members | undefined {
		const module = child(factory, 'params', moduleAt);
		const name = module && nameOf(module.node);
		const replaced = (name ? this.#variables.placesOf(name, factory?.node) : []).flatMap(
			({ parent }) =>
				parent && memberName(parent.node) === 'exports' && isAssigned(parent)
					? (parent.parent ?? [])
					: [],
		);
		if (replaced.length > 0) return replaced.length === 1 ? this.#of(replaced[0]) : undefined;
		const exports = child(factory, 'params', exportsAt);
		return exports ? this.#of(exports) : factory && new Map();
	}

	/** Modules stand in an object by their ids, or in a list. */
	#webpackModule(id: Path): Path | undefined {
		const { node: literal } =
			id.node.type === 'AssignmentExpression' ? { node: id.node.right } : id;
		const wanted = 'value' in literal ? literal.value : undefined;
		for (const place of walk(this.#program)) {
			const { node } = place;
			const isIt = 'key' in node && 'value' in node.key && node.key.value === wanted;
			const listed =
				node.type === 'ArrayExpression' && place.key === 'arguments' && typeof wanted === 'number';
			const factory = isIt
				? (child(place, 'value') ?? place)
				: listed && child(place, 'elements', wanted);
			if (factory && 'params' in factory.node) return factory;
		}
		return undefined;
	}

	/** Each place that names the same variable. */
	#placesOf(place: Path | undefined): Path[] {
		const name = place && nameOf(place.node);
		return name ? this.#variables.placesOf(name, scopeOf(place, name)?.node) : [];
	}

	/** The function in a variable, or the one that a wrapper, which is called at once, was given. */
	#functionAt(place: Path | undefined): Path | undefined {
		const places = this.#placesOf(place);
		const { node, key, parent: wrapper } = places.find(isAssigned) ?? {};
		if (key !== 'params') return valueOf(places);
		if (!wrapper || !('params' in wrapper.node) || wrapper.key !== 'callee') return undefined;
		const index = wrapper.node.params.findIndex((parameter) => parameter === node);
		return child(wrapper.parent, 'arguments', index);
	}

	#textOf({ start, end }: Node): string {
		return this.#code.slice(start ?? 0, end ?? 0);
	}
}

function child(parent: Path | undefined, key: string, index?: number): Path | undefined {
	const value: Node | Node[] | undefined = parent && Reflect.get(parent.node, key);
	const node = Array.isArray(value) ? value.at(index ?? 0) : value;
	return typeof node === 'object' && node ? { node, key, parent } : undefined;
}

/** The first value of the variable that these places name. */
function valueOf(places: Path[]): Path | undefined {
	const values = places
		.filter(isAssigned)
		.flatMap(({ parent }) =>
			parent && /^(?:Function|Class)/.test(parent.node.type)
				? parent
				: (child(parent, 'init') ?? child(parent, 'right') ?? []),
		);
	return values[0];
}

/** A function starts with no members, and a class with its static fields. */
function ownMembersOf(place: Path): Members | undefined {
	const { node } = place;
	if ('params' in node) return new Map();
	if (node.type !== 'ClassExpression' && node.type !== 'ClassDeclaration') return undefined;
	return new Map(
		node.body.body.flatMap((field) => {
			const name = field.type === 'ClassProperty' && field.static && nameOf(field.key);
			return name ? [[name, place] as const] : [];
		}),
	);
}

/** As in `require(12)`, and in webpack 4's `require(require.s = 12)`. */
function isModuleId(place: Path | undefined): place is Path {
	const node = place?.node.type === 'AssignmentExpression' ? place.node.right : place?.node;
	return node?.type === 'NumericLiteral' || node?.type === 'StringLiteral';
}

/** What a function returns last. */
function resultOf(place: Path | undefined): Path | undefined {
	const body = child(place, 'body');
	if (body?.node.type !== 'BlockStatement') return body;
	const index = body.node.body.findLastIndex(({ type }) => type === 'ReturnStatement');
	return index < 0 ? undefined : child(child(body, 'body', index), 'argument');
}

function propertiesOf(object: Path): Members | undefined {
	if (object.node.type !== 'ObjectExpression') return undefined;
	const members: Members = new Map();
	for (const index of object.node.properties.keys()) {
		const property = child(object, 'properties', index);
		const key = child(property, 'key');
		const name = key && nameOf(key.node);
		if (!property || name === undefined) return undefined;
		members.set(name, child(property, 'value') ?? property);
	}
	return members;
}
