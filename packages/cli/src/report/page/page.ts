// One file with no script and nothing to fetch, so that it can be mailed or kept by CI.
import type { Finding } from '@wp-assets/core';
import { compareReleases, describeReleases } from '@wp-assets/core/internal';
import type { EntrySummary, Summary } from '../summary';
import { count, size } from '../units';
import { type Html, markup } from './html';
import { STYLE } from './style';

/** Also tells an earlier report from a page of the user's. */
export const REPORT_TITLE = ': wp-assets report';

export function reportPage(name: string, summary: Summary): string {
	const { entries, findings } = summary;
	return markup`<!doctype html>
		<html lang="en">
		<meta charset="utf-8">
		<meta name="viewport" content="width=device-width, initial-scale=1">
		<link rel="icon" href="data:,">
		<title>${name}${REPORT_TITLE}</title>
		<style>${STYLE}</style>
		<h1>${name}</h1>
		<p>${overview(summary)}</p>
		${releaseTable(summary)}
		${findings.length > 0 && markup`<h2>Findings</h2>${findings.toReversed().map(findingNote)}`}
		${weightChart(summary)}
		<h2>Handles</h2>
		${entries.map(handleList)}
		</html>`.text;
}

function overview({ entries, releases, wordpress }: Summary): string {
	const common = releases.filter((release) =>
		entries.every(({ runsOn }) => runsOn.includes(release)),
	);
	const runs =
		common.length > 0
			? `The whole build runs on WordPress ${describeReleases(common)}.`
			: 'No WordPress release runs the whole build.';
	const declared = wordpress
		? `The project requires ${wordpress}.`
		: 'The project names no oldest release.';
	return `${count(entries.length, 'entry', 'entries')}. ${runs} ${declared}`;
}

function label({ name, kind }: EntrySummary): Html {
	return markup`${name}${kind !== 'script' && markup` <small>${kind}</small>`}`;
}

function releaseTable({ entries, releases, wordpress }: Summary): Html {
	const isOlder = (release: string) => compareReleases(release, wordpress ?? '0') < 0;
	const tone = (release: string) => isOlder(release) && 'unsupported';
	const cell = ({ runsOn, dependencies }: EntrySummary, release: string) => {
		const runs = runsOn.includes(release);
		const lacks = dependencies
			.filter(({ missingOn }) => missingOn.includes(release))
			.map(({ id }) => id);
		const title = runs
			? `Runs on ${release}`
			: `${release} lacks ${lacks.length > 0 ? `all or part of ${lacks.join(', ')}` : 'the support for modules that this needs'}`;
		return markup`<td class="${runs ? 'yes' : 'no'} ${tone(release)}" title="${title}">${runs ? '✓' : '✕'}</td>`;
	};
	return markup`
		<h2>Entries against releases</h2>
		<p class="quiet">Point at a cross to see what that release lacks.${releases.some(isOlder) && ' The pale releases are older than the project supports.'}</p>
		<div class="wide"><table class="releases">
			<thead><tr><th>Entry</th>${releases.map((release) => markup`<th class="${tone(release)}">${release}</th>`)}</tr></thead>
			<tbody>${entries.map((entry) => markup`<tr><th scope="row">${label(entry)}</th>${releases.map((release) => cell(entry, release))}</tr>`)}</tbody>
		</table></div>`;
}

function findingNote({ severity, file, line, message, remedies, chain = [] }: Finding): Html {
	return markup`<div class="finding ${severity}">
		<p><b>${severity}</b> <code>${file}${line !== undefined && `:${line}`}</code></p>
		<p>${message}</p>
		${chain.length > 1 && markup`<p class="quiet">Imported through <code>${chain.join(' > ')}</code></p>`}
		<ul>${remedies.map((remedy) => markup`<li>${remedy}</li>`)}</ul>
	</div>`;
}

/** Each column has its own scale: on one, an entry's own kilobyte would vanish beside the editor. */
function weightChart({ entries, measuredOn }: Summary): Html {
	const meter = (field: 'gzipBytes' | 'wordpressGzipBytes', tone: string) => {
		const most = entries.reduce((bytes, entry) => Math.max(bytes, entry[field]), 1);
		return ({ [field]: bytes }: EntrySummary) =>
			markup`<td><div class="meter ${tone}"><span>${size(bytes)}</span><div>${bytes > 0 && markup`<i style="width: ${((100 * bytes) / most).toFixed(1)}%"></i>`}</div></div></td>`;
	};
	const [own, wordpress] = [meter('gzipBytes', 'own'), meter('wordpressGzipBytes', 'wordpress')];
	const total = (entry: EntrySummary) => entry.gzipBytes + entry.wordpressGzipBytes;
	return markup`
		<h2>Weight</h2>
		<p class="quiet">Gzipped, heaviest first, each column on its own scale. A page loads each of WordPress's scripts once, and the editor has most of them already.</p>
		<div class="wide"><table class="weights">
			<thead><tr><th>Entry</th><th>Its own scripts and styles</th><th>What it makes WordPress ${measuredOn} load</th></tr></thead>
			<tbody>${entries.toSorted((a, b) => total(b) - total(a)).map((entry) => markup`<tr><th scope="row">${label(entry)}</th>${own(entry)}${wordpress(entry)}</tr>`)}</tbody>
		</table></div>`;
}

function handleList(entry: EntrySummary): Html {
	const rows = entry.dependencies.map(
		({ id, names, importers, missingOn }) => markup`<tr>
			<th scope="row"><code>${id}</code></th>
			<td>${names.join(', ')}</td>
			<td><code>${importers.join(', ')}</code></td>
			<td>${describeReleases(missingOn)}</td>
		</tr>`,
	);
	const table = markup`<div class="wide"><table>
		<thead><tr><th>Handle</th><th>Names</th><th>Imported by</th><th>Missing on</th></tr></thead>
		<tbody>${rows}</tbody>
	</table></div>`;
	return markup`<details>
		<summary>${label(entry)} <small>(${count(rows.length, 'handle')})</small></summary>
		${rows.length > 0 ? table : markup`<p class="quiet">It needs nothing from WordPress.</p>`}
	</details>`;
}
