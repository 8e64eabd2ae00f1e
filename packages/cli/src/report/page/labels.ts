// How the page names an entry, and leads to its section.
import type { EntrySummary, Summary } from '../summary';
import { type Html, markup } from './html';

export function label({ name, kind }: EntrySummary): Html {
	return markup`${name}${kind !== 'script' && markup` <small>${kind}</small>`}`;
}

/** By number, since a name may hold anything and need not be unique. */
export function anchorOf(entry: EntrySummary, { entries }: Summary): string {
	return `entry-${entries.indexOf(entry)}`;
}

export function linkTo(entry: EntrySummary, summary: Summary): Html {
	return markup`<a href="#${anchorOf(entry, summary)}">${label(entry)}</a>`;
}

export function heaviestFirst({ entries }: Summary): EntrySummary[] {
	return entries.toSorted((a, b) => b.gzipBytes - a.gzipBytes);
}
