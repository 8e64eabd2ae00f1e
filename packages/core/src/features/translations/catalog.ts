import type { Host } from '../../base/host';
import { positionAt } from '../../base/json';
import { join } from '../../base/paths';
import { checkSyntax, refusePo } from './po-syntax';

/** What a `.po` file translates. */
export interface Catalog {
	/** The `X-Domain` header, which make-pot writes. */
	domain?: string;
	pluralForms: string;
	/** By `catalogKey`, a message's translation, or one for each plural form. */
	messages: Map<string, string[]>;
}

const ENGLISH_PLURALS = 'nplurals=2; plural=(n != 1);';

/** By path. Watch mode opens a project for each rebuild, and most leave the `.po` files alone. */
const cache = new Map<string, { hash: string; catalog: Catalog }>();

/** How `@wordpress/i18n` looks a message up. */
export function catalogKey(text: string, context?: string | null): string {
	return context ? `${context}\u0004${text}` : text;
}

/** Throws if the file is broken. */
export function readCatalog(file: string, host: Host): Catalog {
	const bytes = host.readBytes(file) ?? new Uint8Array();
	const path = join(host.root, file);
	const hash = host.hash([bytes]);
	const known = cache.get(path);
	if (known?.hash === hash) return known.catalog;
	const catalog = parseCatalog(decode(bytes, file), file);
	cache.set(path, { hash, catalog });
	return catalog;
}

function parseCatalog(text: string, file: string): Catalog {
	const po: typeof import('pofile-ts') = require('pofile-ts');
	const lines = checkSyntax(text, file);
	const header = lines.header.map(po.extractString).join('');
	const field = (name: string) => new RegExp(`^${name}:(.*)`, 'im').exec(header)?.[1]?.trim();
	// A file that was copied from a template still says `plural=EXPRESSION`.
	const [, count, rule] =
		/^nplurals=(\d+);plural=([n\d%=!<>&|?:()+*/-]+)(?:;|$)/.exec(
			field('Plural-Forms')?.replace(/\s/g, '') ?? '',
		) ?? [];

	const parsed = po.createPoFile();
	po.parseItems(lines.messages, parsed, count);
	const messages = new Map<string, string[]>();
	parsed.items.forEach(({ msgid, msgctxt, msgstr, flags }, index) => {
		if (flags.fuzzy || !msgstr.some(Boolean)) return;
		if (!rule && msgstr.length > 2) {
			const problem = `this entry has ${msgstr.length} forms, and no Plural-Forms header says when each is used`;
			refusePo(
				file,
				positionAt(text, lines.starts[index] ?? 0).line,
				problem,
				"Add the language's Plural-Forms header.",
			);
		}
		// The library's array has spare room, which would be most of what the cache holds.
		messages.set(catalogKey(msgid, msgctxt), msgstr.slice());
	});
	return {
		domain: field('X-Domain'),
		pluralForms: rule ? `nplurals=${count}; plural=${rule};` : ENGLISH_PLURALS,
		messages,
	};
}

/** A `.po` file names its own encoding in its header. */
function decode(bytes: Uint8Array, file: string): string {
	const head = new TextDecoder().decode(bytes.subarray(0, 8192));
	const charset = /^"Content-Type:.*charset=(?!CHARSET)([\w-]+)/im.exec(head)?.[1] ?? 'UTF-8';
	try {
		return new TextDecoder(charset, { fatal: true }).decode(bytes);
	} catch {
		const lines = new TextDecoder().decode(bytes).split('\n');
		const line = lines.findIndex((one) => one.includes('\uFFFD')) + 1 || 1;
		const remedy = 'Save it as UTF-8, and say charset=UTF-8 in its Content-Type header.';
		return refusePo(file, line, `it cannot be read as ${charset}`, remedy);
	}
}
