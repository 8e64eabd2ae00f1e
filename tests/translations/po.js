import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../harness/project.js';

export const HEADER =
	'<?php\n/**\n * Plugin Name: Acme\n * Text Domain: acme\n * Domain Path: /lang\n */\n';

/** A `.po` file with these translations, whose references name a source and no built file. */
export function po(strings, more = '') {
	const entries = Object.entries(strings).map(
		([text, translation]) =>
			`#: src/parts/a.tsx:1\nmsgid ${JSON.stringify(text)}\nmsgstr ${JSON.stringify(translation)}\n`,
	);
	const header = String.raw`msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"
`;
	return [header, ...entries, more].join('\n');
}

export function jsonName(script, start = 'acme-de_DE') {
	return `${start}-${createHash('md5').update(script).digest('hex')}.json`;
}

/** The messages of each JSON file in a folder, without their header, by the file's name. */
export function readJson(folder) {
	const names = listFiles(folder).filter((name) => name.endsWith('.json'));
	return Object.fromEntries(
		names.map((name) => {
			const { messages } = JSON.parse(readFileSync(join(folder, name), 'utf8')).locale_data;
			return [name, Object.fromEntries(Object.entries(messages).filter(([key]) => key))];
		}),
	);
}
