import { fail } from './finding';
import { positionAt } from './json';

/**
 * The text of UTF-8 bytes, without a byte order mark. If `file` names where they come from, bytes
 * in another encoding are an error. Otherwise what cannot be read becomes U+FFFD.
 */
export function decodeText(bytes: Uint8Array, file?: string): string {
	try {
		return new TextDecoder('utf-8', { fatal: file !== undefined }).decode(bytes);
	} catch {
		const text = decodeText(bytes);
		return fail({
			code: 'invalid-encoding',
			message: 'This file is not in UTF-8, so some of its letters cannot be read.',
			remedies: ['Save it as UTF-8, not as UTF-16, "Unicode", ANSI or Latin-1.'],
			file,
			...positionAt(text, text.indexOf('\uFFFD')),
		});
	}
}
