// What is wrong, and then what would make the build lighter.
import type { Advice, Finding } from '@wp-assets/core';
import type { Summary } from '../summary';
import { count, size } from '../units';
import { firstOf, type Html, markup } from './html';
import { heaviestFirst, linkTo } from './labels';

const MOST = { errors: 10, advice: 6, warnings: 3, subjects: 5, links: 4 };

type Task = [Advice, ...Advice[]];

const TITLES: Record<Advice['type'], string> = {
	'repeated-package': 'In several entries',
	'repeated-files': 'In several entries',
	'several-versions': 'Several versions',
	'shipped-by-wordpress': 'WordPress ships this',
	'heavy-handle': 'Heavy for one name',
};

export function whatToDo(summary: Summary): Html {
	const { findings, advice } = summary;
	const notes = (severity: Finding['severity']) =>
		findings.filter((finding) => finding.severity === severity).map(findingNote);
	const cards = byRemedy(advice ?? []).map((task) => adviceCard(task, summary));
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

/** Advice with the same remedies is one thing to do. */
function byRemedy(advice: Advice[]): Task[] {
	const tasks = new Map<string, Task>();
	for (const one of advice) {
		const key = [TITLES[one.type], ...one.remedies].join('\n');
		const task = tasks.get(key);
		tasks.set(key, task ? [...task, one] : [one]);
	}
	return [...tasks.values()].sort((a, b) => savingOf(b) - savingOf(a));
}

function savingOf(task: Task): number {
	return task.reduce((sum, { gzipBytes }) => sum + gzipBytes, 0);
}

function adviceCard(task: Task, summary: Summary): Html {
	const [{ type, remedies }] = task;
	const describe = ({ subject, message, entries }: Advice) => {
		const at = message.indexOf(subject);
		const text = markup`${message.slice(0, at)}<b>${subject}</b>${message.slice(at + subject.length)}`;
		const named = heaviestFirst(summary).filter(({ name }) => entries.includes(name));
		const links = named
			.slice(0, MOST.links)
			.map((entry, index) => markup`${index > 0 && ', '}${linkTo(entry, summary)}`);
		return markup`<p class="message">${at < 0 ? message : text}</p>
			<p class="quiet">In ${links}${named.length > MOST.links && ` and ${named.length - MOST.links} more`}</p>`;
	};
	return markup`<div class="note advice">
		<p class="tag"><b>${TITLES[type]}</b> <span>saves up to ${size(savingOf(task))}</span></p>
		<div>
			${firstOf(task.map(describe), MOST.subjects, (more) => `${more} more`)}
			<ul>${remedies.map((remedy) => markup`<li>${remedy}</li>`)}</ul>
		</div>
	</div>`;
}

function findingNote({ severity, code, file, line, message, remedies, chain = [] }: Finding): Html {
	return markup`<div class="note finding ${severity}">
		<p class="tag"><b>${severity}</b> <span>${code}</span></p>
		<div>
			<p class="message">${message}</p>
			${file && markup`<p class="quiet">In <code>${file}${line !== undefined && `:${line}`}</code></p>`}
			${chain.length > 1 && markup`<p class="quiet">Imported through <code>${chain.join(' > ')}</code></p>`}
			<ul>${remedies.map((remedy) => markup`<li>${remedy}</li>`)}</ul>
		</div>
	</div>`;
}
