// The code that stands in for a package which is read from a global.
import catalog from '../../releases/catalog.json';
import { JSX_RUNTIME_REQUEST } from '../../base/request';
import type { GlobalResolution } from '../../model/resolution';
import { defaultScript, SCRIPT_PACKAGES, vendorScript } from '../../releases/packages';

export interface Glue {
	/** An expression whose value is what `require()` of the package would return. */
	expression: string;
	/** Whether that value is more than the global itself. */
	isAdapted: boolean;
	/**
	 * What a default import is: the value `itself`, its `default` member, or `unknown`, in which
	 * case it is the member if the value has `__esModule`.
	 */
	defaultImport: 'itself' | 'member' | 'unknown';
}

/** Thousands of imports share a resolution. */
const known = new WeakMap<GlobalResolution, { request: string; glue: Glue }>();

export function glueFor(request: string, resolution: GlobalResolution): Glue {
	const last = known.get(resolution);
	if (last?.request === request) return last.glue;
	const glue = makeGlue(request, resolution);
	known.set(resolution, { request, glue });
	return glue;
}

function makeGlue(request: string, resolution: GlobalResolution): Glue {
	const global = `window${resolution.global.map(accessor).join('')}`;
	if (JSX_RUNTIME_REQUEST.test(request) && resolution.global.join() === 'React') {
		return { expression: inlineJsx(request, global), isAdapted: true, defaultImport: 'itself' };
	}
	const script = defaultScript(request);
	const isKnown =
		script?.global.join() === resolution.global.join() &&
		(SCRIPT_PACKAGES.has(request) || vendorScript(request) !== undefined);
	if (!isKnown) return { expression: global, isAdapted: false, defaultImport: 'unknown' };

	// WordPress ships the production JSX runtime only, which has no jsxDEV.
	const isAdapted = request === 'react/jsx-dev-runtime';
	return {
		expression: isAdapted ? withJsxDev(global) : global,
		isAdapted,
		defaultImport: catalog.defaultExports.includes(script.handle) ? 'member' : 'itself',
	};
}

function withJsxDev(runtime: string): string {
	return `Object.assign({jsxDEV:function(t,p,k,s){return ${runtime}[s?"jsxs":"jsx"](t,p,k)}},${runtime})`;
}

/** Children that are written out are passed as arguments, by which React knows that they need no keys. */
function inlineJsx(request: string, react: string): string {
	const element = `function(t,p,k,s){var c=p.children;return ${react}.createElement.apply(null,[t,Object.assign({},p,p.key===void 0&&{key:k})].concat(s&&c.length>1?c:[]))}`;
	const members = request.includes('dev')
		? 'jsxDEV:e'
		: 'jsx:function(t,p,k){return e(t,p,k)},jsxs:function(t,p,k){return e(t,p,k,1)}';
	return `Object(function(e){return{Fragment:${react}.Fragment,${members}}})(${element})`;
}

function accessor(key: string): string {
	return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** An expression for an imported name, or for `*`, where `value` is an expression for the global. */
export function memberOf(
	value: string,
	member: string,
	{ defaultImport }: Pick<Glue, 'defaultImport'>,
): string {
	if (member === '*') {
		return defaultImport === 'member' ? value : `Object.assign({default:${value}},${value})`;
	}
	if (member !== 'default' || defaultImport === 'member') return value + accessor(member);
	return defaultImport === 'itself'
		? value
		: `(${value}&&${value}.__esModule?${value}.default:${value})`;
}
