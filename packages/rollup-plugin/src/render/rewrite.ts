// Binds the imports that a bundler cannot: `import()`, `require()`, and all of them in an ES module.
import { type ExternalResolution, type Glue, glueFor } from '@wp-assets/core';
import type {
	CallExpression,
	ExportNamedDeclaration,
	ImportDeclaration,
	Node,
	Program,
} from 'estree';
import type MagicString from 'magic-string';
import { spanOf, textOf, walk } from './syntax';

/** What a specifier in the code stands for. */
export interface Binding {
	request: string;
	resolution: ExternalResolution;
	/** Whether its default import is what `require()` gives. */
	isRequired?: boolean;
}

export type Bind = (specifier: string, lazy: boolean) => Binding | undefined;

const GETTEXT = new Set(['__', '_x', '_n', '_nx']);

export function rewrite(program: Program, text: MagicString, bind: Bind): void {
	/** For each name, the calls of it. `undefined` once it is seen in any other role. */
	const calls = new Map<string, CallExpression[] | undefined>();
	const places: Node[] = [];
	let isWindowTaken = false;
	walk(program, (node, parent) => {
		if (node.type === 'ImportExpression' || isRequireCall(node)) places.push(node);
		if (node.type !== 'Identifier' || parent.type === 'ImportSpecifier') return;
		if (node.name === 'window') isWindowTaken ||= parent.type !== 'MemberExpression';
		if (parent.type === 'MemberExpression' && parent.property === node && !parent.computed) return;
		if (parent.type !== 'CallExpression' || parent.callee !== node) calls.set(node.name, undefined);
		else if (calls.has(node.name)) calls.get(node.name)?.push(parent);
		else calls.set(node.name, [parent]);
	});

	const head: string[] = [];
	let count = 0;
	const newName = () => `__wp_${count++}`;
	const glueOf = ({ request, resolution }: Binding): Glue | undefined => {
		if (resolution.type !== 'global') return undefined;
		const glue = glueFor(request, resolution);
		if (!isWindowTaken) return glue;
		return {
			...glue,
			expression: glue.expression.replaceAll(/\bwindow(?=[.[])/g, 'globalThis.window'),
		};
	};

	for (const node of places) {
		const lazy = node.type === 'ImportExpression';
		const source = lazy ? node.source : (node as CallExpression).arguments[0];
		const binding = bindSource(source, lazy, bind);
		if (!source || !binding) continue;
		const glue = glueOf(binding);
		const id = JSON.stringify(binding.resolution.type === 'module' && binding.resolution.id);
		if (glue) {
			text.update(
				...spanOf(node),
				lazy ? `Promise.resolve(${namespaceOf(glue.expression, glue)})` : glue.expression,
			);
		} else if (lazy) {
			text.update(...spanOf(source), id);
		} else {
			const name = newName();
			head.push(`import * as ${name} from ${id};`);
			text.update(...spanOf(node), name);
		}
	}

	for (const node of program.body) {
		if (!('source' in node) || !node.source) continue;
		const binding = bindSource(node.source, false, bind);
		if (!binding) continue;
		const glue = glueOf(binding);
		if (binding.resolution.type === 'module') {
			text.update(...spanOf(node.source), JSON.stringify(binding.resolution.id));
			const [first] = node.type === 'ImportDeclaration' ? node.specifiers : [];
			if (binding.isRequired && first?.type === 'ImportDefaultSpecifier')
				text.appendLeft(spanOf(first)[0], '* as ');
		} else if (glue) {
			text.remove(...spanOf(node));
			if (node.type === 'ExportAllDeclaration' || node.specifiers.length === 0) continue;
			const name = newName();
			head.push(`var ${name} = ${glue.expression};`);
			const read = (member: string) =>
				member === 'default' && binding.isRequired ? name : memberOf(name, member, glue);
			if (node.type === 'ImportDeclaration') head.push(...declare(node, read, calls, text));
			else head.push(...reexport(node, read, newName));
		}
	}
	const start = program.body[0] ? spanOf(program.body[0])[0] : 0;
	if (head.length > 0) text.appendLeft(start, `${head.join('\n')}\n`);
}

function bindSource(source: Node | undefined, lazy: boolean, bind: Bind): Binding | undefined {
	const specifier = textOf(source);
	return specifier === undefined ? undefined : bind(specifier, lazy);
}

function isRequireCall(node: Node): boolean {
	return (
		node.type === 'CallExpression' &&
		node.callee.type === 'Identifier' &&
		/^(?:__)?require(?:\$\d+)?$/.test(node.callee.name)
	);
}

function declare(
	{ specifiers }: ImportDeclaration,
	read: (member: string) => string,
	calls: Map<string, CallExpression[] | undefined>,
	text: MagicString,
): string[] {
	return specifiers.flatMap((specifier) => {
		const member =
			specifier.type === 'ImportSpecifier'
				? nameOf(specifier.imported)
				: specifier.type === 'ImportDefaultSpecifier'
					? 'default'
					: '*';
		// A minifier cannot rename a member, so make-pot still finds these calls.
		const own = GETTEXT.has(member) && calls.get(specifier.local.name);
		if (!own) return `var ${specifier.local.name} = ${read(member)};`;
		for (const { callee } of own) text.update(...spanOf(callee), read(member));
		return [];
	});
}

function reexport(
	{ specifiers }: ExportNamedDeclaration,
	read: (member: string) => string,
	newName: () => string,
): string[] {
	return specifiers.map(({ local, exported }) => {
		const name = newName();
		const as = exported.type === 'Identifier' ? exported.name : JSON.stringify(exported.value);
		return `var ${name} = ${read(nameOf(local))}; export { ${name} as ${as} };`;
	});
}

function nameOf(node: Node): string {
	return node.type === 'Identifier' ? node.name : (textOf(node) ?? '');
}

function memberOf(value: string, member: string, glue: Glue): string {
	if (member === '*') return namespaceOf(value, glue);
	if (member !== 'default')
		return /^[a-z_$][\w$]*$/i.test(member)
			? `${value}.${member}`
			: `${value}[${JSON.stringify(member)}]`;
	if (glue.defaultImport === 'unknown')
		return `${value} && ${value}.__esModule ? ${value}.default : ${value}`;
	return glue.defaultImport === 'member' ? `${value}.default` : value;
}

function namespaceOf(value: string, { defaultImport }: Glue): string {
	return defaultImport === 'member' ? value : `Object.assign({ default: ${value} }, ${value})`;
}
