// A model of `wp i18n make-pot`, which is in no registry that the tests can install from.
import { parse } from '@babel/parser';

/** The arguments that are texts. The last is the domain. */
const TEXTS = { __: [0, 1], _x: [0, 1, 2], _n: [0, 1, 3], _nx: [0, 1, 3, 4] };

/** Each node before those inside it, in the order of the code. */
function nodesOf(root) {
	const nodes = [];
	for (const stack = [root]; stack.length > 0;) {
		const value = stack.pop();
		if (typeof value?.type === 'string') nodes.push(value);
		if (typeof value !== 'object' || value === null) continue;
		for (const child of Object.values(value).reverse()) stack.push(child);
	}
	return nodes;
}

const textOf = (node) =>
	node?.type === 'StringLiteral'
		? node.value
		: node?.type === 'TemplateLiteral' && node.expressions.length === 0
			? node.quasis[0].value.cooked
			: undefined;

/** The name in `f(…)`, `x.f(…)` or `(0, x.f)(…)`, and whether make-pot sees a comment right before it. */
function readCallee(callee) {
	const parts = callee.expression?.expressions;
	const named = parts?.length === 2 && parts[0].type.endsWith('Literal') ? parts[1] : callee;
	const first = callee.object?.object ?? callee.object ?? callee;
	return {
		name: named.name ?? named.property?.name,
		seesComment: /^(?:Identifier|ParenthesizedExpression)$/.test(first.type),
	};
}

/**
 * The calls that make-pot finds, as `name|text|…|domain # comment`. Without `domain` these are the calls
 * of every domain. A comment goes to the first such call that is at most one line below it. So the
 * comment of a call in another domain goes to a later call, as it does with the real tool.
 */
export function extract(code, domain) {
	const options = {
		sourceType: 'module',
		attachComment: false,
		createParenthesizedExpressions: true,
	};
	const file = parse(code, options);
	const comments = file.comments.toReversed();
	return nodesOf(file.program).flatMap((call) => {
		if (call.type !== 'CallExpression') return [];
		const { name, seesComment } = readCallee(call.callee);
		const texts = Object.hasOwn(TEXTS, name) && TEXTS[name].map((at) => textOf(call.arguments[at]));
		if (!texts || texts.includes(undefined) || (domain && texts.at(-1) !== domain)) return [];

		const notes = new Set();
		while (comments.at(-1)?.end <= call.start) {
			if (!seesComment && code.slice(comments.at(-1).end, call.start).trim() === '') break;
			const { value, loc } = comments.pop();
			const text = value
				.replace(/^[\s#*/]+|[\s#*/]+$/gm, ' ')
				.replace(/\s+/g, ' ')
				.trim();
			const isNear = call.loc.start.line - loc.end.line <= 1;
			if (isNear && /^[Tt]ranslators/.test(text)) notes.add(` # ${text}`);
		}
		return [name, ...texts].join('|') + [...notes].join('');
	});
}
