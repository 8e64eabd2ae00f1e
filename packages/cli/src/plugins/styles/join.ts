import { basename, dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { display } from '../../paths';
import { OUTPUT_FOLDER, type Sheet } from './sheet';

/** The stylesheet at `path`, its RTL twin, its source map and its assets. All paths are absolute. */
export function joinSheets(imported: Sheet[], path: string, outputDir: string): OutputFile[] {
	const withComposed = (sheet: Sheet): Sheet[] => [...sheet.composed.flatMap(withComposed), sheet];
	const sheets = [
		...new Map(imported.flatMap(withComposed).map((sheet) => [sheet.file, sheet])).values(),
	];
	const remoteImports = [...new Set(sheets.flatMap((sheet) => sheet.remoteImports))];
	const toOutput = display(dirname(path), outputDir);

	const text = (side: 'css' | 'rtl') =>
		[...remoteImports, ...sheets.map((sheet) => sheet[side] ?? '')]
			.map(
				(css) =>
					css && `${css.replaceAll(OUTPUT_FOLDER, toOutput === '.' ? '' : `${toOutput}/`)}\n`,
			)
			.join('');
	const hasRtl = sheets.some(({ rtl }) => rtl !== undefined);
	const map = joinMaps(sheets, remoteImports.length, dirname(path));
	const mapComment = map
		? `/*# sourceMappingURL=${encodeURIComponent(basename(path))}.map */\n`
		: '';

	return [
		{ path, content: text('css') + mapComment },
		...(hasRtl ? [{ path: rtlPathOf(path), content: text('rtl') }] : []),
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
