// Follows the calls of `@wordpress/data` that hand out a store's selectors and actions.
import type { Node } from '@babel/types';
import { type Member, type MemberFollower, parameterOf } from './follow-members';
import { isCall, outermost, type Path } from './parse';
import type { Variables } from './variables';

/** What each function returns for a store. */
const RETURNS = new Map<string, Member['from']>([
	['select', 'selectors'],
	['resolveSelect', 'selectors'],
	['suspendSelect', 'selectors'],
	['useSelect', 'selectors'],
	['dispatch', 'actions'],
	['useDispatch', 'actions'],
]);

/** What each function passes to its callback. */
const PASSES = new Map([
	['useSelect', 'select'],
	['useSuspenseSelect', 'select'],
	['withSelect', 'select'],
	['createRegistrySelector', 'select'],
	['withDispatch', 'dispatch'],
]);

/** `storeAt` gives the name of the store at a way from `window`, such as `wp.editor.store`. */
export function followStores(
	follower: MemberFollower,
	variables: Variables,
	storeAt: (path: string[]) => string | undefined,
): void {
	const stores = new Map<Node, string | undefined>();
	for (const { place, subject } of follower.readings) {
		if (/store/i.test(subject.path[2] ?? ''))
			stores.set(outermost(place).node, storeAt(subject.path));
	}
	/** The `useSelect()` calls, by the expression that their callback returns. */
	const returned = new Map<Node, Path>();

	// The list grows as it is walked, so a `select` that a callback is given has its turn too.
	for (const { place, subject } of follower.readings) {
		const [root, pack, name = ''] = subject.path;
		const { key, parent: call } = outermost(place);
		if (root !== 'wp' || pack !== 'data' || key !== 'callee' || !isCall(call?.node)) continue;
		const ofRegistry = (...path: string[]): Member => ({
			from: 'import',
			path: ['wp', 'data', ...path],
			origin: place.node,
		});
		if (name === 'useRegistry') follower.follow(call, ofRegistry());

		const [node] = call.node.arguments;
		if (!node) continue;
		const argument = { node, key: 'arguments', parent: call };
		const passed = PASSES.get(name);
		const parameter = parameterOf(argument, 0);
		if (passed && parameter) follower.bind(parameter, ofRegistry(passed));
		if (name === 'useSelect' && node.type === 'ArrowFunctionExpression') {
			returned.set(node.body, call);
		}

		const from = RETURNS.get(name);
		const store = from && (stores.get(node) ?? variables.textOf(argument));
		if (!store) continue;
		follower.follow(returned.get(call.node) ?? call, { from, path: [store], origin: node });
	}
}
