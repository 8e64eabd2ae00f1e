// Turns a chunk that is an ES module into the body of a function. Each use of an import becomes a
// read of the exporter's getter, which keeps bindings live.
import type { Node } from '@babel/types';

import { literalText, nameOf, parse, type Path, walk } from '../../analysis/parse';
import { isVariable, scopeOf } from '../../analysis/scopes';
import type { Edit } from '../../base/edits';
import { fail } from '../../base/finding';
import { memberOf } from '../glue/glue';
import { RUNTIME } from './loader';
import { type Imported, ModuleScope, span } from './module-scope';
import { encodePath } from './script-url';
import { needsGuard } from './statement-start';

export interface FactorySetup {
	/** The chunk's, from the output folder. */
	path: string;
	resolve(specifier: string, isLazy: boolean): Imported | undefined;
	publicPathName: string;
}

export interface Factory {
	/** They take out the imports and exports, and rewrite the uses. */
	edits: Edit[];
	/** Getters for the exports, by name. */
	exports: Map<string, string>;
	/** Statements that run the imported chunks and read the globals, in their order. */
	imports: string;
	/** Whether it needs `R`, and `R.p`. */
	usesRuntime: boolean;
	loadsLazily: boolean;
	usesPublicPath: boolean;
	/** Whether it has a top-level `await`. */
	waits: boolean;
}

export function toFactory(code: string, setup: FactorySetup): Factory {
	const program = parse(code)?.program ?? refuseChunk(setup.path, 'it cannot be parsed');
	const scope = new ModuleScope((specifier) => setup.resolve(specifier, false));
	const edits = program.body.flatMap((statement) => scope.take(statement));
	let usesPublicPath = false;
	let loadsLazily = false;
	let waits = false;

	const identifiers: Path[] = [];
	for (const place of walk(program)) {
		const { node, parent } = place;
		if (node.type === 'Identifier') {
			if (scope.bindings.has(node.name) || node.name === setup.publicPathName)
				identifiers.push(place);
		} else if (node.type === 'ImportExpression') {
			const imported = setup.resolve(literalText(node.source) ?? '', true);
			loadsLazily ||= imported !== undefined && 'id' in imported;
			if (imported) edits.push({ ...span(node), text: lazyImport(imported) });
		} else if (node.type === 'MetaProperty' && node.meta.name === 'import') {
			const url = `new URL(${RUNTIME}.p+${JSON.stringify(encodePath(setup.path))},location).href`;
			edits.push({ ...span(node), text: `Object({url:${url}})` });
			usesPublicPath = true;
		} else if (isAwait(node)) waits ||= !isInFunction(parent);
	}

	for (const place of identifiers) {
		const name = nameOf(place.node) ?? '';
		// `scope` has taken the export statements whole.
		if (!isVariable(place, name) || place.parent?.node.type === 'ExportSpecifier') continue;
		if (scopeOf(place, name)?.node !== (scope.bindings.has(name) ? program : undefined)) continue;
		const read = scope.read(name);
		usesPublicPath ||= read === undefined;
		edits.push({ ...span(place.node), text: inPlaceOf(place, name, read ?? `${RUNTIME}.p`, code) });
	}
	const exports = scope.exports();
	const usesRuntime = usesPublicPath || loadsLazily || scope.importsChunks;
	const imports = scope.imports();
	return { edits, exports, imports, usesRuntime, loadsLazily, usesPublicPath, waits };
}

function lazyImport(imported: Imported): string {
	if ('id' in imported) return `${RUNTIME}.l(${JSON.stringify(imported.id)})`;
	return `Promise.resolve().then(()=>${memberOf(imported.glue.expression, '*', imported.glue)})`;
}

/** A call must not get the exports as its `this`, and `{ a }` needs its key. */
function inPlaceOf({ key, parent, node }: Path, name: string, read: string, code: string): string {
	if (parent?.node.type === 'ObjectProperty' && parent.node.shorthand) return `${name}:${read}`;
	const isCalled = key === 'tag' || (key === 'callee' && parent?.node.type !== 'NewExpression');
	const isPlain = /^[\w$]+(?:\.[\w$]+)*$/.test(read);
	if (isCalled ? !/[.[]/.test(read) : isPlain) return read;
	return `${needsGuard({ key, parent, node }, code) ? '0,' : ''}(0,${read})`;
}

function isAwait(node: Node): boolean {
	return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
}

function isInFunction(start: Path | undefined): boolean {
	for (let place = start; place; place = place.parent)
		if (/Function|Method$/.test(place.node.type)) return true;
	return false;
}

export function refuseChunk(path: string, reason: string): never {
	return fail({
		code: 'unlinkable-chunk',
		message: `The chunk ${path} cannot become a classic script: ${reason}.`,
		remedies: ['Move the await into a function, or build this entry as a script module.'],
	});
}
