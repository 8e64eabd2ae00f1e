// `externals`. As under webpack, they add no handle, and the dependency extraction plugin comes first.
import { dirname } from 'node:path';
import { escapeRegExp, fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import type { Externals } from '../../build-config';
import {
	type Callback,
	type Fields,
	fieldsOf,
	isCallback,
	isObject,
	itemsOf,
	textOf,
	textsOf,
} from '../values';
import { toFinding, type Translation } from './context';

const GLOBAL_TYPES = new Set(['window', 'self', 'this', 'global', 'umd', 'umd2', 'root']);
const CODE_TYPES = new Set(['var', 'assign', 'assign-properties']);
const MODULE_TYPES = new Set(['module', 'import', 'module-import']);

export function translateExternals(
	{ externals, externalsType, output }: Fields,
	to: Translation,
): void {
	const items = itemsOf(externals).flat();
	const names = items.flatMap((item) => (isObject(item) ? Object.keys(item) : textsOf(item)));
	const isListed = items.every((item) => isObject(item) || typeof item === 'string');
	if (isListed && names.length === 0) return;

	const { library, libraryTarget } = fieldsOf(output);
	const usualType =
		textOf(externalsType ?? fieldsOf(library).type ?? libraryTarget) ??
		(to.kind === 'module' ? 'module' : 'var');
	const place = to.find('externals');
	const find: Externals['find'] = async (request, importer) => {
		let answer: unknown;
		try {
			for (const item of items) answer ??= await ask(item, request, importer);
		} catch (error) {
			const message = `externals threw for "${request}": ${messageOf(error)}`;
			fail({ code: 'callback-failed', message, remedies: ['Fix externals.'], ...place }, error);
		}
		if (!answer) return undefined;

		const byType = fieldsOf(answer);
		const value = isObject(answer)
			? (byType[usualType] ?? byType.root)
			: answer === true
				? request
				: answer;
		const [first = '', ...members] = textsOf(value);
		const [, type = usualType, name = first] = /^([a-z\d-]+) (.+)$/s.exec(first) ?? [];
		const access = (keys: string[]) => keys.map((key) => `[${JSON.stringify(key)}]`).join('');
		if (name && GLOBAL_TYPES.has(type)) return { code: `window${access([name, ...members])}` };
		if (name && CODE_TYPES.has(type)) return { code: `(${name})${access(members)}` };
		if (name && MODULE_TYPES.has(type) && members.length === 0) return { id: name };
		const remedy = 'Name a global, such as "var Acme".';
		return fail(
			toFinding({
				what: `the external "${request}" of type "${type}"`,
				severity: 'error',
				remedy,
				place,
			}),
		);
	};
	to.config.externals = {
		find,
		names,
		filter: isListed ? new RegExp(`^(?:${names.map(escapeRegExp).join('|')})$`) : /./,
	};
}

function ask(item: unknown, request: string, importer: string): unknown {
	if (isCallback(item)) return askFunction(item, request, importer);
	if (item instanceof RegExp) return request.search(item) >= 0 || undefined;
	if (isObject(item)) return Object.hasOwn(item, request) ? item[request] : undefined;
	return item === request || undefined;
}

/** It answers through a callback or a promise. webpack 4 gave it three arguments. */
function askFunction(external: Callback, request: string, issuer: string): Promise<unknown> {
	const context = dirname(issuer);
	return new Promise((resolve, reject) => {
		const done = (error: unknown, value: unknown, type: unknown) => {
			const [first, ...members] = textsOf(value);
			if (error) reject(error);
			else resolve(first && typeof type === 'string' ? [`${type} ${first}`, ...members] : value);
		};
		const returned =
			external.length === 3
				? external(context, request, done)
				: external({ context, request, contextInfo: { issuer } }, done);
		if (external.length < 2 || returned instanceof Promise)
			Promise.resolve(returned).then(resolve, reject);
	});
}
