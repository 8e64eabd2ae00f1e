// ProvidePlugin's variables, and the replacements that esbuild's `define` does not take. Its
// `inject` would put every provided module into every entry.
import { escapeRegExp } from '@wp-assets/core/adapter';
import type { Path } from '@wp-assets/core/internal';
import type { Form, Reading, Script } from '../script';
import { dottedName, isReference, isWritten } from '../syntax';

const NAME_CHAIN = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;

/** Whether esbuild can make this replacement itself. */
export function isPlainDefine([name, value]: [string, string]): boolean {
	if (!NAME_CHAIN.test(name)) return false;
	try {
		JSON.parse(value);
		return true;
	} catch {
		return NAME_CHAIN.test(value);
	}
}

/** The names that need this form. They leave no trace, so a project with any has every script tested. */
export function freeNamesOf({ settings, define }: Reading): string[] {
	const computed = Object.entries(define).filter((entry) => !isPlainDefine(entry));
	return [...Object.keys(settings.provide), ...computed.map(([name]) => name)];
}

export const freeNames: Form = {
	isOn: (reading) => freeNamesOf(reading).length > 0,
	mayBeIn(code, reading) {
		const names = freeNamesOf(reading).map((name) => escapeRegExp(name).replace(' ', '\\s+'));
		// Many packages use `process` for the mode alone, and `$` is in every template.
		const rest = code.replaceAll(/process\.env\.NODE_ENV|\$\{/g, '');
		return new RegExp(`(?<![\\w$]|[^.]\\.)(?:${names.join('|')})(?![\\w$])`).test(rest);
	},
	rewrite(script) {
		const declarations = new Map<string, string>();
		const { define, settings } = script.reading;
		for (const start of script.paths) {
			const { node } = start;
			const isName = node.type === 'MetaProperty' || isReference(start);
			if (!isName || !script.isFree(start, dottedName(node))) continue;

			// The longest name wins: `process.env.NODE_ENV` is defined where `process` is provided.
			for (const [name, path] of namesFrom(start).toReversed()) {
				const value = Object.hasOwn(define, name) ? define[name] : undefined;
				const source = Object.hasOwn(settings.provide, name) ? settings.provide[name] : undefined;
				if ((value === undefined && !source) || isWritten(path)) continue;
				if (value !== undefined) substitute(path, value, script);
				else if (source) {
					const [request, ...members] = source.map((text) => JSON.stringify(text));
					const variable = name.includes('.') ? `__provided_${name.replaceAll('.', '_')}` : name;
					if (variable !== name) script.replace(path.node, variable);
					const read = members.map((member) => `[${member}]`).join('');
					declarations.set(variable, `var ${variable} = require(${request})${read};`);
				}
				break;
			}
		}
		script.insert(script.program.body[0]?.start, [...declarations.values()].join(' '));
	},
};

/** `a`, `a.b` and `typeof a.b` for the `a` in `typeof a.b`. */
function namesFrom(path: Path): [string, Path][] {
	const name = dottedName(path.node);
	const { parent } = path;
	if (!name) return [];
	if (parent?.node.type === 'UnaryExpression' && parent.node.operator === 'typeof') {
		return [
			[name, path],
			[`typeof ${name}`, parent],
		];
	}
	return [[name, path], ...(parent && path.key === 'object' ? namesFrom(parent) : [])];
}

function substitute(path: Path, value: string, script: Script): void {
	const { node, parent } = path;
	if (node.type === 'JSXIdentifier') return;
	if (parent?.node.type === 'ObjectProperty' && parent.node.shorthand)
		return script.insert(node.end, `: (${value})`);
	// A bracket would continue a line before it that has no semicolon.
	let outer = path;
	while (outer.parent && outer.parent.node.start === node.start && outer.parent.parent)
		outer = outer.parent;
	const startsStatement = ['body', 'consequent'].some(
		(key) => outer.key === key && Array.isArray(Reflect.get(outer.parent?.node ?? {}, key)),
	);
	script.replace(node, `${startsStatement ? ';' : ''}(${value})`);
}
