// webpack has two more ways to ask for files than esbuild: `require.context()` and
// `new URL('./file', import.meta.url)`. Both are rewritten to `require()`.
import { dirname, resolve, sep } from 'node:path';
import type { Finding } from '@wp-assets/core';
import {
	applyEdits,
	type Edit,
	literalText,
	type Node,
	parse,
	walk,
} from '@wp-assets/core/internal';
import { isFile, isFolder } from '../../disk';
import { display } from '../../paths';
import { ADDRESS } from '../media/files';
import { contextExpression } from './require-context';

/** Matches every script that has either form, and few others. */
export const MAY_HAVE_FORM = /\brequire\s*\.\s*context\s*\(|\bimport\.meta\.url\s*,?\s*\)/;

type Fault = Pick<Finding, 'message' | 'remedies'>;

/** The script with its lines where they were, and findings for what cannot be rewritten. */
export function rewriteForms(
	code: string,
	path: string,
	root: string,
): { code: string; findings: Finding[] } {
	const program = parse(code, path)?.program;
	const isOwn = !path.includes(`${sep}node_modules${sep}`);
	const edits: Edit[] = [];
	const findings: Finding[] = [];

	for (const { node, parent } of program ? walk(program) : []) {
		const outcome = forContext(node, path) ?? forUrl(node, parent?.node, path, isOwn);
		const { start, end, loc } = node;
		if (!outcome || !loc) continue;
		if (typeof outcome === 'string') {
			const lines = '\n'.repeat(loc.end.line - loc.start.line);
			edits.push({ start: start ?? 0, end: end ?? 0, text: outcome.replace(/\)$/, `${lines})`) });
		} else {
			// A package may never run the code, and its user cannot fix it.
			const severity = isOwn ? 'error' : 'warning';
			const place = { file: display(root, path), line: loc.start.line, column: loc.start.column };
			findings.push({ code: 'webpack-only', severity, ...outcome, ...place });
		}
	}
	return { code: applyEdits({ code }, edits).code, findings };
}

function forContext(node: Node, script: string): string | Fault | undefined {
	if (node.type !== 'CallExpression' || dottedName(node.callee) !== 'require.context') return;
	const [first, deep, pattern, mode] = node.arguments;
	const request = literalText(first);
	if (
		request === undefined ||
		(deep && deep.type !== 'BooleanLiteral') ||
		(pattern && pattern.type !== 'RegExpLiteral') ||
		(mode && !literalText(mode))
	) {
		return {
			message: 'The files of this require.context() cannot be known without running it.',
			remedies: [`Write its arguments out, as in require.context('./blocks', true, /\\.js$/).`],
		};
	}
	const folder = resolve(dirname(script), request);
	if (!isFolder(folder)) {
		return {
			message: `require.context() names "${request}", which is not a folder.`,
			remedies: ['Give the path of a folder, starting from this file.'],
		};
	}
	return contextExpression(script, {
		folder,
		isDeep: deep?.value ?? true,
		pattern: pattern ? new RegExp(pattern.pattern, pattern.flags) : /./,
		isLazy: (literalText(mode) ?? 'sync') !== 'sync',
	});
}

function forUrl(
	node: Node,
	parent: Node | undefined,
	script: string,
	isOwn: boolean,
): string | Fault | undefined {
	if (node.type !== 'NewExpression' || dottedName(node.callee) !== 'URL') return;
	const [first, base] = node.arguments;
	const request = literalText(first);
	if (!request || !base || dottedName(base) !== 'import.meta.url') return;
	const isIgnored = [node, first].some((part) =>
		part?.leadingComments?.some(({ value }) => /webpackIgnore:\s*true/.test(value)),
	);
	// Another site's address, or a folder's, is no file to copy.
	if (isIgnored || /^[a-z][\w+.-]*:|^[/#?]|(?:^|\/)\.{0,2}$/i.test(request)) return;

	if (parent?.type === 'NewExpression' && dottedName(parent.callee).endsWith('Worker')) {
		return {
			message: `The worker "${request}" is not built.`,
			remedies: ['Name it as an entry on the command line, and give the worker its built address.'],
		};
	}
	const [, file = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(request) ?? [];
	const isBeside = isFile(resolve(dirname(script), file));
	if (!isBeside && !isOwn) return;
	const asked = `${isBeside && !/^\.\.?\//.test(file) ? './' : ''}${file}${ADDRESS}`;
	return `new URL(require(${JSON.stringify(asked)})${rest && ` + ${JSON.stringify(rest)}`})`;
}

function dottedName(node: Node): string {
	if (node.type === 'Identifier') return node.name;
	if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
	if (node.type !== 'MemberExpression' || node.computed) return '';
	return `${dottedName(node.object)}.${dottedName(node.property)}`;
}
