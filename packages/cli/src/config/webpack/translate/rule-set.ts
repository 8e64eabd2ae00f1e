// `module.rules` as a flat list, in which each rule can tell by itself whether it applies.
import { toPosix } from '@wp-assets/core/adapter';
import { fromPackageName, packageNameOf } from '@wp-assets/core/internal';
import { type Fields, fieldsOf, isCallback, isObject, itemsOf, textOf } from '../values';

export interface Loader {
	/** The package, or the path of a project's own loader. */
	name: string;
	options: Fields;
}

export interface Rule {
	/** Without an `issuer`, any will do. */
	matches: (file: string, query: string, issuer?: string) => boolean;
	loaders: Loader[];
	/** As the config has it. */
	fields: Fields;
}

/** One of webpack's conditions. A string is a path's start. */
export function matchesCondition(condition: unknown, value: string): boolean {
	if (typeof condition === 'string') return value.startsWith(condition);
	if (condition instanceof RegExp) return value.search(condition) >= 0;
	if (isCallback(condition)) return Boolean(condition(value));
	const holds = (part: unknown) => matchesCondition(part, value);
	if (Array.isArray(condition)) return condition.some(holds);
	const { and, or, not } = fieldsOf(condition);
	return itemsOf(and).every(holds) && (!or || holds(or)) && !(not && holds(not));
}

export function flattenRules(rules: unknown, within: Rule['matches'] = () => true): Rule[] {
	return itemsOf(rules)
		.map(fieldsOf)
		.flatMap((fields) => {
			const matches: Rule['matches'] = (...module) =>
				within(...module) && matchesOwn(fields, ...module);
			const choices = itemsOf(fields.oneOf).map(fieldsOf);
			return [
				{ matches, loaders: loadersOf(fields), fields },
				...flattenRules(fields.rules, matches),
				...choices.flatMap((choice, index) =>
					flattenRules(
						choice,
						(...module) =>
							matches(...module) &&
							!choices.slice(0, index).some((earlier) => matchesOwn(earlier, ...module)),
					),
				),
			];
		});
}

function matchesOwn(rule: Fields, file: string, query: string, issuer?: string): boolean {
	const { test, include, resource, realResource, exclude, resourceQuery } = rule;
	const holds = (condition: unknown, value: string) =>
		!condition || matchesCondition(condition, value);
	return (
		[test, include, resource, realResource].every((condition) => holds(condition, file)) &&
		!(exclude && matchesCondition(exclude, file)) &&
		holds(resourceQuery, query) &&
		(issuer === undefined || holds(rule.issuer, issuer))
	);
}

function loadersOf({ use, loader, options }: Fields): Loader[] {
	if (isCallback(use)) return [{ name: 'that a function in "use" picks', options: {} }];
	return itemsOf(use ?? (loader && { loader, options })).flatMap((item) => {
		const fields = isObject(item) ? item : { loader: item };
		const requests = toPosix(textOf(fields.loader) ?? 'that a function in "use" picks').split('!');
		return requests.map((request) => {
			const [path = '', query] = request.split('?');
			const inPackage = fromPackageName(path);
			return {
				name: /^[./]|^[a-z]:/i.test(inPackage) ? path : packageNameOf(inPackage),
				options: query ? queryOptions(query) : fieldsOf(fields.options),
			};
		});
	});
}

/** As in `css-loader?url=false`. */
function queryOptions(query: string): Fields {
	const valueOf = (text: string) =>
		text === 'false' ? false : text === 'true' || text === '' || text;
	return Object.fromEntries(
		[...new URLSearchParams(query)].map(([key, text]) => [key, valueOf(text)]),
	);
}
