import type { Host } from '../base/host';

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
	requiresAtLeast?: HeaderField;
	textDomain?: HeaderField;
	domainPath?: HeaderField;
}

export function readHeader(host: Host): Header {
	const names = host.listFiles('.').toSorted();
	const field = (file: string, name: string) => readField(host.readHead(file) ?? '', name, file);

	const main =
		names.find((file) => file.endsWith('.php') && field(file, 'Plugin Name')) ??
		names.find((file) => file === 'style.css' && field(file, 'Theme Name'));
	const readme = names.find((file) => file.toLowerCase() === 'readme.txt');
	const files = [main, readme].filter((file) => file !== undefined);

	return {
		files,
		requiresAtLeast: files.map((file) => field(file, 'Requires at least')).find(Boolean),
		textDomain: main ? field(main, 'Text Domain') : undefined,
		domainPath: main ? field(main, 'Domain Path') : undefined,
	};
}

/** As WordPress reads it: the first line that has the name, in any case, after comment marks only. */
function readField(head: string, name: string, file: string): HeaderField | undefined {
	const label = `${name.toLowerCase()}:`;
	// A no-break space comes from pasting out of a web page. In Latin-1 it is read as U+FFFD.
	const lines = head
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
