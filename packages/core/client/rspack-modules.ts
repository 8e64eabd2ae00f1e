// Runs a bundle's changed modules again, and their importers as far as needed.
import { reach } from '../src/base/graph';
import { enter, leave } from './effects';
import { type Bindings, readable } from './refresh';
import { savesImports } from './saves';
import { stepFor } from './steps';

type Factory = (...args: unknown[]) => void;
export type Factories = Record<string, Factory | undefined>;

/** Rspack's `__webpack_require__`. */
export interface Require {
	(id: string): unknown;
	m: Factories;
	/** The modules that have run. */
	c: Record<string, { exports: unknown } | undefined>;
	/** Each is called before a module runs, and may change how. */
	i: ((execution: Execution) => void)[];
	p?: string;
	nc?: string;
}

interface Execution {
	id: string;
	module: { exports: unknown };
	factory?: Factory;
	require: Require;
}

interface Module {
	imports: Set<string>;
	/** The version that last ran. Absent if that threw. */
	factory?: Factory | undefined;
	/** Of the last run that did not throw. */
	exports?: unknown;
}

export interface Bundle {
	key: string;
	/** Whether other scripts get what its entries export. */
	isLibrary: boolean;
	require: Require;
	/** By id, in the order in which they first started. */
	modules: Map<string, Module>;
}

/** Whether an id is that of one of the project's files. */
export const isOwn = (id: string) => id.startsWith('.') && !id.includes('node_modules');

/** Returns false if only a reload will do. */
export function replaceModules(bundle: Bundle, outdated: string[]): boolean {
	const { modules, require } = bundle;
	const expected = new Map<string, ReturnType<typeof stepFor>>();
	reach(outdated, (id) => {
		expected.set(id, stepOf(bundle, id));
		return expected.get(id) === 'importers' ? importersOf(bundle, id) : [];
	});
	if ([...expected.values()].includes('reload')) return false;

	const due = [...modules].filter(([id]) => expected.has(id));
	const before = new Map(due.map(([id]) => [id, require.c[id]]));
	for (const [id, module] of due) {
		delete require.c[id];
		module.factory = undefined;
	}
	try {
		for (const [id] of due) require(id);
	} finally {
		// After a throw, the modules that have not run keep their old exports until the next update.
		for (const [id, module] of due) if (!module.factory) require.c[id] = before.get(id);
	}

	// A new version may export more than the last, which React cannot take up after all.
	const next: string[] = [];
	for (const [id, was] of expected) {
		const step = was === 'importers' ? was : stepOf(bundle, id, before.get(id)?.exports);
		if (was === 'refresh' && step === 'reload') return false;
		if (step === 'importers')
			next.push(...importersOf(bundle, id).filter((one) => !expected.has(one)));
	}
	return next.length === 0 || replaceModules(bundle, next);
}

/** Takes back what a module has registered, once nothing imports it any more. */
export function dropModule({ key, modules, require }: Bundle, id: string): void {
	enter(`${key} ${id}`);
	leave();
	modules.delete(id);
	delete require.c[id];
}

/** `earlier` is what the module exported before its latest run. */
function stepOf(bundle: Bundle, id: string, earlier?: unknown): ReturnType<typeof stepFor> {
	const { key, modules, isLibrary } = bundle;
	const { exports = {}, imports = [] } = modules.get(id) ?? {};
	// A module that awaits does its work when nothing can tell whose it is.
	if (exports instanceof Promise) return 'reload';

	const above = reach([id], (one) => importersOf(bundle, one));
	const ofEntry = reach(above, (one) => modules.get(one)?.imports ?? []);
	const exportsOf = (one: string) =>
		isOwn(one) ? readable(Object(modules.get(one)?.exports)).map(([, value]) => value) : [];
	const exported = [...ofEntry].flatMap(exportsOf);
	const isInPosts = [...above].some((one) =>
		savesImports(`${key} ${one}`, exportsOf(one), exported),
	);
	// Without React, a function with a capital is no component.
	const usesReact = isOwn(id) && [...imports].some((one) => /react|@wordpress\/element/.test(one));
	const [before, after] = [earlier ?? exports, exports].map((one) => Object(one) as Bindings);
	const hasExports = exports?.constructor !== Object || Object.keys(exports).length > 0;
	const step = stepFor({
		isEntry: importersOf(bundle, id).length === 0,
		hasExports,
		entryIds: [...ofEntry].map((one) => `${key} ${one}`),
		...(usesReact && !isInPosts && { before, after }),
	});
	return step === 'run' && hasExports && isLibrary ? 'reload' : step;
}

function importersOf({ modules }: Bundle, id: string): string[] {
	return [...modules].filter(([, { imports }]) => imports.has(id)).map(([other]) => other);
}
