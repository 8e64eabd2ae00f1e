import { basename, dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { display } from '../../paths';
import { OUTPUT_FOLDER, type Sheet } from './sheet';

/** The stylesheet at `path`, its RTL twins, its source map and its assets. All paths are absolute. */
export function joinSheets(
	imported: Sheet[],
	path: string,
	outputDir: string,
	twins: string[],
): OutputFile[] {
	const sheets = inOrder(imported);
	const fileAt = (at: string, side: 'css' | 'rtl', footer = ''): OutputFile => {
		const toOutput = `${display(dirname(at), outputDir)}/`.replace(/^\.\/$/, '');
		return {
			path: at,
			content: textOf(sheets, side).replaceAll(OUTPUT_FOLDER, () => toOutput) + footer,
		};
	};
	const map = joinMaps(sheets, remoteImportsOf(sheets).length, dirname(path));
	const mapComment = map
		? `/*# sourceMappingURL=${encodeURIComponent(basename(path))}.map */\n`
		: '';

	return [
		fileAt(path, 'css', mapComment),
		...twins.map((twin) => fileAt(twin, 'rtl')),
		...(map ? [{ path: `${path}.map`, content: map }] : []),
		...assetsOf(sheets, outputDir),
	];
}

/** Each sheet once, after the CSS modules that it composes from. */
export function inOrder(sheets: Sheet[]): Sheet[] {
	const all = sheets.flatMap((sheet) => [...inOrder(sheet.composed), sheet]);
	return [...new Map(all.map((sheet) => [sheet.file, sheet])).values()];
}

/** The sheets' CSS, in which `OUTPUT_FOLDER` has yet to be replaced. */
export function textOf(sheets: Sheet[], side: 'css' | 'rtl'): string {
	const parts = [...remoteImportsOf(sheets), ...sheets.map((sheet) => sheet[side])];
	return parts.map((css) => css && `${css}\n`).join('');
}

export function assetsOf(sheets: Sheet[], outputDir: string): OutputFile[] {
	return sheets
		.flatMap(({ assets }) => assets)
		.map(({ path, content }) => ({ path: resolve(outputDir, path), content }));
}

function remoteImportsOf(sheets: Sheet[]): string[] {
	return [...new Set(sheets.flatMap((sheet) => sheet.remoteImports))];
}

export function rtlPathOf(path: string): string {
	return path.replace(/\.css$/, '-rtl.css');
}

/** An index map, which holds each sheet's own map and the line where that sheet starts. */
function joinMaps(sheets: Sheet[], firstLine: number, folder: string): string | undefined {
	if (!sheets.some(({ map }) => map)) return undefined;
	let line = firstLine;
	const sections = sheets.flatMap(({ css, map }) => {
		if (!css) return [];
		const offset = { line, column: 0 };
		line += css.split('\n').length;
		return map
			? { offset, map: { ...map, sources: map.sources.map((source) => display(folder, source)) } }
			: [];
	});
	return JSON.stringify({ version: 3, sections });
}
