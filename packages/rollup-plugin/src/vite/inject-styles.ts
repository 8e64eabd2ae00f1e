// In `iife` Vite puts a chunk's CSS into its script. A linked output is rendered as `es`, where it does not.
import { posix } from 'node:path';
import type { Chunk, ChunkGraph } from '@wp-assets/core';
import { fail, isStylePath, textOf } from '@wp-assets/core/adapter';
import type { ViteChunk } from '../build';
import type { OutputPlan } from '../output';
import { isWrapped } from '../quirks/formats';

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

/** For the option `rtl`: a stylesheet that Vite has put into a script can have no twin. */
export function refuseInjectedStyles(
	{ chunks }: ChunkGraph,
	{ format, isLinked }: OutputPlan,
): void {
	const holdsStyles = ({ styles, modules }: Chunk) =>
		styles.length === 0 && modules.some((id) => isStylePath(id) && !id.includes('?'));
	if (isLinked || !isWrapped(format) || !chunks.some(holdsStyles)) return;
	fail({
		code: 'invalid-option',
		message: 'The option rtl needs stylesheets as files, and Vite has put them into the script.',
		remedies: ['Set build.cssCodeSplit to false.'],
	});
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
