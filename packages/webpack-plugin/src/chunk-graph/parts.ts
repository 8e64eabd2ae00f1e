// What a chunk's files are made of. webpack does not know what its minifier has left of a module.
import type { OutputPart } from '@wp-assets/core';
import type { Chunk, Compilation, Module, ModuleGraph } from 'webpack';
import { isExternal, nameOf, partsOf } from './modules';

export function scriptParts(chunk: Chunk, compilation: Compilation): OutputPart[] {
	return modulesOf(chunk, compilation).flatMap((module): OutputPart | OutputPart[] => {
		if (isStyle(module)) return [];
		if (isExternal(module))
			return { code: `const x=window[${JSON.stringify(module.userRequest)}];` };
		if (module.type === 'runtime') return runtimePart(module);
		// The source of an image is the image, and the script has only its URL.
		if (module.type.startsWith('asset'))
			return { module: nameOf(module), bytes: Math.round(module.size('javascript')) };
		const code = module.originalSource()?.source().toString();
		return { module: nameOf(module), code, usedExports: usedExportsOf(module, chunk, compilation) };
	});
}

export function styleParts(chunk: Chunk, compilation: Compilation): OutputPart[] {
	return modulesOf(chunk, compilation)
		.filter(isStyle)
		.map((module: Module & { content?: Buffer }) => {
			const code = module.content?.toString();
			// Rspack tells only how long the extracted CSS is.
			return { module: nameOf(module), ...(code ? { code } : { bytes: module.size() }) };
		});
}

function modulesOf(chunk: Chunk, { chunkGraph }: Compilation): Module[] {
	return [...chunkGraph.getChunkModulesIterable(chunk)].flatMap(partsOf);
}

/** `undefined` if all may be used. Rspack takes a list of runtimes, and its early releases lack this call. */
function usedExportsOf(module: Module, { runtime }: Chunk, { moduleGraph, compiler }: Compilation) {
	const runtimes =
		'rspack' in compiler && typeof runtime === 'object' ? ([...runtime] as never) : runtime;
	const used = (moduleGraph as Partial<ModuleGraph>).getUsedExports?.(module, runtimes);
	return used && used !== true ? [...used] : undefined;
}

function isStyle({ type }: Module): boolean {
	return type.startsWith('css');
}

function runtimePart(module: Module & { getGeneratedCode?: () => string | null }): OutputPart {
	return { code: module.getGeneratedCode?.() ?? '' };
}
