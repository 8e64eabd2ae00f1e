// A section for each entry: its treemaps, its packages and its handles.
import type { BundledPackage, EntryContents } from '@wp-assets/core';
import { describeReleases, fromPackageName } from '@wp-assets/core/internal';
import type { EntrySummary, Summary } from '../summary';
import { count, size } from '../units';
import { type Html, markup } from './html';
import { anchorOf, heaviestFirst, label } from './labels';
import { type Load, toGroups } from './tiles';
import { treemap } from './treemap';

const OPEN_SECTIONS = 3;
const MOST_IMPORTERS = 3;
const MOST_NAMES = 12;

export function entrySections(summary: Summary): Html {
	const isWeighed = summary.entries.some(({ contents }) => contents);
	const legend = markup`<p class="quiet">An area is a share of the gzipped size. Point at one for its name and size.</p>
		<ul class="legend"><li class="project">Your code</li><li class="package">A package</li><li class="advised">A package under “What to do”</li><li class="overhead">The bundler's code</li></ul>`;
	const unknown = markup`<p class="quiet">A built folder does not tell which sources are in its files.</p>`;
	return markup`
		<h2>What is in each entry</h2>
		${isWeighed ? legend : unknown}
		${heaviestFirst(summary).map((entry, index) => section(entry, index < OPEN_SECTIONS, summary))}`;
}

function section(entry: EntrySummary, isOpen: boolean, summary: Summary): Html {
	const { name, contents, gzipBytes, budgetGzipBytes: budget, isFrontEnd } = entry;
	const advised = new Set(
		summary.advice?.flatMap(({ entries, subject }) => (entries.includes(name) ? subject : [])),
	);
	const facts = [
		size(gzipBytes) + (budget === undefined ? '' : ` of a budget of ${size(budget)}`),
		...(contents?.lazyBytes ? [`${size(contents.lazyGzipBytes)} lazy`] : []),
		...(contents?.packages.length ? [count(contents.packages.length, 'package')] : []),
		count(entry.dependencies.length, 'handle'),
		...(isFrontEnd ? ['front end'] : []),
	];
	// A link to something inside a closed <details> opens it.
	return markup`<details class="entry"${isOpen && markup` open`}>
		<summary><b>${label(entry)}</b> <small class="${gzipBytes > (budget ?? Infinity) && 'over'}">${facts.join(' · ')}</small></summary>
		<div id="${anchorOf(entry, summary)}">
			${contents && [maps(contents, advised), packageTable(contents.packages)]}
			${handleTable(entry)}
		</div>
	</details>`;
}

function maps(contents: EntryContents, advised: Set<string>): Html[] {
	const { bytes, gzipBytes, lazyBytes, lazyGzipBytes } = contents;
	const figure = (load: Load, caption: string) =>
		markup`<figure><figcaption>${caption}</figcaption>${treemap(toGroups(contents, load, advised), contents[load] < Math.max(gzipBytes, lazyGzipBytes))}</figure>`;
	const sizes = (gzipped: number, plain: number) => `${size(gzipped)} (${size(plain)} before gzip)`;
	return [
		...(bytes > 0 ? [figure('gzipBytes', `First load: ${sizes(gzipBytes, bytes)}`)] : []),
		...(lazyBytes > 0
			? [figure('lazyGzipBytes', `Lazy chunks: ${sizes(lazyGzipBytes, lazyBytes)}`)]
			: []),
	];
}

function packageTable(packages: BundledPackage[]): Html | false {
	const cell = (bytes: number) => markup`<td class="number">${bytes > 0 ? size(bytes) : '–'}</td>`;
	const rows = packages.map(
		({ name, version, gzipBytes, lazyGzipBytes, importers }) => markup`<tr>
			<th scope="row">${name} <small>${version}</small></th>
			${cell(gzipBytes)}${cell(lazyGzipBytes)}
			<td><code>${some(importers.map(fromPackageName), MOST_IMPORTERS)}</code></td>
		</tr>`,
	);
	const head = markup`<th>Package</th><th class="number">First load</th><th class="number">Lazy</th><th>Imported by</th>`;
	return rows.length > 0 && table('packages', count(rows.length, 'package'), head, rows);
}

function handleTable({ dependencies }: EntrySummary): Html {
	const rows = dependencies.map(
		({ id, names, importers, missingOn, host }) => markup`<tr>
			<th scope="row"><code>${id}</code></th>
			<td>${some(names, MOST_NAMES)}</td>
			<td><code>${some(importers.map(fromPackageName), MOST_IMPORTERS)}</code></td>
			<td>${describeReleases(missingOn, host)}</td>
		</tr>`,
	);
	const head = markup`<th>Handle</th><th>Names</th><th>Imported by</th><th>Missing on</th>`;
	return rows.length > 0
		? table('handles', count(rows.length, 'handle'), head, rows)
		: markup`<p class="quiet">It needs nothing from WordPress.</p>`;
}

/** A long table starts closed, so that it does not push the next entry away. */
function table(kind: string, title: string, head: Html, rows: Html[]): Html {
	return markup`<details class="more"${rows.length <= 5 && markup` open`}><summary>${title}</summary>
		<div class="wide"><table class="${kind}"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table></div>
	</details>`;
}

/** The rest are in the tooltip. */
function some(items: string[], most: number): Html {
	if (items.length <= most + 1) return markup`${items.join(', ')}`;
	const rest = items.slice(most);
	return markup`${items.slice(0, most).join(', ')} <abbr title="${rest.join('\n')}">and ${rest.length} more</abbr>`;
}
