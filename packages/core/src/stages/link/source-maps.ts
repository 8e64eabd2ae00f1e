import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { basename, dirname, join, relative } from '../../base/paths';
import { decodeText } from '../../base/text';
import type { OutputFile } from '../../model/chunk-graph';

export interface SourceMap {
	sources: string[];
	sourcesContent?: (string | null)[];
	sourceRoot?: string;
	names?: string[];
	mappings: string;
}

/** A stretch of a linked file. Its map's sources start at the folder of `path`. */
export interface Piece {
	code: string;
	map?: SourceMap;
	path?: string;
}

/** How a bundler has attached a map: by a comment that names its file, in the comment, or not at all. */
export type MapStyle = 'linked' | 'inline' | 'hidden';

const COMMENT = /\n\/\/# sourceMappingURL=(\S*)\s*$/;

/** A chunk's code without its map's comment, and that map. */
export function takeMap(code: string, mapFile: string | undefined): Piece & { style?: MapStyle } {
	const at = code.lastIndexOf('\n//# sourceMappingURL=');
	const url = at < 0 ? undefined : COMMENT.exec(code.slice(at))?.[1];
	const inline = url?.startsWith('data:') ? fromBase64(url.slice(url.indexOf(',') + 1)) : undefined;
	const text = inline ?? mapFile;
	if (text === undefined) return { code };
	const style = inline ? 'inline' : url ? 'linked' : 'hidden';
	return { code: url ? code.slice(0, at) : code, map: JSON.parse(text) as SourceMap, style };
}

/** The file at `path` that these pieces make, and its map's file if it has one. */
export function joinPieces(
	pieces: Piece[],
	path: string,
	style: MapStyle | undefined,
): [OutputFile, ...OutputFile[]] {
	const code = `${pieces.map((piece) => piece.code).join('')}\n`;
	if (!style) return [{ path, content: code }];
	const map = JSON.stringify({ version: 3, ...joinMaps(pieces, dirname(path)) });
	const url =
		style === 'inline'
			? `data:application/json;base64,${toBase64(map)}`
			: `${encodeURIComponent(basename(path))}.map`;
	const script = {
		path,
		content: style === 'hidden' ? code : `${code}//# sourceMappingURL=${url}\n`,
	};
	return style === 'inline' ? [script] : [script, { path: `${path}.map`, content: map }];
}

function joinMaps(pieces: Piece[], folder: string): SourceMap {
	const codec: typeof import('@jridgewell/sourcemap-codec') = require('@jridgewell/sourcemap-codec');
	const joined = {
		sources: [] as string[],
		sourcesContent: [] as (string | null)[],
		names: [] as string[],
	};
	const lines: SourceMapSegment[][] = [];
	let [line, column] = [0, 0];
	for (const { code, map, path = '' } of pieces) {
		for (const [index, segments] of codec.decode(map?.mappings ?? '').entries()) {
			for (const segment of segments) {
				if (index === 0) segment[0] += column;
				if (segment.length !== 1) segment[1] += joined.sources.length;
				if (segment.length === 5) segment[4] += joined.names.length;
				(lines[line + index] ??= []).push(segment);
			}
		}
		for (const [index, source] of (map?.sources ?? []).entries()) {
			const isRelative = !map?.sourceRoot && !/^(?:[\w+.-]+:|\/)/.test(source);
			joined.sources.push(isRelative ? rebase(source, dirname(path), folder) : source);
			joined.sourcesContent.push(map?.sourcesContent?.[index] ?? null);
		}
		joined.names = joined.names.concat(map?.names ?? []);

		const rows = code.split('\n');
		line += rows.length - 1;
		column = (rows.length > 1 ? 0 : column) + (rows.at(-1)?.length ?? 0);
	}
	const sourceRoot = pieces.find(({ map }) => map)?.map?.sourceRoot;
	return {
		...joined,
		sourceRoot,
		mappings: codec.encode(Array.from(lines, (segments) => segments ?? [])),
	};
}

/** Both folders start at the output folder. */
function rebase(source: string, from: string, to: string): string {
	return join(relative(to, from), source);
}

function fromBase64(text: string): string {
	return decodeText(Uint8Array.from(atob(text), (character) => character.charCodeAt(0)));
}

function toBase64(text: string): string {
	return btoa(
		Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''),
	);
}
