import type { Kind } from '@wp-assets/core';
import type { NormalizedOutputOptions, PluginContext, RenderedChunk } from 'rollup';
import { isWrapped } from '../quirks/formats';
import { fixInterop, INTEROP_HELPER } from '../quirks/rolldown-interop';
import { bindStray, mayBeStray } from '../quirks/rolldown-strays';
import { factoryOf, fillPlaceholders, PLACEHOLDER } from '../quirks/umd';
import { bindDynamicImports, bindRequires } from './bind-calls';
import { bindImports } from './bind-imports';
import { type Externals, isRequired, requestOf } from './index';
import { type Bind, Rewriter } from './rewriter';

interface Rendering {
	code: string;
	chunk: RenderedChunk;
	output: NormalizedOutputOptions;
	kind: Kind;
	isLinked: boolean;
}

type Step = (rewriter: Rewriter) => void;

/** Binds what the output options could not. Most chunks need nothing, and are not parsed. */
export function bindChunk(context: PluginContext, rendering: Rendering, externals: Externals) {
	const { code, chunk, output, kind } = rendering;
	const imported = new Set([...chunk.imports, ...chunk.dynamicImports]);
	const bind: Bind = (id, lazy) => {
		// Other chunks are among the imports too.
		const isExternal = imported.has(id) && context.getModuleInfo(id) !== null;
		const resolution = isExternal && externals.bind(id, kind, { lazy });
		return resolution
			? { request: requestOf(id), resolution, isRequired: isRequired(id) }
			: undefined;
	};

	const isRolldown = 'rolldownVersion' in context.meta;
	const steps = stepsFor(rendering, bind, isRolldown);
	for (const request of isRolldown && kind === 'script' && isWrapped(output.format)
		? externals.requests
		: []) {
		const resolution =
			!chunk.imports.includes(request) &&
			mayBeStray(request, code) &&
			externals.bind(request, kind);
		if (!resolution || resolution.type !== 'global') continue;
		steps.push((rewriter) => {
			if (bindStray(rewriter, request, resolution)) externals.strays.add(request);
		});
	}
	if (steps.length === 0) return null;
	const rewriter = new Rewriter(code, context.parse(code), bind);
	for (const step of steps) step(rewriter);
	return rewriter.result(Boolean(output.sourcemap));
}

function stepsFor(
	{ code, chunk, output, kind, isLinked }: Rendering,
	bind: Bind,
	isRolldown: boolean,
): Step[] {
	const isUmd = output.format === 'umd';
	const steps: Step[] = [];
	if (isUmd && code.includes(PLACEHOLDER))
		steps.push(({ program, text }) => fillPlaceholders(program, text));
	if (kind === 'library') return steps;

	const changes = (id: string, lazy: boolean) => {
		const resolution = bind(id, lazy)?.resolution;
		return resolution && (resolution.type === 'global' || resolution.id !== id);
	};
	// The linker binds imports, but knows nothing of `require()`.
	if (!isLinked && chunk.dynamicImports.some((id) => changes(id, true)))
		steps.push(bindDynamicImports);
	if (kind === 'module' && chunk.imports.some((id) => changes(id, false))) steps.push(bindImports);
	if (isLinked && chunk.imports.some(isRequired))
		steps.push((rewriter) => bindImports(rewriter, true));
	if (isRolldown && /require(?:\$\d+)?\(["']/.test(code)) {
		steps.push((rewriter) =>
			bindRequires(rewriter, isUmd ? factoryOf(rewriter.program) : undefined),
		);
	}
	if (isRolldown && kind === 'script' && !isLinked && code.includes(`= ${INTEROP_HELPER}(`))
		steps.push(fixInterop);
	return steps;
}
