import type { EntrySummary, Summary } from '../summary';
import { count, size } from '../units';
import { firstOf, type Html, markup } from './html';
import { heaviestFirst, linkTo } from './labels';

const MOST_ROWS = 12;

/** Each column has its own scale: on one, an entry's own kilobyte would vanish beside the editor. */
export function weightChart(summary: Summary): Html {
	const { entries, measuredOn } = summary;
	const meter = (tone: string, bytesOf: (entry: EntrySummary) => number) => {
		const most = entries.reduce((bytes, entry) => Math.max(bytes, bytesOf(entry)), 1);
		return (entry: EntrySummary) => {
			const bytes = bytesOf(entry);
			return markup`<div role="cell" class="meter ${tone}"><span>${bytes > 0 ? size(bytes) : '–'}</span><div>${bytes > 0 && markup`<i style="width: ${((100 * bytes) / most).toFixed(1)}%"></i>`}</div></div>`;
		};
	};
	const own = meter('own', ({ gzipBytes }) => gzipBytes);
	const wordpress = meter('wordpress', ({ wordpressGzipBytes }) => wordpressGzipBytes);
	const rows = heaviestFirst(summary).map(
		(entry) =>
			markup`<div role="row"><div role="rowheader">${linkTo(entry, summary)}</div>${own(entry)}${wordpress(entry)}</div>`,
	);
	return markup`
		<h2>Weight</h2>
		<p class="quiet">Gzipped, heaviest first, each column on its own scale. A page loads each of WordPress's scripts once, and the editor has most of them already.</p>
		<div class="weights" role="table">
			<div role="row"><div role="columnheader">Entry</div><div role="columnheader">Its first load</div><div role="columnheader">What it makes WordPress ${measuredOn} load</div></div>
			${firstOf(rows, MOST_ROWS, (more) => count(more, 'smaller entry', 'smaller entries'))}
		</div>`;
}
