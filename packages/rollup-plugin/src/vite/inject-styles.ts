// In `iife` Vite puts a chunk's CSS into its script. A linked output is rendered as `es`, where it does not.
import { posix } from 'node:path';
import type { Chunk, ChunkGraph } from '@wp-assets/core';
import { textOf } from '@wp-assets/core/adapter';
import type { ViteChunk } from '../build';

const RELATIVE_URL = /(?<=url\(\s*['"]?)(\.\.?\/[^'"()\s]+)/;
const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:[^,]*,)\S+(?=\s*$)/;

/** Moves each chunk's own stylesheets into its code. Returns the files that nothing needs any more. */
export function injectStyles(
	{ chunks }: ChunkGraph,
	maps: Map<Chunk, string>,
	vite: Map<string, ViteChunk>,
): string[] {
	const moved: string[] = [];
	for (const chunk of chunks) {
		const { script, styles } = chunk;
		const own = vite.get(script?.path ?? '')?.styles() ?? [];
		const sheets = styles.filter(({ path }) => own.includes(path));
		if (!script || sheets.length === 0) continue;

		const texts = sheets.map((sheet) => toExpression(textOf(sheet), sheet.path, script.path));
		const line = `document.head.appendChild(document.createElement("style")).textContent=${texts.join('+')};`;
		const code = textOf(script).replace(INLINE_MAP, (map) => btoa(shift(atob(map))));
		script.content = `${line}\n${code}`;
		const map = maps.get(chunk);
		if (map) maps.set(chunk, shift(map));
		chunk.styles = styles.filter((sheet) => !sheets.includes(sheet));
		moved.push(...own);
	}
	const kept = new Set(chunks.flatMap(({ styles }) => styles.map(({ path }) => path)));
	return moved.filter((path) => !kept.has(path));
}

/** In a `<style>`, a relative URL would start at the page. */
function toExpression(css: string, sheet: string, script: string): string {
	const way = posix.relative(posix.dirname(script), posix.dirname(sheet));
	const parts = css
		.split(RELATIVE_URL)
		.map((part, index) =>
			index % 2 === 0
				? JSON.stringify(part)
				: `new URL(${JSON.stringify(posix.join(way, part))},import.meta.url)`,
		);
	return parts.join('+');
}

/** The source map for code that starts a line later. */
function shift(map: string): string {
	return map.replace('"mappings":"', '$&;');
}
