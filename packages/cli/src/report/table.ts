import type { EntrySummary, Summary } from './summary';
import { type Paint, printable } from './terminal';
import { count, size } from './units';

const MOST_ROWS = 30;
const HEADINGS = ['Entry', 'Size', 'WP weight', 'Oldest WP', 'Handles'];
const NUMERIC = new Set(['Size', 'WP weight']);

interface TableOptions {
	all: boolean;
	/** The terminal's, if there is one. */
	width: number | undefined;
	paint: Paint;
}

export function table(summary: Summary, { all, width = Infinity, paint }: TableOptions): string[] {
	const { entries, hosts = [] } = summary;
	const plugins = hosts.filter(({ name }) => name !== 'WordPress');
	const measuredOn = [summary.measuredOn, ...plugins.map((one) => `${one.name} ${one.measuredOn}`)];
	const largest = new Set(entries.toSorted((a, b) => b.bytes - a.bytes).slice(0, MOST_ROWS));
	const shown = entries.filter((entry) => all || largest.has(entry));
	const rows = shown.map((entry) => cells(entry, summary));
	const widths = HEADINGS.map((heading, column) =>
		rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), heading.length),
	);
	const line = (row: string[]) =>
		row
			.map((cell, column) =>
				cell[NUMERIC.has(HEADINGS[column] ?? '') ? 'padStart' : 'padEnd'](widths[column] ?? 0),
			)
			.join('  ');

	const hidden = entries.length - shown.length;
	return [
		paint('bold', line(HEADINGS).trimEnd()),
		...shown.map((entry, index) => {
			const start = `${line(rows[index] ?? [])}  `;
			return (start + handles(entry, width - start.length)).trimEnd();
		}),
		...(hidden > 0
			? [`and ${count(hidden, 'smaller entry', 'smaller entries')}, which --all lists`]
			: []),
		paint(
			'dim',
			`Sizes are gzipped. WP weight is what the handles load on WordPress ${measuredOn.join(' and ')}.`,
		),
	];
}

function cells(entry: EntrySummary, { releases }: Summary): string[] {
	const { name, kind, gzipBytes, wordpressGzipBytes, oldestWordPress, runsOn } = entry;
	const last = runsOn.at(-1);
	return [
		printable(kind === 'script' ? name : `${name} (${kind})`),
		gzipBytes > 0 ? size(gzipBytes) : '-',
		wordpressGzipBytes > 0 ? size(wordpressGzipBytes) : '-',
		oldestWordPress ? `${oldestWordPress}${last === releases.at(-1) ? '' : ` to ${last}`}` : 'none',
	];
}

/** As many as there is room for, and at least one. */
function handles({ dependencies }: EntrySummary, room: number): string {
	const ids = dependencies.map(({ id }) => printable(id));
	const list = (length: number) =>
		ids.slice(0, length).join(', ') + (length < ids.length ? ` +${ids.length - length}` : '');
	let length = ids.length;
	while (length > 1 && list(length).length > room) length--;
	return list(length) || '-';
}
