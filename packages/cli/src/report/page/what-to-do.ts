// What is wrong, and then what would make the build lighter.
import type { Advice, Finding } from '@wp-assets/core';
import type { Summary } from '../summary';
import { count, size } from '../units';
import { firstOf, type Html, markup } from './html';
import { linkTo } from './labels';

const MOST = { errors: 10, advice: 6, warnings: 3, links: 6 };

const TITLES: Record<Advice['code'], string> = {
	'repeated-package': 'In several entries',
	'repeated-files': 'Your code in several entries',
	'several-versions': 'Several versions',
	'shipped-by-wordpress': 'WordPress ships this',
	'heavy-handle': 'Heavy for one name',
};

export function whatToDo(summary: Summary): Html {
	const { findings, advice } = summary;
	const notes = (severity: Finding['severity']) =>
		findings.filter((finding) => finding.severity === severity).map(findingNote);
	const cards = (advice ?? []).map((one) => adviceCard(one, summary));
	const nothing = advice
		? 'Nothing. The check has no findings, and no package is worth moving.'
		: 'Nothing. The check has no findings.';
	return markup`
		<h2>What to do</h2>
		${findings.length + cards.length === 0 && markup`<p class="quiet">${nothing}</p>`}
		${firstOf(notes('error'), MOST.errors, (more) => count(more, 'more error'))}
		${firstOf(cards, MOST.advice, (more) => count(more, 'smaller saving'))}
		${firstOf(notes('warning'), MOST.warnings, (more) => count(more, 'more warning'))}`;
}

function adviceCard(advice: Advice, summary: Summary): Html {
	const { code, entries, gzipBytes, message, remedies } = advice;
	const named = summary.entries.filter(({ name }) => entries.includes(name));
	const links = named
		.slice(0, MOST.links)
		.map((entry, index) => markup`${index > 0 && ', '}${linkTo(entry, summary)}`);
	return markup`<div class="note advice">
		<p class="tag"><b>${TITLES[code]}</b> <span>saves up to ${size(gzipBytes)}</span></p>
		<div>
			<p class="message">${message}</p>
			<ul>${remedies.map((remedy) => markup`<li>${remedy}</li>`)}</ul>
			<p class="quiet">In ${links}${named.length > MOST.links && ` and ${named.length - MOST.links} more`}</p>
		</div>
	</div>`;
}

function findingNote({ severity, code, file, line, message, remedies, chain = [] }: Finding): Html {
	return markup`<div class="note finding ${severity}">
		<p class="tag"><b>${severity}</b> <span>${code}</span></p>
		<div>
			<p class="message">${message}</p>
			<ul>${remedies.map((remedy) => markup`<li>${remedy}</li>`)}</ul>
			${file && markup`<p class="quiet">In <code>${file}${line !== undefined && `:${line}`}</code></p>`}
			${chain.length > 1 && markup`<p class="quiet">Imported through <code>${chain.join(' > ')}</code></p>`}
		</div>
	</div>`;
}
