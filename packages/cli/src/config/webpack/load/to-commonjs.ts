// Node's hooks for ES modules need a thread of their own, and never forget a module. So a config's
// ES modules are run as CommonJS. Each line stays where it is, for the sake of error messages.
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import { namesOf, type Node, parse, walk } from '@wp-assets/core/internal';

/** The name under which the converted code finds its `EsmContext`. */
export const ESM = '__esm';

export interface EsmContext {
	/** A request's namespace object. */
	import: (request: string) => object;
	importLater: (request: string) => Promise<object>;
	/** Adds to the module's exports. */
	export: (values: object) => void;
	meta: object;
}

const MAY_BE_ESM = /(?:^|[;}])\s*(?:import|export)[\s{*'"]|\bimport\s*[.(]/m;

/** `isModule` is false for CommonJS, in which only `import()` is replaced. */
export function toCommonJs(code: string): { code: string; isModule: boolean } {
	const program = MAY_BE_ESM.test(code) ? parse(code)?.program : undefined;
	if (!program) return { code, isModule: false };

	const edits: Edit[] = [];
	const replace = (start: number, end: number, text: string) =>
		edits.push({ start, end, text: text + code.slice(start, end).replace(/[^\n]/g, '') });
	const exported: string[] = [];
	for (const { node } of walk(program)) {
		const [start, end] = [node.start ?? 0, node.end ?? 0];
		if (node.type === 'ImportDeclaration') replace(start, end, importStatement(node));
		else if (node.type === 'ImportExpression')
			replace(start, start + 'import'.length, `${ESM}.importLater`);
		else if (node.type === 'MetaProperty' && node.meta.name === 'import')
			replace(start, end, `${ESM}.meta`);
		else if (node.type === 'ExportAllDeclaration')
			replace(start, end, `{ const { default: _, ...all } = ${load(node)}; ${ESM}.export(all); }`);
		else if (node.type === 'ExportDefaultDeclaration') {
			const { declaration } = node;
			const [name] = declaration.type.endsWith('Declaration') ? namesOf(declaration) : [];
			const at = Number(declaration.extra?.parenStart ?? declaration.start);
			replace(start, at, name ? '' : 'const __default = ');
			exported.push(`default: ${name ?? '__default'}`);
		} else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
			replace(start, node.declaration.start ?? 0, '');
			exported.push(...namesOf(node.declaration));
		} else if (node.type === 'ExportNamedDeclaration') {
			const from = node.source && load(node);
			for (const specifier of node.specifiers) {
				const local = specifier.type === 'ExportSpecifier' && specifier.local.name;
				exported.push(`${keyOf(specifier.exported)}: ${[from, local].filter(Boolean).join('.')}`);
			}
			replace(start, end, ';');
		}
	}
	const isModule = program.sourceType === 'module';
	const converted = applyEdits({ code }, edits).code;
	return {
		code: isModule ? `${converted}\n;${ESM}.export({ ${exported.join(', ')} });` : converted,
		isModule,
	};
}

function load({ source }: { source?: { value: string } | null }): string {
	return `${ESM}.import(${JSON.stringify(source?.value)})`;
}

function keyOf(node: Extract<Node, { type: 'Identifier' | 'StringLiteral' }>): string {
	return JSON.stringify(node.type === 'Identifier' ? node.name : node.value);
}

function importStatement(node: Extract<Node, { type: 'ImportDeclaration' }>): string {
	const bindings = node.specifiers.map((specifier) => {
		const key = specifier.type === 'ImportSpecifier' ? keyOf(specifier.imported) : '"default"';
		const member = specifier.type === 'ImportNamespaceSpecifier' ? '' : `[${key}]`;
		return `${specifier.local.name} = ${load(node)}${member}`;
	});
	return bindings.length > 0 ? `const ${bindings.join(', ')};` : `${load(node)};`;
}
