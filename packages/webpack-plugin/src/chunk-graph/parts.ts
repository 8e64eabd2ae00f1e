// What a chunk's files are made of. webpack does not know what its minifier has left of a module.
import type { Part } from '@wp-assets/core';
import type { Chunk, Compilation, Module } from 'webpack';
import { isExternal, nameOf, partsOf } from './modules';

export function scriptParts(chunk: Chunk, compilation: Compilation): Part[] {
	return modulesOf(chunk, compilation).flatMap((module): Part | Part[] => {
		if (isStyle(module)) return [];
		if (isExternal(module))
			return { code: `const x=window[${JSON.stringify(module.userRequest)}];` };
		if (module.type === 'runtime') return { code: runtimeCode(module) };
		// The source of an image is the image, and the script has only its URL.
		if (module.type.startsWith('asset'))
			return { module: nameOf(module), bytes: Math.round(module.size('javascript')) };
		return { module: nameOf(module), code: module.originalSource()?.source().toString() };
	});
}

export function styleParts(chunk: Chunk, compilation: Compilation): Part[] {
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

function isStyle({ type }: Module): boolean {
	return type.startsWith('css');
}

function runtimeCode(module: Module & { getGeneratedCode?: () => string | null }): string {
	return module.getGeneratedCode?.() ?? '';
}
