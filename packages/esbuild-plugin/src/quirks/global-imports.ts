// To esbuild a global is a CommonJS module. Each importer gets `var x = __toESM(require_x())`, which
// copies all of the global's exports, and which stays even if nothing of the importer is used.
import { type Edit, escapeRegExp } from '@wp-assets/core/adapter';

const GLUE = /\.exports ?= ?(?:window[.[]|Object\(function|Object\.assign\(\{ ?jsxDEV)/g;
const BEFORE_GLUE = /([\w$]+) ?= ?[\w$]+\((?:\([\w$,]*\)=>\{|\{\n.*\n\s*)[\w$]+$/;
const TO_ESM =
	/(?<=var |,)([\w$]+) ?= ?\([\w$]+, ?[\w$]+, ?([\w$]+)\) ?=> ?\(\2 ?= ?[\w$]+ ?!= ?null ?\?/;

/** The edits that leave one copy of each global in a classic script, and none for an unused import. */
export function leanGlobalImports(code: string): Edit[] {
	const helper = TO_ESM.exec(code.slice(0, 8000));
	const globals = Array.from(
		code.matchAll(GLUE),
		({ index }) => BEFORE_GLUE.exec(code.slice(Math.max(0, index - 400), index))?.[1] ?? [],
	).flat();
	if (!helper?.[1] || globals.length === 0) return [];

	const call = new RegExp(
		`= ?(${escapeRegExp(helper[1])}\\((?:${globals.map(escapeRegExp).join('|')})\\(\\)(?:, ?1)?\\))`,
		'g',
	);
	const imports = Array.from(code.matchAll(call), ({ 0: whole, 1: value = '', index }) => {
		const [declared = '', before, name = ''] =
			/(var |,\s*)?([\w$]+) ?$/.exec(code.slice(Math.max(0, index - 80), index)) ?? [];
		const end = index + whole.length;
		const start = index - declared.length + (before?.length ?? 0);
		return {
			value,
			start,
			end,
			isUnused: before !== undefined && !isMentioned(name, code, start, end),
		};
	});

	const used = imports.filter(({ isUnused }) => !isUnused);
	const counts = new Map<string, number>();
	for (const { value } of used) counts.set(value, (counts.get(value) ?? 0) + 1);
	const names = new Map(
		[...counts].filter(([, count]) => count > 1).map(([value], index) => [value, `$wp${index}`]),
	);
	const once = [...names]
		.map(([value, name]) => `${name}=()=>${name}.v||(${name}.v=${value}),`)
		.join('');
	return [
		...(once ? [{ start: helper.index, end: helper.index, text: once }] : []),
		...used.flatMap(({ value, end }) =>
			names.has(value) ? { start: end - value.length, end, text: `${names.get(value)}()` } : [],
		),
		...removeDeclarators(
			imports.filter(({ isUnused }) => isUnused),
			code,
		),
	];
}

/** esbuild gives no other variable a top-level name. A property or a word that matches only keeps an import. */
function isMentioned(name: string, code: string, start: number, end: number): boolean {
	const isWordAt = (at: number) =>
		!/[\w$]/.test(`${code[at - 1] ?? ''}${code[at + name.length] ?? ''}`);
	for (const from of [end, 0]) {
		for (
			let at = code.indexOf(name, from);
			at >= 0 && at !== start;
			at = code.indexOf(name, at + 1)
		) {
			if (isWordAt(at)) return true;
		}
	}
	return false;
}

function removeDeclarators(spans: { start: number; end: number }[], code: string): Edit[] {
	const runs: Edit[] = [];
	for (const { start, end } of spans) {
		const last = runs.at(-1);
		if (last && /^,\s*$/.test(code.slice(last.end, start))) last.end = end;
		else runs.push({ start, end, text: '' });
	}
	return runs.map(({ start, end }) => {
		if (code[end] === ',') return { start, end: end + 1, text: '' };
		const isWhole = code.endsWith('var ', start);
		return {
			start: isWhole ? start - 'var '.length : code.lastIndexOf(',', start),
			end: isWhole && code[end] === ';' ? end + 1 : end,
			text: '',
		};
	});
}
