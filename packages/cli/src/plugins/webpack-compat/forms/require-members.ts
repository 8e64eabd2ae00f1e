// What webpack's `require` has besides `context`. Chunks that these would load are in the script.
import { literalText, type Node, type Path } from '@wp-assets/core/internal';
import type { Form, Script } from '../script';
import { dottedName, isFunction } from '../syntax';

const ENSURE = `function __wpAssetsEnsure(requests, callback, onError) {
	var loading = Promise.resolve().then(() => callback());
	return typeof onError === "function" ? loading.catch(onError) : loading;
}`;

const REQUIRE_ALL = `function __wpAssetsRequire(loaders, callback, onError) {
	Promise.resolve().then(() => {
		var values = loaders.map((load) => (typeof load === "function" ? load() : undefined));
		if (callback) callback(...values);
	}).catch(onError);
}`;

export const requireMembers: Form = {
	traces: ['Dynamic require of'],
	mayBeIn: (code) => /\brequire\s*(?:\.\s*(?:ensure|include|resolve|cache)|\(\s*\[)/.test(code),
	rewrite(script) {
		for (const path of script.paths) {
			const { node } = path;
			const name = dottedName(node.type === 'CallExpression' ? node.callee : node);
			if (!/^require\b/.test(name) || !script.isFree(path, 'require')) continue;
			if (name === 'require.cache') script.replace(node, 'Object()');
			if (node.type !== 'CallExpression') continue;

			const [first] = node.arguments;
			if (name === 'require.include') script.replace(node, 'void 0');
			else if (name === 'require.ensure') {
				script.replace(node.callee, '__wpAssetsEnsure');
				script.append(ENSURE);
				releaseRequire(node.arguments, script);
			} else if (/^require\.resolve(?:Weak)?$/.test(name)) {
				// A module's id, which is good only for comparing with another.
				script.replace(node.callee, 'String');
			} else if (name === 'require' && first?.type === 'ArrayExpression') {
				script.replace(node.callee, '__wpAssetsRequire');
				script.append(REQUIRE_ALL);
				loadOnDemand(first, path, script);
			}
		}
	},
};

/** Renames a callback's `require` parameter, so that esbuild follows the calls to it. */
export function releaseRequire(callbacks: Node[], script: Script): void {
	for (const parameter of callbacks.filter(isFunction).flatMap(({ params }): Node[] => params)) {
		if (dottedName(parameter) === 'require') script.replace(parameter, '__wpAssetsUnused');
	}
}

/** Turns each request in an AMD list into a function that loads it, and returns the requests. */
export function loadOnDemand(
	list: Extract<Node, { type: 'ArrayExpression' }>,
	{ node: call }: Path,
	script: Script,
): string[] {
	return list.elements.flatMap((element) => {
		const request = literalText(element);
		if (!element || request === undefined) {
			script.refuse(
				element ?? call,
				'This AMD dependency cannot be known without running the script.',
				'Write it out as a string.',
			);
			return [];
		}
		if (['require', 'exports', 'module'].includes(request)) return [];
		script.replace(element, `() => require(${JSON.stringify(request)})`);
		return request;
	});
}
