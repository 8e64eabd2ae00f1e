// Sizes as people write them. A kilobyte is 1,000 bytes, as in a browser's network panel.

const UNITS = new Map([
	['b', 1],
	['kb', 1e3],
	['mb', 1e6],
	['kib', 2 ** 10],
	['mib', 2 ** 20],
]);

/** Without flags, since JSON Schema has none. */
export const SIZE = /^(\d+(?:\.\d+)?) ?((?:[kKM]i?)?B|[km]b)$/;

/** The bytes of a text that matches `SIZE`. */
export function parseSize(text: string): number {
	const [, number, unit = ''] = SIZE.exec(text) ?? [];
	return Math.round(Number(number) * (UNITS.get(unit.toLowerCase()) ?? NaN));
}

export function formatSize(bytes: number): string {
	if (bytes < 1000) return `${bytes} B`;
	return bytes < 999_950 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}
