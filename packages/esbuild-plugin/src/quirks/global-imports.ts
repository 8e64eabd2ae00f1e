// To esbuild a global is a CommonJS module. Each importer gets `var x = __toESM(require_x())`, which
// copies all of the global's exports, and which stays even if nothing of the importer is used.
// esbuild gives no other variable the name of a top-level one, so the output's words tell enough.
// Where they are not as expected, nothing is changed.
import { type Edit, escapeRegExp } from '@wp-assets/core/adapter';
import { findHelpers, removeDeclarators, type Span } from './declarators';

const GLUE =
	/\.exports ?= ?(?:window[.[]|Object[(.])(?<=([\w$]+) ?= ?[\w$]+\((?:\([\w$,]*\)=>\{|\{\n.*\n\s*)[\w$]+\.exports ?= ?[\w]+.)(?:(?<=window.)|function ?\(e\)|assign\(\{ ?jsxDEV)/g;
const TO_ESM =
	/(?<=var |,)([\w$]+) ?= ?\([\w$]+, ?[\w$]+, ?([\w$]+)\) ?=> ?\(\2 ?= ?[\w$]+ ?!= ?null ?\?/;

interface Import extends Span {
	name: string;
	/** Whether it is a declarator. In a module that runs on demand, it is an assignment. */
	isDeclared: boolean;
	/** `__toESM(require_x())` */
	value: string;
	/** `require_x()` */
	global: string;
}

/** Whether code reads only named members of a variable, or needs it as a whole, with `default`. */
type Use = 'members' | 'whole';

/** The edits that leave a classic script no copy of a global that it can do without, and one of any other. */
export function leanGlobalImports(code: string): Edit[] {
	const helper = TO_ESM.exec(code.slice(0, 8000));
	const toEsm = helper?.[1];
	const imports = toEsm ? findImports(code, toEsm) : [];
	if (!helper || imports.length === 0) return [];

	const helpers = findHelpers(code, helper.index);
	const uses = findUses(code, [...imports, ...helpers]);
	const copies = imports.filter(({ name }) => uses.get(name) === 'whole').map(({ value }) => value);
	const repeated = [...new Set(copies.filter((value, index) => copies.indexOf(value) < index))];
	// The value stays where it is read: strict code has a scope of its own, which the helpers cannot see into.
	const once = repeated.map((_, n) => `$wp${n},`).join('');

	const isUnused = ({ name, isDeclared }: Import) => isDeclared && !uses.has(name);
	const rewritten = imports.flatMap((one) => {
		const { name, value, global, end } = one;
		const isCopied = uses.get(name) === 'whole';
		if (isUnused(one) || (isCopied && !repeated.includes(value))) return [];
		const copy = `$wp${repeated.indexOf(value)}`;
		// A global that is missing has no members, as before.
		return {
			start: end - value.length,
			end,
			text: isCopied ? `${copy}||(${copy}=${value})` : `${global}||{}`,
		};
	});

	const needed = new Set(
		helpers.filter(({ name }) => uses.has(name) || (name === toEsm && copies.length > 0)),
	);
	for (const { words } of needed)
		for (const other of helpers) if (words.has(other.name)) needed.add(other);
	const unused = [...helpers.filter((one) => !needed.has(one)), ...imports.filter(isUnused)];
	const declared = once ? [{ start: helper.index, end: helper.index, text: once }] : [];
	return [...declared, ...rewritten, ...removeDeclarators(unused, code)];
}

function findImports(code: string, toEsm: string): Import[] {
	const globals = Array.from(code.matchAll(GLUE), ([, name = '']) => escapeRegExp(name));
	if (globals.length === 0) return [];
	const value = String.raw`${escapeRegExp(toEsm)}\(((?:${globals.join('|')})\(\))(?:, ?1)?\)`;
	const pattern = new RegExp(
		String.raw`=(?= ?(${value}))(?<=(var )?(?<![\w$.])([\w$]+)( ?)=)`,
		'g',
	);

	const imports: Import[] = [];
	for (const {
		index,
		1: call = '',
		2: global = '',
		3: keyword,
		4: name = '',
		5: space = '',
	} of code.matchAll(pattern)) {
		const start = index - space.length - name.length;
		const end = code.indexOf(call, index) + call.length;
		// After a comma it may be either. An assigned variable is declared elsewhere, and so counts as used.
		const isDeclared = Boolean(keyword) || code[start - 1] === ',';
		imports.push({ name, isDeclared, value: call, global, start, end });
	}
	return imports;
}

/** How the code outside these spans uses each name. A word that only looks like it errs on the safe side. */
function findUses(code: string, spans: (Span & { name: string })[]): Map<string, Use> {
	const sorted = spans.toSorted((a, b) => a.start - b.start);
	const rest = [...sorted, { start: code.length }]
		.map(({ start }, index) => code.slice(sorted[index - 1]?.end ?? 0, start))
		.join(' ');

	// Most of a bundle's words are too long, or are the single letters of local variables.
	const letters = spans.map(({ name }) => (name.length === 1 ? name : '')).join('');
	const longest = spans.reduce((most, { name }) => Math.max(most, name.length), 2);
	const word = String.raw`(?<![\w$]|[^.]\.)(?:[${letters}]|[\w$]{2,${longest}})(?![\w$])`;
	const member = String.raw`\.(?!default(?![\w$]))`;
	const found = new Set(rest.match(new RegExp(String.raw`"[\w$]+"|${word}(?:${member})?`, 'g')));

	const uses = new Map<string, Use>();
	for (const { name } of spans) {
		if (found.has(name)) uses.set(name, 'whole');
		else if (found.has(`${name}.`)) uses.set(name, 'members');
	}
	return uses;
}
