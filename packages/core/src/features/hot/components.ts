import type { Node } from '../../analysis/parse';

const COMPONENT_OR_HOOK = /^(?:[A-Z]|use[A-Z])/;

/** Code for an object with a getter for each top-level name that may be a component or a hook. */
export function localsOf(program: Extract<Node, { type: 'Program' }>): string {
	const names = program.body.flatMap((statement) => {
		const node = ('declaration' in statement && statement.declaration) || statement;
		if ('declare' in node && node.declare) return [];
		if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
			return node.id?.name ?? [];
		}
		if (node.type !== 'VariableDeclaration') return [];
		// Others only name a component that is declared elsewhere, as `const Text = ui.Text` does.
		const makesOne = /Function|^Call|^Class|^Tagged|^TS/;
		return node.declarations.flatMap(({ id, init }) =>
			id.type === 'Identifier' && makesOne.test(init?.type ?? '') ? id.name : [],
		);
	});
	const wanted = [...new Set(names)].filter((name) => COMPONENT_OR_HOOK.test(name));
	return `{${wanted.map((name) => `get ${name}(){return ${name}}`).join()}}`;
}
