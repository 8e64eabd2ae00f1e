import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { isInstalled, readText } from '@wp-assets/core/internal';
import { display } from '../../paths';
import type { SheetContext } from './context';

const CHARSET_RULE = /^\s*@charset\s+["']([^"']*)["'];?/i;

/** A stylesheet's text, without its byte order mark and `@charset`: the output is always UTF-8. */
export function readStylesheet(file: string, context: SheetContext): string {
	context.trace.files.add(file);
	const read = readText(file, display(context.root, file)) ?? '';
	// Valid UTF-8 is that whatever `@charset` says: editors convert a file and leave the old rule in it.
	const text = read.includes('\uFFFD') ? (decodeLegacy(file, context) ?? read) : read;
	return text.replace(/^\uFEFF+/, '').replace(CHARSET_RULE, withoutText);
}

/** Keeps the line breaks, and so the line numbers. */
function withoutText(text: string): string {
	return text.replace(/.+/g, '');
}

/** `undefined` if the file is Unicode after all. */
function decodeLegacy(file: string, context: SheetContext): string | undefined {
	const bytes = readFileSync(file);
	if (isUtf8(bytes) || /^(?:fffe|feff)/.test(bytes.toString('hex', 0, 2))) return undefined;
	const decoder = new TextDecoder(declaredEncoding(bytes) ?? assumeLatin1(bytes, file, context));
	// Without `stream`, some releases of Node lose Windows-1252's curly quotes and euro sign.
	return decoder.decode(withoutBom(bytes), { stream: true }) + decoder.decode();
}

function withoutBom(bytes: Buffer): Buffer {
	return bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
}

function declaredEncoding(bytes: Buffer): string | undefined {
	const [, label = 'utf-8'] = CHARSET_RULE.exec(bytes.toString('latin1', 0, 1024)) ?? [];
	try {
		const { encoding } = new TextDecoder(label);
		return encoding.startsWith('utf-') ? undefined : encoding;
	} catch {
		return undefined;
	}
}

function assumeLatin1(bytes: Buffer, file: string, { root, trace }: SheetContext): string {
	const text = bytes.toString('latin1');
	// Nobody can fix an author's name in a package's comment, and no page shows it.
	const shown = isInstalled(file) ? text.replace(/\/\*.*?\*\//gs, withoutText) : text;
	const line = shown.split('\n').findIndex((part) => !isUtf8(Buffer.from(part, 'latin1'))) + 1;
	if (line > 0) {
		trace.warnings.push({
			code: 'invalid-encoding',
			severity: 'warning',
			message: 'This line is not UTF-8, so the file was read as Windows-1252 (Latin-1).',
			remedies: ['Save the file as UTF-8, or start it with a rule such as @charset "iso-8859-1";'],
			file: display(root, file),
			line,
		});
	}
	return 'windows-1252';
}
