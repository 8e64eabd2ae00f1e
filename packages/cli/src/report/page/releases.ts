import { compareReleases, describeReleases } from '@wp-assets/core/internal';
import type { EntrySummary, Summary } from '../summary';
import { count } from '../units';
import { type Html, markup } from './html';
import { label } from './labels';

function splitReleases({ releases, wordpress = '0' }: Summary) {
	// "6.6.2" supports the release 6.6.
	const oldest = wordpress.split('.').slice(0, 2).join('.');
	const older = releases.filter((release) => compareReleases(release, oldest) < 0);
	return { supported: releases.slice(older.length), older };
}

/** The supported releases, and whether the build runs on each. */
export function releaseStrip(summary: Summary): Html {
	const { entries, releases, wordpress } = summary;
	const failingOn = (release: string) => entries.filter(({ runsOn }) => !runsOn.includes(release));
	const common = releases.filter((release) => failingOn(release).length === 0);
	const runs =
		common.length > 0
			? `The whole build runs on WordPress ${describeReleases(common)}.`
			: 'No WordPress release runs the whole build.';
	const declared = wordpress
		? `The project requires ${wordpress}.`
		: 'The project names no oldest release.';
	const chip = (release: string) => {
		const { length } = failingOn(release);
		return length === 0
			? markup`<li class="yes">✓ ${release}</li>`
			: markup`<li class="no"><a href="#releases">✕ ${release} <small>${count(length, 'entry', 'entries')}</small></a></li>`;
	};
	return markup`
		<p>${count(entries.length, 'entry', 'entries')}. ${declared} ${runs}</p>
		<ul class="strip" aria-label="Supported releases">${splitReleases(summary).supported.map(chip)}</ul>`;
}

export function releaseTable(summary: Summary): Html {
	const { supported, older } = splitReleases(summary);
	const releases = [...supported, ...older];
	const tone = (release: string) =>
		older.includes(release) && `unsupported${release === older[0] ? ' first' : ''}`;
	const cell = ({ runsOn, dependencies }: EntrySummary, release: string) => {
		const runs = runsOn.includes(release);
		const lacks = dependencies
			.filter(({ missingOn }) => missingOn.includes(release))
			.map(({ id }) => id);
		const title = runs
			? `Runs on ${release}`
			: `${release} lacks ${lacks.length > 0 ? `all or part of ${lacks.join(', ')}` : 'something that this needs'}`;
		return markup`<td class="${runs ? 'yes' : 'no'} ${tone(release)}" title="${title}">${runs ? '✓' : '✕'}</td>`;
	};
	const isSound = ({ runsOn }: EntrySummary) => supported.every((one) => runsOn.includes(one));
	const entries = summary.entries.toSorted((a, b) => Number(isSound(a)) - Number(isSound(b)));
	return markup`
		<h2 id="releases">Entries against releases</h2>
		<p class="quiet">Point at a cross to see what that release lacks.${older.length > 0 && ' The pale releases at the end are older than the project supports.'}</p>
		<div class="wide"><table class="releases">
			<thead><tr><th>Entry</th>${releases.map((release) => markup`<th class="${tone(release)}">${release}</th>`)}</tr></thead>
			<tbody>${entries.map((entry) => markup`<tr><th scope="row">${label(entry)}</th>${releases.map((release) => cell(entry, release))}</tr>`)}</tbody>
		</table></div>`;
}
