// React Fast Refresh, on the runtime that WordPress loads under SCRIPT_DEBUG. A second runtime
// would overwrite that one's hooks.
import { isSave } from './saves';
import type { RefreshRuntime } from './wordpress';

/** A module's exports or its top-level names. */
export type Bindings = Record<string, unknown>;
type Binding = [name: string, value: unknown];
/** `forwardRef` and `memo` keep the function in one of these. */
interface Wrapper {
	render?: unknown;
	type?: unknown;
}

/** A call to a hook, with the names that it is destructured into and a literal first argument. */
const HOOK_CALL =
	/(\[[\w$,\s]*\]\s*=\s*)?(?:\(0,\s*)?(?:[\w$]+\.)*\b(use[A-Z][\w$]*)\)?\(\s*(-?[\d.]+|"[^"\n]*"|true|false)?/g;

/** The latest version of each of the projects' own hooks, by name. */
const customHooks = new Map<string, unknown>();
let hasExplained = false;

export function runtime(): RefreshRuntime | undefined {
	const global = window.ReactRefreshRuntime;
	return global?.register ? global : global?.default;
}

/** A bundler tells variables of one name apart by numbers. */
const plainName = (name: string) => name.replace(/(?<=[a-z_$])\d+\b/gi, '').replace(/\s/g, '');

/** State is kept for as long as a function calls the same hooks, in itself and in the hooks that it calls. */
function sign(type: unknown): void {
	const code = (type as Wrapper)?.render ?? (type as Wrapper)?.type ?? type;
	if (typeof code !== 'function') return;
	const calls = [...Function.prototype.toString.call(code).matchAll(HOOK_CALL)];
	const key = calls.map(
		([, names = '', hook = '', first]) =>
			plainName(names + hook) + (hook === 'useState' ? first : ''),
	);
	const called = () =>
		calls
			.flatMap(([, , hook = '']) => customHooks.get(plainName(hook)) ?? [])
			.filter((hook) => hook !== code);
	runtime()?.setSignature(type, key.join('\n'), false, called);
	// Before an update brings other versions of those hooks.
	queueMicrotask(() => runtime()?.collectCustomHooksForSignature(type));
}

export function registerComponent(id: string, type: unknown): void {
	if (!runtime() || !type) return;
	sign(type);
	runtime()?.register(type, id);
}

/** `locals` has a getter for each of a module's top-level names that may be a component or a hook. */
export function registerComponents(
	id: string,
	locals: Bindings = {},
	exports: Bindings = {},
): void {
	if (!runtime()) return;
	for (const [name, value] of [...readable(locals), ...readable(exports)]) {
		if (!/^use[A-Z]/.test(name) || typeof value !== 'function') continue;
		customHooks.set(plainName(name), value);
		sign(value);
	}
	for (const [name, value] of readable(locals)) {
		if (isComponent(value, name)) registerComponent(`${id} ${name}`, value);
	}
	for (const [name, value] of readable(exports)) {
		// A default export may have no name to go by. To register what is no component does no harm.
		const mayBeOne = name === 'default' && typeof value === 'function';
		if (mayBeOne || isComponent(value, name)) registerComponent(`${id} export ${name}`, value);
	}
}

/** Whether React alone can take up a new version of a module, which spares running its importers. */
export function isBoundary(before: Bindings | undefined, after: Bindings | undefined): boolean {
	if (!runtime() || !before || !after) return false;
	const [old, next] = [before, after].map(readable) as [Binding[], Binding[]];
	const namesOf = (pairs: Binding[]) => String(pairs.map(([name]) => name).sort());
	return (
		next.length > 0 &&
		namesOf(old) === namesOf(next) &&
		[...old, ...next].every(([name, value]) => isComponent(value, name) && !isSave(value))
	);
}

export function refresh(): void {
	if (runtime()) runtime()?.performReactRefresh();
	else if (window.React && !hasExplained) {
		hasExplained = true;
		console.info(
			"[wp-assets] With define( 'SCRIPT_DEBUG', true ) in wp-config.php, React components would keep their state through an update.",
		);
	}
}

function isComponent(value: unknown, name: string): boolean {
	if (runtime()?.isLikelyComponentType(value)) return true;
	if (typeof value !== 'function' || /^class\b/.test(Function.prototype.toString.call(value))) {
		return false;
	}
	// What a higher-order component returns often has no name.
	return /^[A-Z]/.test(name);
}

/** In a circle of imports, a binding may not be set yet. */
export function readable(object: Bindings): Binding[] {
	return Object.keys(object).flatMap((name): Binding[] => {
		try {
			return [[name, object[name]]];
		} catch {
			return [];
		}
	});
}
