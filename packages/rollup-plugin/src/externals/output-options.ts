import { basename, dirname } from 'node:path';
import { type GlobalResolution, glueFor } from '@wp-assets/core';
import type { InteropType, OutputOptions } from 'rollup';
import type { Build, Output } from '../build';
import type { OutputPlan } from '../output';
import { inputsOf, isViteStyles, isWrapped, requireOneEntry } from '../quirks/formats';
import { variableOf } from '../quirks/rolldown-strays';
import { umdGlobal } from '../quirks/umd';
import { type Externals, isRequired, requestOf } from './index';

const INTEROP = { itself: 'default', member: 'esModule', unknown: 'auto' } as const;

type GlobalOf = (id: string) => GlobalResolution | undefined;

/** Has the bundler pass the globals to a script's wrapper. The user's own externals keep their settings. */
export function bindOutput(plan: OutputPlan, build: Build, current: () => Externals): Output {
	const { given: output, format, kind } = plan;
	if (plan.isLinked || build.parent || isViteStyles(build)) return asModules(plan, build);

	const globalOf: GlobalOf = (id) => {
		const resolution = current().bind(id, kind);
		return resolution?.type === 'global' ? resolution : undefined;
	};

	const bound: Output = { ...output, format };
	if (!build.isRolldown && (kind === 'library' || format === 'umd')) {
		bound.paths = (id) =>
			lookUp(output.paths, requestOf(id)) ?? (isRequired(id) ? requestOf(id) : '');
	}
	if (!isWrapped(format)) return bound;

	if (format === 'umd') requireOneEntry(build);
	bound.globals = (id) => {
		const request = requestOf(id);
		const global = globalOf(id);
		const own = lookUp(output.globals, request);
		// Told nothing, Rollup guesses a name. Rolldown takes no empty answer.
		if (!global || (own && kind === 'library'))
			return own ?? (build.isRolldown ? variableOf(id) : '');
		return format === 'umd' ? umdGlobal(request, global) : glueFor(request, global).expression;
	};
	if (!build.isRolldown) {
		// Rolldown does so by itself: these formats cannot load a chunk.
		bound.inlineDynamicImports ??= true;
		if (kind === 'script') bound.interop = (id) => interopOf(id, globalOf, output);
	}
	return bound;
}

/** Only the format `es` can be split. What the linker needs of the others' options stays in the plan. */
function asModules({ given, isLinked, inlinesImports }: OutputPlan, build: Build): Output {
	const { file, inlineDynamicImports: _inline, codeSplitting, ...rest } = given;
	const isOneChunk =
		build.parent?.isForStyles ||
		(inlinesImports && !isViteStyles(build) && inputsOf(build).length === 1);
	return {
		...rest,
		format: 'es',
		...(file && { dir: dirname(file), entryFileNames: basename(file) }),
		...(isOneChunk && { manualChunks: undefined }),
		...(build.isRolldown
			? { codeSplitting: isOneChunk ? false : codeSplitting || undefined }
			: { inlineDynamicImports: isOneChunk, ...(isLinked && { hoistTransitiveImports: false }) }),
	};
}

function interopOf(id: string | null, globalOf: GlobalOf, { interop }: OutputOptions): InteropType {
	const global = id === null ? undefined : globalOf(id);
	if (id !== null && global)
		return isRequired(id) ? 'default' : INTEROP[glueFor(id, global).defaultImport];
	return (typeof interop === 'function' ? interop(id) : interop) ?? 'default';
}

export function lookUp(setting: OutputOptions['globals'], id: string): string | undefined {
	if (typeof setting === 'function') return setting(id);
	return setting && Object.hasOwn(setting, id) ? setting[id] : undefined;
}
