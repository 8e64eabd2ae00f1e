// webpack offers AMD's `define` to every script but an ES module, so a UMD file takes whichever
// branch it tests for first. Some, such as jQuery UI's, work in no other.
import type { Node, Path } from '@wp-assets/core/internal';
import type { Form, Script } from '../script';
import { closest, dottedName, isReference } from '../syntax';
import { loadOnDemand, releaseRequire } from './require-members';

/**
 * What a free `define` becomes in the scripts that are not rewritten. Nothing declares it, so they
 * never see the loader of another plugin on the page.
 */
export const NO_DEFINE = '__wpAssetsNoAmd';

const TEST = /\btypeof\s+define\b/g;
/** But no method of that name, of which CodeMirror's large files have many. */
const CALL = /(?<![.\w$])define\s*\((?![\w$\s,.={}]*\)[ \t]*\{)/;
const COMMONJS_TEST = /\btypeof\s+(?:exports|module)\b/;

const DEFINE = `function __wpAssetsDefine(module, exports, ...rest) {
	var factory = rest.pop();
	var list = rest.find(Array.isArray) || ["require", "exports", "module"];
	var own = { exports: exports, module: module };
	var values = list.map((item) => (typeof item === "function" ? item() : own[item]));
	var result = typeof factory === "function" ? factory.apply(exports, values) : factory;
	if (result !== undefined) module.exports = result;
	return module.exports;
}`;

export const amd: Form = {
	traces: [NO_DEFINE],
	mayBeIn(code) {
		const tests = Array.from(code.matchAll(TEST), ({ index }) => index);
		// Most UMD files test for CommonJS first, and never reach their AMD branch.
		const comesFirst = (at: number) => !COMMONJS_TEST.test(code.slice(Math.max(0, at - 250), at));
		return CALL.test(code) && (tests.length === 0 || tests.some(comesFirst));
	},
	rewrite(script) {
		const uses = script.paths.filter(
			(path) =>
				dottedName(path.node) === 'define' && isReference(path) && script.isFree(path, 'define'),
		);
		const isUmd = script.code.search(TEST) >= 0;
		if (script.program.sourceType === 'module') {
			// Here it can only be a global of the page's.
			for (const { node } of isUmd ? [] : uses) script.replace(node, 'globalThis.define');
			return;
		}
		// webpack throws where `define` is passed around, but such a file has a way to do without.
		if (!uses.every(({ key }) => ['callee', 'object', 'argument', 'left'].includes(key))) return;
		for (const { node, key, parent } of uses) {
			if (key === 'callee' && parent) rewriteCall(parent, isUmd, script);
			else if (parent && dottedName(parent.node) === 'define.amd')
				script.replace(parent.node, 'Object()');
			else if (parent?.node.type !== 'AssignmentExpression') script.replace(node, 'Function');
		}
	},
};

function rewriteCall(path: Path, isUmd: boolean, script: Script): void {
	const call = path.node;
	if (call.type !== 'CallExpression' || !call.arguments[0]) return;
	const global = isUmd ? globalOf(path, script) : undefined;
	script.replace(call.callee, `${global ? `${global} = ` : ''}__wpAssetsDefine`);
	const afterCallee = script.code.indexOf('(', call.callee.end ?? 0) + 1;
	script.insert(afterCallee, 'module, exports, ');
	script.append(DEFINE);
	releaseRequire(call.arguments, script);

	const list = call.arguments.slice(0, -1).find((argument) => argument.type === 'ArrayExpression');
	const requests = list ? loadOnDemand(list, path, script) : [];
	if (isUmd) script.optionalRequests.push(...requests);
}

/**
 * The global that a file with no CommonJS branch sets in place of calling `define`. A project may
 * read it, since an earlier wp-assets took that branch.
 */
function globalOf(path: Path, script: Script): string | undefined {
	if (script.reading.settings.compat === 'declared') return undefined;
	const isChoice = ({ type }: Node) => type === 'IfStatement' || type === 'ConditionalExpression';
	const choice = closest(path, isChoice);
	const isWholeBranch = path.parent?.node === choice || path.key === 'expression';
	let other = choice && 'alternate' in choice && isWholeBranch ? choice.alternate : undefined;
	if (other?.type === 'BlockStatement') other = other.body.at(-1);
	if (other?.type === 'ExpressionStatement') other = other.expression;
	const target = other?.type === 'AssignmentExpression' ? dottedName(other.left) : '';
	return target.includes('.') && !/^(?:module|exports)\./.test(target) ? target : undefined;
}
