import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';

/** Replaces the text from `start` to `end`. Edits do not overlap. */
export interface Edit {
	start: number;
	end: number;
	text: string;
}

/** A script, and the `mappings` of its source map if it has one in a file. */
export interface Code {
	code: string;
	mappings?: string;
}

const INLINE_MAP =
	/(\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)([\w+/=]+)(\s*)$/;

/** Applies edits, and moves the source map's positions along with the code. */
export function applyEdits({ code, mappings }: Code, unsorted: Edit[]): Code {
	const edits = unsorted.toSorted((a, b) => a.start - b.start || a.end - b.end);
	let edited = '';
	let done = 0;
	for (const { start, end, text } of edits) {
		edited += code.slice(done, start) + text;
		done = end;
	}
	edited += code.slice(done);

	const move = (encoded: string) => moveMappings(encoded, code, edited, edits);
	// The JSON is left as bytes: `mappings` is ASCII, and nothing else in it changes.
	const withMap = edited.replace(INLINE_MAP, (_, lead: string, base64: string, tail: string) => {
		const map = JSON.parse(atob(base64)) as { mappings: string };
		return lead + btoa(JSON.stringify({ ...map, mappings: move(map.mappings) })) + tail;
	});
	return mappings === undefined ? { code: withMap } : { code: withMap, mappings: move(mappings) };
}

function moveMappings(mappings: string, before: string, after: string, edits: Edit[]): string {
	const codec: typeof import('@jridgewell/sourcemap-codec') = require('@jridgewell/sourcemap-codec');
	const oldLines = lineStarts(before);
	const newLines = lineStarts(after);
	const moved: SourceMapSegment[][] = newLines.map(() => []);

	// Segments and edits are both in order, so one pass serves.
	let next = 0;
	let shift = 0;
	let line = 0;
	codec.decode(mappings).forEach((segments, oldLine) => {
		for (const segment of segments) {
			const offset = (oldLines[oldLine] ?? before.length) + segment[0];
			for (let edit = edits[next]; edit && edit.end <= offset; edit = edits[++next]) {
				shift += edit.text.length - (edit.end - edit.start);
			}
			const position = Math.min(offset, edits[next]?.start ?? offset) + shift;
			while ((newLines[line + 1] ?? Infinity) <= position) line++;
			segment[0] = position - (newLines[line] ?? 0);
			moved[line]?.push(segment);
		}
	});
	return codec.encode(moved);
}

function lineStarts(text: string): number[] {
	return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}
