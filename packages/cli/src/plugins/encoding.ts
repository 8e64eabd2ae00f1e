// esbuild reads only UTF-8. Windows tools also save UTF-16, and older editors Latin-1.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import type { Finding } from '@wp-assets/core';
import { parse } from '@wp-assets/core/internal';
import { display } from '../paths';

/** What esbuild leaves of a byte that is not UTF-8: in a string, and in a regular expression. */
export const BAD_BYTE_TRACES = ['\\uFFFD', '\uFFFD'];

const UTF8_OR_STRAY =
	/([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})|[\x80-\xFF]/g;

export interface SourceText {
	text: string;
	/** Whether esbuild would read something else. */
	isDecoded: boolean;
	findings: Finding[];
}

export function readSource(path: string, root: string): SourceText {
	const bytes = readFileSync(path);
	if (isUtf16(bytes)) {
		const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-16be').decode(bytes);
		return { text, isDecoded: true, findings: [] };
	}
	if (isUtf8(bytes)) return { text: bytes.toString(), isDecoded: false, findings: [] };

	const legacy = new TextDecoder('windows-1252');
	const strays: number[] = [];
	let shortened = 0;
	const text = bytes
		.toString('latin1')
		.replace(UTF8_OR_STRAY, (found, sequence: string | undefined, at: number) => {
			if (!sequence) strays.push(at - shortened);
			const raw = Buffer.from(found, 'latin1');
			// Without `stream`, some releases of Node lose Windows-1252's curly quotes and euro sign.
			const decoded = sequence ? raw.toString() : legacy.decode(raw, { stream: true });
			shortened += found.length - decoded.length;
			return decoded;
		});

	// An author's name in a comment harms nobody.
	const comments = /\.[cm]?[jt]sx?$/.test(path) ? (parse(text, path)?.comments ?? []) : [];
	const first = strays.find(
		(at) => !comments.some(({ start = 0, end = 0 }) => start <= at && at < end),
	);
	if (first === undefined) return { text, isDecoded: false, findings: [] };
	const finding: Finding = {
		code: 'invalid-encoding',
		severity: 'warning',
		message: `This file is not UTF-8. It was read as Windows-1252, which gives "${text[first]}" here.`,
		remedies: ['Save it as UTF-8.'],
		file: display(root, path),
		line: text.slice(0, first).split('\n').length,
	};
	return { text, isDecoded: true, findings: [finding] };
}

export function isUtf16([first, second]: Uint8Array): boolean {
	return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}
