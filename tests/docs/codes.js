import { readFileSync } from 'node:fs';

/** The severity of each finding code, as docs/messages.md gives it. A row may hold several codes. */
export function documentedCodes() {
	const page = readFileSync(new URL('../../docs/messages.md', import.meta.url), 'utf8');
	const rows = [...page.matchAll(/^\| (`[^|]+)\| (error|warning|by release)/gm)];
	return Object.fromEntries(
		rows.flatMap(([, codes, severity]) => codes.match(/[a-z-]+/g).map((code) => [code, severity])),
	);
}
