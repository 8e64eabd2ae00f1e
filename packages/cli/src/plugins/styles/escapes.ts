/** A name or a string without CSS's backslash escapes. */
export function unescapeCss(text: string): string {
	return text.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gis, (_, hex: string | undefined, char: string) =>
		hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : char,
	);
}

/** A URL's path as a file's. A `%` that starts no escape is the file's own. */
export function decodeUrl(path: string): string {
	try {
		return decodeURIComponent(path);
	} catch {
		return path;
	}
}
