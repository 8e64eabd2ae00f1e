import type { Finding } from '../base/finding';
import type { Host } from '../base/host';
import { basename, toPosix } from '../base/paths';

/** A header's value, and where it stands. */
export interface HeaderField {
	value: string;
	file: string;
	line: number;
}

/** What the plugin's main file, the theme's style.css or readme.txt says about the project. */
export interface Header {
	/** The files that were read, for watch mode. */
	files: string[];
	/** Any header, from the first of the files that has it. */
	field(name: string): HeaderField | undefined;
	requiresAtLeast?: HeaderField;
	textDomain?: HeaderField;
	domainPath?: HeaderField;
	/** Set if several files could be the main one, and they disagree. */
	ambiguity?: Finding;
}

/** The headers that decide something in a build. */
const USED = ['Requires at least', 'WC requires at least', 'Text Domain', 'Domain Path'];

export function readHeader(host: Host): Header {
	// Of `acme.php` and `acme-old.php`, the shorter name is more likely the one in use.
	const names = host.listFiles('.').toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
	const fieldIn = (file: string, name: string) => readField(host, file, name);

	const plugins = names.filter((file) => file.endsWith('.php') && fieldIn(file, 'Plugin Name'));
	const expected = `${basename(toPosix(host.root))}.php`;
	const named = plugins.find((file) => file.toLowerCase() === expected.toLowerCase());
	const main =
		named ??
		plugins[0] ??
		names.find((file) => file === 'style.css' && fieldIn(file, 'Theme Name'));
	const readme = names.find((file) => file.toLowerCase() === 'readme.txt');
	const files = [main, readme].filter((file) => file !== undefined);
	const field = (name: string) => files.map((file) => fieldIn(file, name)).find(Boolean);

	const differs = (name: string) =>
		new Set(plugins.map((file) => fieldIn(file, name)?.value)).size > 1;
	const disputed = named || plugins.length < 2 ? [] : USED.filter(differs);
	return {
		files,
		field,
		requiresAtLeast: field('Requires at least'),
		textDomain: main ? fieldIn(main, 'Text Domain') : undefined,
		domainPath: main ? fieldIn(main, 'Domain Path') : undefined,
		...(disputed.length > 0 && {
			ambiguity: {
				code: 'several-plugin-files',
				severity: 'warning',
				message: `${plugins.join(' and ')} each have a Plugin Name header, and they differ in "${disputed.join('" and "')}". The headers of ${main} are used.`,
				remedies: [
					'Remove the file that is not in use, or its Plugin Name header.',
					`Or name the main file after the folder: ${expected}.`,
				],
				file: main,
			},
		}),
	};
}

/** As WordPress reads it: the first line that has the name, in any case, after comment marks only. */
export function readField(host: Host, file: string, name: string): HeaderField | undefined {
	const label = `${name.toLowerCase()}:`;
	// A no-break space comes from pasting out of a web page. In Latin-1 it is read as U+FFFD.
	const lines = (host.readHead(file) ?? '')
		.replace(/^\uFEFF/, '')
		.replace(/[\p{Zs}\uFFFD]/gu, ' ')
		.split(/\r\n?|\n/);
	for (const [index, line] of lines.entries()) {
		const text = line.replace(/^[ \t]*<\?php/i, '').replace(/^[ \t/*#@]*/, '');
		if (text.slice(0, label.length).toLowerCase() !== label) continue;
		const value = text
			.slice(label.length)
			.split(/\*\/|\?>/)[0]
			?.trim();
		return value ? { value, file, line: index + 1 } : undefined;
	}
	return undefined;
}
