// What a script reads of WordPress without importing it by name: globals, selectors and actions.
import type { Program } from '@babel/types';
import { findFeatureTests } from './feature-tests';
import { type Member, MemberFollower } from './follow-members';
import { followStores } from './follow-stores';
import { importedName } from './imports';
import {
	isCall,
	literalText,
	nameOf,
	outermost,
	parse,
	type Path,
	type Position,
	positionOf,
} from './parse';
import { isAssigned } from './scopes';
import { Variables } from './variables';

export type MemberPath = Pick<Member, 'from' | 'path'>;

/** A use that goes wrong if the member is absent, unless one of its guards has ruled that out. */
export interface MemberUse extends MemberPath {
	position: Position;
	/** What the conditions test that decide whether it runs. */
	guards: MemberPath[];
	/** Whether it stands where code goes if something else is absent, as in `ref ? ref.current : find()`. */
	isAlternative: boolean;
}

/** What the caller knows of WordPress and of the build. */
export interface Environment {
	/** The globals to follow, such as `wp` and `jQuery`. */
	roots: string[];
	/** The way from `window` to what a request gives, if WordPress provides it. */
	globalFor(request: string): string[] | undefined;
	/** The name of the store at a way from `window`, such as `wp.editor.store`. */
	storeAt(path: string[]): string | undefined;
}

const WINDOW = ['window', 'globalThis', 'self'];

export function readMemberUses(code: string, file: string, environment: Environment): MemberUse[] {
	const program = parse(code, file)?.program;
	if (!program) return [];
	const variables = new Variables(program);
	const follower = new MemberFollower(variables);

	for (const name of [...WINDOW, ...environment.roots]) {
		const path = WINDOW.includes(name) ? [] : [name];
		for (const place of variables.placesOf(name)) {
			follower.follow(place, { from: 'global', path, origin: place.node });
		}
	}
	for (const { local, member } of importedMembers(program, environment)) {
		for (const place of variables.placesOf(local, program)) follower.follow(place, member);
	}
	for (const { call, member } of requiredMembers(variables, environment))
		follower.follow(call, member);
	followStores(follower, variables, (path) => environment.storeAt(path));

	const tests = findFeatureTests(follower.readings, follower.probes);
	return follower.readings
		.filter(({ place, subject }) => needsValue(place, subject) && !tests.isSafe(place))
		.map(({ place, subject: { from, path, origin } }) => ({
			from,
			path,
			position: positionOf(origin),
			guards: tests.guardsOf(place),
			isAlternative: isAlternative(place),
		}))
		.sort(({ position: a }, { position: b }) => a.line - b.line || a.column - b.column);
}

function importedMembers(program: Program, environment: Environment) {
	return program.body.flatMap((statement) => {
		if (statement.type !== 'ImportDeclaration') return [];
		const global = environment.globalFor(statement.source.value);
		if (!global) return [];
		return statement.specifiers.map((origin) => {
			const name = importedName(origin) ?? 'default';
			const path = name === 'default' ? global : [...global, name];
			const member: Member = { from: 'import', path, origin };
			return { local: origin.local.name, member };
		});
	});
}

/** The `require()` calls of externals, each with the helper that compiled code puts around it. */
function requiredMembers(variables: Variables, environment: Environment) {
	return variables.placesOf('require').flatMap(({ key, parent: call }) => {
		const request = key === 'callee' && isCall(call?.node) && literalText(call.node.arguments[0]);
		const path = request && environment.globalFor(request);
		if (!path) return [];
		const helper = isCall(call.parent?.node) ? nameOf(call.parent.node.callee) : undefined;
		const isWrapped = /interop|__import|__toESM/i.test(helper ?? '');
		const member: Member = { from: 'import', path, origin: call.node };
		return { call: (isWrapped && call.parent) || call, member };
	});
}

/** Only the expression around the place counts, not the statements. */
function isAlternative(start: Path): boolean {
	for (let place = start; place.parent?.node.type.endsWith('Expression'); place = place.parent) {
		const { node } = place.parent;
		if ('params' in node) break;
		if (node.type === 'ConditionalExpression' && place.key === 'alternate') return true;
		if (node.type === 'LogicalExpression' && place.key === 'right' && node.operator !== '&&')
			return true;
	}
	return false;
}

function needsValue(start: Path, { from }: Member): boolean {
	const place = outermost(start);
	const { node, key, parent } = place;
	if (node.type === 'ObjectPattern') return true;
	if (from === 'global' || from === 'import') {
		// Another file may test for what this one exports.
		return !isAssigned(place) && !parent?.node.type.startsWith('Export');
	}
	// A selector or action that is returned, or listed as a hook's dependency, may be tested elsewhere.
	return (
		['callee', 'object', 'init'].includes(key) || parent?.node.type === 'JSXExpressionContainer'
	);
}
