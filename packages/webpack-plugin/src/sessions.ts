// A plugin's state is kept here and not in private fields, which a deep copy of a config loses.
import type { Compiler } from 'webpack';
import type { Plugin } from './members';
import { follow } from './plugin';
import { Session } from './session';

interface State {
	byCompiler: WeakMap<Compiler, Session>;
	current: Session;
}

const states = new WeakMap<Plugin, State>();

function stateOf(plugin: Plugin): State {
	let state = states.get(plugin);
	if (!state)
		states.set(plugin, (state = { byCompiler: new WeakMap(), current: new Session(plugin) }));
	return state;
}

/** The session whose request or compilation is in hand. */
export function currentSession(plugin: Plugin): Session {
	const { current } = stateOf(plugin);
	current.useModules = plugin.useModules;
	return current;
}

/** Makes a compiler's session the current one. One instance may serve several compilers. */
export function enter(plugin: Plugin, compiler: Compiler): Session {
	const state = stateOf(plugin);
	const known = state.byCompiler.get(compiler);
	const session = known ?? new Session(plugin, compiler);
	if (!known) follow(compiler, session);
	if (session !== state.current) {
		state.byCompiler.set(compiler, session);
		state.current = session;
		plugin.useModules = session.useModules;
	}
	return currentSession(plugin);
}

/** A plugin that measures others hands them a proxy, and not the compilation's own compiler. */
export function sessionFor(plugin: Plugin, compiler: Compiler): Session {
	const { byCompiler, current } = stateOf(plugin);
	return current.compiler && !byCompiler.has(compiler)
		? currentSession(plugin)
		: enter(plugin, compiler);
}
