import { parse } from '@babel/parser';

const TEXTS = { __: [0, 1], _x: [0, 1, 2], _n: [0, 1, 3], _nx: [0, 1, 3, 4] };

function* nodesOf(value) {
	if (typeof value?.type === 'string') yield value;
	if (typeof value !== 'object' || value === null) return;
	for (const child of Object.values(value)) yield* nodesOf(child);
}

/**
 * The calls that `wp i18n make-pot` finds: `f(…)`, `x.f(…)` and `(0, x.f)(…)` with string literals.
 * Each is `name|text|…`, then the translators' comments since the last call, at most a line above.
 */
export function extract(code) {
	const file = parse(code, { sourceType: 'module', attachComment: false });
	const calls = [...nodesOf(file.program)].filter(({ type }) => type === 'CallExpression');
	let lastEnd = 0;
	return calls
		.sort((a, b) => a.start - b.start)
		.flatMap((call) => {
			const callee = call.callee.expressions?.at(-1) ?? call.callee;
			const name = callee.name ?? callee.property?.name;
			const args = Object.hasOwn(TEXTS, name) && TEXTS[name].map((index) => call.arguments[index]);
			if (!args || !args.every((arg) => arg?.type === 'StringLiteral')) return [];
			const comments = file.comments.filter(
				({ value, start, end, loc }) =>
					/translators:/i.test(value) &&
					start >= lastEnd &&
					end <= call.start &&
					call.loc.start.line - loc.end.line <= 1,
			);
			lastEnd = call.start;
			const notes = new Set(comments.map(({ value }) => ` # ${value.trim()}`));
			return [name, ...args.map(({ value }) => value)].join('|') + [...notes].join('');
		});
}
