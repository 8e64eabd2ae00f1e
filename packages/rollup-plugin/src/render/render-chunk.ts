import type { Kind } from '@wp-assets/core';
import type { Program } from 'estree';
import type MagicString from 'magic-string';
import type { NormalizedOutputOptions, PluginContext, RenderedChunk } from 'rollup';
import { type Externals, isRequired, requestOf } from '../resolve/externals';
import { type Bind, rewrite } from './rewrite';
import { spanOf, walk } from './syntax';

/** Binds what the output options could not. Most chunks need nothing, and are not parsed. */
export function bindChunk(
	context: PluginContext,
	code: string,
	chunk: RenderedChunk,
	output: NormalizedOutputOptions,
	kind: Kind,
	externals: Externals,
) {
	if (kind === 'library') return null;
	const imported = new Set([...chunk.imports, ...chunk.dynamicImports]);
	const bind: Bind = (id, lazy) => {
		// Other chunks are among the imports too.
		const isExternal = imported.has(id) && context.getModuleInfo(id) !== null;
		const resolution = isExternal && externals.bind(id, kind, { lazy });
		return resolution
			? { request: requestOf(id), resolution, isRequired: isRequired(id) }
			: undefined;
	};
	const changes = (lazy: boolean) => (id: string) => {
		const resolution = bind(id, lazy)?.resolution;
		return resolution && (resolution.type === 'global' || resolution.id !== id);
	};
	const hasNodeInterop = kind === 'script' && code.includes('__toESM(');
	const needsWork =
		hasNodeInterop ||
		chunk.dynamicImports.some(changes(true)) ||
		(kind === 'module' && chunk.imports.some(changes(false))) ||
		('rolldownVersion' in context.meta && /require\(["']/.test(code));
	if (!needsWork) return null;

	const Text: typeof MagicString = require('magic-string');
	const text = new Text(code);
	const program: Program = context.parse(code);
	rewrite(program, text, bind);
	if (hasNodeInterop) dropNodeInterop(program, text);
	if (!text.hasChanged()) return null;
	return {
		code: text.toString(),
		map: output.sourcemap ? text.generateMap({ hires: 'boundary' }) : null,
	};
}

/**
 * For an importer that is an ES module to Node, Rolldown writes `x = __toESM(x, 1)`, which makes
 * the whole global its default export even where it has a `default` of its own.
 */
function dropNodeInterop(program: Program, text: MagicString): void {
	walk(program, (node, parent) => {
		if (node.type !== 'CallExpression' || parent.type !== 'AssignmentExpression') return;
		const [value, mode] = node.arguments;
		if (node.callee.type !== 'Identifier' || node.callee.name !== '__toESM' || !value || !mode)
			return;
		if (
			value.type === 'Identifier' &&
			parent.left.type === 'Identifier' &&
			parent.left.name === value.name
		) {
			text.remove(spanOf(value)[1], spanOf(mode)[1]);
		}
	});
}
