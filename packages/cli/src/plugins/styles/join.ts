import { basename, dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { display } from '../../paths';
import { OUTPUT_FOLDER, type Sheet } from './sheet';

/** The stylesheet at `path`, its RTL twins, its source map and its assets. All paths are absolute. */
export function joinSheets(
	imported: Sheet[],
	path: string,
	outputDir: string,
	twins = [rtlPathOf(path)],
): OutputFile[] {
	const withComposed = (sheet: Sheet): Sheet[] => [...sheet.composed.flatMap(withComposed), sheet];
	const sheets = [
		...new Map(imported.flatMap(withComposed).map((sheet) => [sheet.file, sheet])).values(),
	];
	const remoteImports = [...new Set(sheets.flatMap((sheet) => sheet.remoteImports))];

	const fileAt = (at: string, side: 'css' | 'rtl', footer = ''): OutputFile => {
		const toOutput = `${display(dirname(at), outputDir)}/`.replace(/^\.\/$/, '');
		const parts = [...remoteImports, ...sheets.map((sheet) => sheet[side])];
		const text = parts.map((css) => css && `${css.replaceAll(OUTPUT_FOLDER, toOutput)}\n`).join('');
		return { path: at, content: text + footer };
	};
	const map = joinMaps(sheets, remoteImports.length, dirname(path));
	const mapComment = map
		? `/*# sourceMappingURL=${encodeURIComponent(basename(path))}.map */\n`
		: '';

	return [
		fileAt(path, 'css', mapComment),
		...twins.map((twin) => fileAt(twin, 'rtl')),
		...(map ? [{ path: `${path}.map`, content: map }] : []),
		...sheets.flatMap(({ assets }) =>
			assets.map((asset) => ({ path: resolve(outputDir, asset.path), content: asset.content })),
		),
	];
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
