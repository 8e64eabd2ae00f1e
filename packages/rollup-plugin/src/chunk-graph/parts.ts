// What a chunk is made of. The bundler keeps each module's code as it was before minifying.
import type { Chunk, OutputPart } from '@wp-assets/core';
import { isStylePath, textOf } from '@wp-assets/core/adapter';
import type { OutputChunk } from 'rollup';

/** How Vite, and our linking for it, put a stylesheet into a script. */
const INJECTS_STYLES = /createElement\(["'`]style["'`]\)/;

export function partsOf(output: OutputChunk, { script, styles }: Chunk): OutputPart[] {
	const holdsStyles = styles.length === 0 && script && INJECTS_STYLES.test(textOf(script));
	return Object.entries(output.modules).map(([id, { code }]) => {
		if (holdsStyles && isStylePath(id) && !code?.trim()) return { module: id };
		return { module: id.startsWith('\0') ? undefined : id, code: code ?? '' };
	});
}
