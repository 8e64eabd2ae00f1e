// Finds the exports, selectors and actions of a WordPress site that are deprecated as a whole.
// Each is called in the browser. It counts if it then calls `deprecated()` about itself, and if
// no condition stands on the way to that call: a deprecated prop or argument does not count.
import { createRequire } from 'node:module';
import { openPackages } from './exports.mjs';
import { globalsOf, readRegistered, readScript } from './measure.mjs';

const { parse, walk } = createRequire(import.meta.url)('../../packages/core/lib/analysis/parse.js');

const RECORDER = `window.calls = [];
	Error.stackTraceLimit = 50;
	wp.deprecated = (feature, options) => void calls.push({ feature, options, stack: new Error().stack });`;

/**
 * Gives `{ since, version, alternative }` by `wp.editor.RichText`, `selectors core/editor getBlock`
 * and so on. The site must have `SCRIPT_DEBUG` on.
 */
export async function measureDeprecations(site) {
	const registered = await readRegistered(site);
	const globals = globalsOf(site, registered);
	const files = new Map();
	for (const [handle, global] of Object.entries(globals)) {
		const { src } = registered.scripts[handle];
		const code = readScript(site, src)?.toString() ?? '';
		if (global.startsWith('wp.') && /deprecated/.test(code)) files.set(src, readCalls(code));
	}
	const words = [...new Set([...files.values()].flatMap((file) => file.words))];

	const page = await openPackages(site, registered, globals, {
		'wp-deprecated': { after: RECORDER },
	});
	const found = {};
	for (const { key, name, calls } of await page.evaluate(callEach, [globals, words])) {
		const stem = name.replace(/^__(?:experimental|unstable)/, '');
		const isAboutIt = ({ feature }) => new RegExp(`${stem}(?![a-z\\d])`, 'i').test(feature);
		const call = calls.find((one) => isAboutIt(one) && isSure(one.stack, files));
		if (!call) continue;
		const { since, version, alternative, plugin } = call.options ?? {};
		// With `plugin`, the numbers are that plugin's.
		found[key] = { since, version, alternative, plugin };
	}
	return Object.fromEntries(Object.entries(found).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The calls of a script that run only under a condition, and the words that may name what is deprecated. */
function readCalls(code) {
	const conditional = [];
	const words = [];
	for (const place of walk(parse(code).program)) {
		const { node } = place;
		if (node.type !== 'CallExpression') continue;
		const callee = code.slice(node.callee.start, node.callee.end);
		const [first] = node.arguments;
		if (callee.length < 60 && /deprecate|getBlockEditor|proxyComposite/i.test(callee) && first) {
			words.push(
				...(code.slice(first.start, Math.min(first.end, first.start + 300)).match(/[A-Za-z]\w+/g) ??
					[]),
			);
		}
		if (isConditional(place, code)) conditional.push(node.loc);
	}
	return { conditional, words: words.map(stemOf) };
}

function stemOf(word) {
	return word.replace(/^_*(?:experimental|unstable)/i, '').toLowerCase();
}

/** Whether a condition, or an earlier way out, stands between the start of the function and a place. */
function isConditional(start, code) {
	for (let place = start; place.parent && !('params' in place.node); place = place.parent) {
		const { node } = place.parent;
		const isBranch = /^(?:If|Conditional|Logical|Switch|For|While|Catch)/.test(node.type);
		if (isBranch && !isAboutCore(node.test, code) && !['test', 'left'].includes(place.key))
			return true;
		const before =
			node.type === 'BlockStatement' ? node.body.slice(0, node.body.indexOf(place.node)) : [];
		const mayLeave = (one) =>
			one.type === 'IfStatement' &&
			/\breturn\b/.test(code.slice(one.start, one.end)) &&
			!isAboutCore(one.test, code);
		if (before.some(mayLeave)) return true;
	}
	return false;
}

/** These conditions are about core's own uses and the screen, and not about how a plugin calls. */
function isAboutCore(test, code) {
	const text = test ? code.slice(test.start, test.end) : '';
	return /^(?:!__shouldNotWarnDeprecated|isSiteEditor)$/.test(text);
}

/** Whether each call on the stack, in the script that calls `deprecated()`, is sure to run. */
function isSure(stack, files) {
	const frames = Array.from(stack.matchAll(/(\/wp-includes\/[^:]+):(\d+):(\d+)/g));
	const [, file] = frames[0] ?? [];
	const end = frames.findIndex(([, other]) => other !== file);
	return frames.slice(0, end < 0 ? undefined : end).every(([, , line, column]) => {
		const isAfter = (at) => at.line < +line || (at.line === +line && at.column < +column);
		// A call that holds a whole function says nothing of the calls in that function.
		const holds = ({ start, end: last }) =>
			start.line === +line && isAfter(start) && !isAfter(last);
		return !files.get(file)?.conditional.some(holds);
	});
}

/** Runs in the page. Only what `words` names is called, since a call may do anything. */
async function callEach([globals, words]) {
	const { wp, React, ReactDOM, calls } = window;
	const subjects = Object.values(globals)
		.filter((global) => global.startsWith('wp.'))
		.flatMap((global) =>
			Object.entries(wp[global.slice(3)] ?? {}).map(([name, value]) => [
				`${global}.${name}`,
				name,
				value,
			]),
		);
	wp.data.use(({ stores }) => {
		for (const store of Object.keys(stores)) {
			const members = { selectors: wp.data.select(store), actions: wp.data.dispatch(store) };
			for (const [type, all] of Object.entries(members)) {
				for (const [name, value] of Object.entries(all ?? {})) {
					subjects.push([`${type} ${store} ${name}`, name, value]);
				}
			}
		}
		return {};
	});

	const results = [];
	for (const [key, name, value] of subjects) {
		const stem = name.replace(/^_*(?:experimental|unstable)/i, '');
		if (!words.includes(stem.toLowerCase())) continue;
		calls.length = 0;
		const isComponent = /^[A-Z]/.test(stem) && !key.includes(' ');
		// A hook needs a component around it.
		const element = isComponent
			? React.createElement(value)
			: React.createElement(() => void Promise.resolve(value({})).catch(() => {}));
		const root = ReactDOM.createRoot(document.createElement('div'));
		try {
			ReactDOM.flushSync(() => root.render(element));
			root.unmount();
		} catch {
			// Most need arguments, and fail once they have said that they are deprecated.
		}
		await new Promise((resolve) => setTimeout(resolve));
		results.push({ key, name, calls: [...calls] });
	}
	return results;
}
