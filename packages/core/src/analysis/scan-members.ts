// Finds the globals and data stores that a script seems to use, without a parser. It may see too
// much, such as words in a comment, so it only decides which files are worth parsing.
import { escapeRegExp, matchesOf } from '../base/regexp';
import { PACKAGE_ROOTS } from '../releases/platforms';

/** The names that are plainly read from each global or store. A variable may lead to more. */
export type Mentions = Map<string, string[]>;

const NEXT_NAME = String.raw`(?:\s*[?!]?\.\s*([\w$]+))?`;
const GLOBAL = new RegExp(
	String.raw`\b(${PACKAGE_ROOTS.join('|')}|jQuery|lodash|React|ReactDOM|moment)(?![\w$/'"\x60-])${NEXT_NAME}${NEXT_NAME}`,
	'g',
);
const WINDOW_BEFORE = /(?:\b(?:window|globalThis|self)|\))\s*[?!]?\.\s*$/;
/** What stands around a global that is called, passed, or given to a variable. */
const CODE_BEFORE = /[=(,{.]\s*$/;
const CODE_AFTER = /^(?:[([]|\?\.|\s*(?:[;,)}|?:]|as\b|\r?\n|$))/;

/** By `wp.data`, `jQuery` and so on. `wp` itself is listed if the script passes it around. */
export function scanGlobals(code: string): Mentions {
	const mentions: Mentions = new Map();
	for (const { 0: text, 1: root = '', 2: first, 3: second, index } of matchesOf(code, GLOBAL)) {
		const before = code.slice(Math.max(index - 24, 0), index);
		const prefix = WINDOW_BEFORE.exec(before)?.[0] ?? '';
		if (!prefix && /(?:[$/@#'"`-]|[^.]\.)$/.test(before)) continue;
		const after = code.slice(index + text.length, index + text.length + 8);
		const isBare = first === undefined;
		if (isBare && !/^[([]/.test(after) && !(CODE_BEFORE.test(before) && CODE_AFTER.test(after))) {
			continue;
		}
		const [global, name] =
			PACKAGE_ROOTS.includes(root) && first ? [`${root}.${first}`, second] : [root, first];
		add(mentions, global, name ? [name] : destructuredAt(code, index - prefix.length));
	}
	return mentions;
}

const STORE_NAME = new RegExp(
	String.raw`['"\x60]((?:core|${PACKAGE_ROOTS.join('|')})(?:/[a-z-]+){0,4})['"\x60]`,
	'g',
);
const STORE_IMPORT =
	/(?:\bstore(?:\s+as\s+([\w$]+))?\s*(?:,[^{}]{0,2000})?\}|\*\s*as\s+([\w$]+))\s*from\s*['"](@[\w-]+\/[\w-]+)/g;
const STORE_CALL = new RegExp(
	String.raw`(?:[sS]elect|[dD]ispatch)\(\s*['"\x60]?([\w$./-]+)['"\x60]?\s*\)${NEXT_NAME}`,
	'g',
);

/**
 * By a store's name, or by the request that its `store` is imported from. `named` has the words of the
 * code that may stand for a store.
 */
export function scanStores(code: string, named: [word: string, store: string][]): Mentions {
	const mentions: Mentions = new Map();
	if (!/[sS]elect|[dD]ispatch/.test(code)) return mentions;
	const byArgument = new Map(named);
	for (const { 1: name = '' } of matchesOf(code, STORE_NAME)) byArgument.set(name, name);
	const imports = code.includes('store') ? matchesOf(code, STORE_IMPORT) : [];
	for (const { 1: local = 'store', 2: namespace, 3: request = '' } of imports) {
		byArgument.set(namespace ? `${namespace}.store` : local, request);
	}
	for (const store of byArgument.values()) mentions.set(store, []);
	if (mentions.size === 0) return mentions;

	for (const { 1: argument = '', 2: name, index } of matchesOf(code, STORE_CALL)) {
		const store = byArgument.get(argument) ?? byArgument.get(argument.split('.').at(-1) ?? '');
		if (store) add(mentions, store, name ? [name] : destructuredAt(code, index));
	}
	return mentions;
}

function add(mentions: Mentions, key: string, names: string[]): void {
	const known = mentions.get(key);
	if (known) known.push(...names);
	else mentions.set(key, names);
}

/** The keys of the pattern in `{ a, b: c } = value`, given a place in the value's first name. */
function destructuredAt(code: string, index: number): string[] {
	if (!/\}\s*=\s*[\w$.]*$/.test(code.slice(Math.max(index - 40, 0), index))) return [];
	const pattern = code.slice(code.lastIndexOf('{', index), code.lastIndexOf('}', index));
	return Array.from(pattern.matchAll(/[{,]\s*([\w$]+)/g), ([, name = '']) => name);
}

/** Whether the code seems to set a global or its member, such as `wp.hooks.custom` or `jQuery`. */
export function assigns(code: string, path: string[]): boolean {
	const owner = path.length > 1 ? '' : String.raw`(?:window|globalThis|self|global|\))\.`;
	const name = escapeRegExp(path.join('.'));
	return new RegExp(String.raw`${owner}\b${name}\s*(?:\?\?|\|\|)?=(?![=>])`).test(code);
}
