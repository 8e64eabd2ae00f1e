// WordPress's JSON translation files: their names, their format, and which of them are ours.
import { unminified } from '../../base/file-types';
import type { Host } from '../../base/host';
import { dirname, isInside, join, relative } from '../../base/paths';
import type { Configuration } from '../../config/configuration';
import type { Catalog } from './catalog';

/** With `register`, the folder within the output folder that has the JSON files. */
export const JSON_FOLDER = 'languages';

const OUR_START = /^\{"generator":"wp-assets","source":("(?:[^"\\]|\\.)*")/;

/** The output folder's path within the plugin or theme, as it starts a script's path: `build/`. */
export function scriptPrefix(
	outputDir: string,
	languages: string,
	{ header, host }: Configuration,
): string {
	let top = join(host.root);
	if (!header.files.some((file) => /\.(?:php|css)$/.test(file))) {
		// The main file lies elsewhere. The nearest folder that has both is taken for the plugin's.
		top = join(host.root, languages, '..');
		while (!isInside(top, outputDir) && dirname(top) !== top) top = dirname(top);
	}
	// An output folder outside the project is taken to be deployed directly under it.
	const path = relative(isInside(top, outputDir) ? top : dirname(outputDir), outputDir);
	return path && `${path}/`;
}

/** The script's path as WordPress hashes it, which is without `.min`. */
export function sourceOf(prefix: string, file: string): string {
	return join(prefix + (file.endsWith('.js') ? unminified(file) : file));
}

/** The file with the translations of the strings that have these keys. */
export function jsonContent(
	source: string,
	locale: string,
	catalog: Catalog,
	keys: string[],
): string {
	const messages = Object.create(null);
	messages[''] = { domain: 'messages', lang: locale, 'plural-forms': catalog.pluralForms };
	for (const key of keys) messages[key] = catalog.messages.get(key);
	const json = { generator: 'wp-assets', source, domain: 'messages', locale_data: { messages } };
	// WordPress prints the JSON into a script element as it is, so no text may close that.
	return `${JSON.stringify(json).replaceAll('<', '\\u003c')}\n`;
}

/** The script that a JSON file is for, if it is one that a build of ours has written. */
export function sourceIfOurs(file: string, host: Host): string | undefined {
	const quoted = OUR_START.exec(host.readHead(file) ?? '')?.[1];
	return quoted && JSON.parse(quoted);
}
