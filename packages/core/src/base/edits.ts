import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type MagicString from 'magic-string';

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
	/^(\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)([\w+/=]+)(\s*)$/;

/** Applies edits, and moves the source map's positions along with the code. */
export function applyEdits({ code, mappings }: Code, edits: Edit[]): Code {
	// Loaded here because most builds edit nothing.
	const Text: typeof MagicString = require('magic-string');
	const text = new Text(code);
	for (const { start, end, text: next } of edits.toSorted(
		(a, b) => a.start - b.start || a.end - b.end,
	)) {
		if (start === end) text.appendLeft(start, next);
		else if (next) text.update(start, end, next);
		else text.remove(start, end);
	}
	const edited = { code: withInlineMap(text) };
	return mappings === undefined ? edited : { ...edited, mappings: remap(mappings, text) };
}

function withInlineMap(text: MagicString): string {
	const code = text.toString();
	const at = code.lastIndexOf('//# sourceMappingURL=data:');
	const [, lead, base64 = '', tail] = (at >= 0 && INLINE_MAP.exec(code.slice(at))) || [];
	if (lead === undefined) return code;
	// The JSON is left as bytes: `mappings` is ASCII, and nothing else in it changes.
	const json = atob(base64).replace(/(?<="mappings": ?")[^"]*/, (old) => remap(old, text));
	return code.slice(0, at) + lead + btoa(json) + tail;
}

/** The mappings of the edited text, from those of its original. */
function remap(mappings: string, text: MagicString): string {
	const codec: typeof import('@jridgewell/sourcemap-codec') = require('@jridgewell/sourcemap-codec');
	const lineStarts = [0, ...Array.from(text.original.matchAll(/\n/g), ({ index }) => index + 1)];
	const segmentAt = new Map<number, SourceMapSegment>();
	codec.decode(mappings).forEach((segments, line) => {
		for (const segment of segments) segmentAt.set((lineStarts[line] ?? NaN) + segment[0], segment);
	});
	for (const offset of segmentAt.keys()) if (offset >= 0) text.addSourcemapLocation(offset);

	const moved = text.generateDecodedMap().mappings.map((segments) =>
		segments.flatMap(([column, , line = 0, oldColumn = 0]) => {
			const old = segmentAt.get((lineStarts[line] ?? 0) + oldColumn);
			return old ? [old.with(0, column) as SourceMapSegment] : [];
		}),
	);
	return codec.encode(moved);
}
