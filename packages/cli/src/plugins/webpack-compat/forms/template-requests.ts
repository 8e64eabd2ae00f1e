// For require(`./parts/${name}`), esbuild bundles the folder but knows each file only by its full
// name, and it bundles nothing for a package or an alias. webpack makes a context.
import { dirname, resolve } from 'node:path';
import { escapeRegExp, isStylePath } from '@wp-assets/core/adapter';
import { literalText, type Node } from '@wp-assets/core/internal';
import { isFile } from '../../../disk';
import { MEDIA_FILE } from '../../media/files';
import type { Form, Script } from '../script';
import { dottedName } from '../syntax';
import { contextExpression } from './context';
import { findFolder } from './folders';

const COMPUTED =
	/\b(?:require|import)\s*\(\s*(?:\/[/*]|`[^`$]*\$\{|(?:'[^'\n]*'|"[^"\n]*")\s*(?:\+|\.concat\())/;
const CODE_FILE = /\.(?:[cm]?[jt]sx?|json)$/;

export const templateRequests: Form = {
	traces: ['Module not found in bundle', 'Dynamic require of', 'import('],
	mayBeIn: (code) => COMPUTED.test(code),
	rewrite(script) {
		for (const path of script.paths) {
			const { node } = path;
			if (node.type === 'ImportExpression') {
				const keyword = { start: node.start, end: (node.start ?? 0) + 'import'.length };
				const context = contextFor(node, node.source, script);
				if (context) script.replace(keyword, context);
			} else if (node.type === 'CallExpression' && dottedName(node.callee) === 'require') {
				const [request] = node.arguments;
				const context =
					request && script.isFree(path, 'require') && contextFor(node, request, script);
				if (context) script.replace(node.callee, context);
			}
		}
	},
};

function contextFor(call: Node, request: Node, script: Script): string | undefined {
	const isLazy = call.type === 'ImportExpression';
	const comments = (request.leadingComments ?? []).map(({ value }) => value).join('\n');
	if (isLazy && /webpackIgnore:\s*true/.test(comments)) return leaveToBrowser(request, script);

	const parts = fixedParts(request);
	const [, prefix, start = ''] = /^(.*\/)(.*)$/s.exec(parts[0] ?? '') ?? [];
	// A path from the site's root, or a URL, is for the browser to fetch.
	if (parts.length < 2 || !prefix || /^\/$|^\/\/|^[a-z]+:\/\//i.test(prefix)) return undefined;
	const [include, exclude] = ['Include', 'Exclude'].map((name) => patternIn(comments, name));
	const isRelative = prefix.startsWith('.');
	const worksInEsbuild = isRelative && !start && CODE_FILE.test(parts.at(-1) ?? '');
	const folder = worksInEsbuild && !include && !exclude ? undefined : findFolder(prefix, script);
	if (!folder) return undefined;

	const wanted = new RegExp(`^\\./${[start, ...parts.slice(1)].map(escapeRegExp).join('.*')}$`);
	const has = (key: string, file: string) =>
		wanted.test(key) &&
		file !== script.file &&
		canLoad(file, script) &&
		(include?.test(file) ?? true) &&
		!exclude?.test(file);
	return contextExpression(script, { folder, isDeep: true, prefix, has, isLazy });
}

/** Hides the request from esbuild. A file that is there was bundled before, so that takes `compat`. */
function leaveToBrowser(request: Node, script: Script): undefined {
	const [start = '', ...rest] = fixedParts(request);
	const isThere = rest.length === 0 && isFile(resolve(dirname(script.file), start));
	if (!/^[./]/.test(start) || (isThere && !script.reading.settings.compat)) return;
	script.insert(request.start, 'Object(');
	script.insert(request.end, ')');
}

/** The texts around the computed parts of a string: `['./a/', '.js']` for `'./a/' + name + '.js'`. */
function fixedParts(node: Node): string[] {
	const text = literalText(node);
	if (text !== undefined) return [text];
	if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '');
	if (node.type === 'BinaryExpression' && node.operator === '+')
		return concatenate([node.left, node.right]);
	// Babel's output for a template.
	if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
		const { object, property } = node.callee;
		if (dottedName(property) === 'concat') return concatenate([object, ...node.arguments]);
	}
	return ['', ''];
}

function concatenate(nodes: Node[]): string[] {
	return nodes
		.map(fixedParts)
		.reduce((left, [first = '', ...rest]) => [...left.slice(0, -1), left.at(-1) + first, ...rest]);
}

function patternIn(comments: string, name: string): RegExp | undefined {
	const option = new RegExp(String.raw`webpack${name}:\s*/((?:\\.|\[.*?\]|[^/])+)/(i?)`);
	const [, source, flags] = option.exec(comments) ?? [];
	try {
		return source === undefined ? undefined : new RegExp(source, flags);
	} catch {
		// webpack passes over a comment that it cannot read, too.
		return undefined;
	}
}

/** Any other file in the folder, such as a README, fails only if the script asks for it. */
function canLoad(file: string, { file: issuer, reading }: Script): boolean {
	if (/\.d\.[cm]?ts$/.test(file)) return false;
	return (
		[CODE_FILE, MEDIA_FILE, /\.svg$/i].some((kind) => kind.test(file)) ||
		isStylePath(file) ||
		reading.settings.assetRules.some(({ matches }) => matches(file, '', issuer))
	);
}
