import type { DependencyReport, EntryReport } from '@wp-assets/core';
import { closest, hasErrors } from '@wp-assets/core/internal';
import type { Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import type { CommandResult } from '../report/print';
import { summarize } from '../report/summary';
import { count } from '../report/units';

interface Reason {
	entry: string;
	id: string;
	requests: string[];
	names: string[];
	/** From the entry's source to each importer. None if an option or a comment adds the handle. */
	chains: string[][];
}

/** Answers also when the release check fails, which is when people ask. */
export function why(result: Result, { subject = '', outputDir }: CommandOptions): CommandResult {
	const whole = summarize(result, outputDir);
	const reasons = whole.entries.flatMap((entry) =>
		entry.dependencies
			.filter(({ id, requests }) => id === subject || requests.includes(subject))
			.map((dependency) => explain(entry, dependency)),
	);
	const data = { reasons };
	if (reasons.length > 0) {
		const verdict = `${subject} is needed by ${count(reasons.length, 'entry', 'entries')}`;
		return {
			ok: true,
			summary: { ...whole, findings: [] },
			verdict,
			data,
			lines: reasons.flatMap(describe),
		};
	}
	if (hasErrors(whole.findings))
		return { ok: false, summary: whole, verdict: 'The build failed', data };

	const ids = whole.entries.flatMap(({ dependencies }) => dependencies.map(({ id }) => id));
	const meant = closest(subject, ids) ?? ids.find((id) => id === `wp-${subject}`);
	const verdict = `No entry needs ${subject}${meant ? `. The nearest handle is ${meant}` : ''}`;
	return { ok: false, summary: { ...whole, findings: [] }, verdict, data };
}

function explain(
	{ name, importedBy }: EntryReport,
	{ id, requests, names, importers }: DependencyReport,
): Reason {
	const parents = new Map(Object.entries(importedBy));
	const chains = importers.map((importer) => {
		const chain = new Set([importer]);
		for (const file of chain) chain.add(parents.get(file) ?? file);
		return [...chain].reverse();
	});
	return { entry: name, id, requests, names, chains };
}

function describe({ entry, id, requests, names, chains }: Reason): string[] {
	const heading = `${entry} needs ${id}${names.length > 0 ? ` for ${names.join(', ')}` : ''}`;
	if (chains.length === 0)
		return [heading, '  Nothing imports it: an option or a wp:polyfill comment adds it.'];
	return [heading, ...chains.map((chain) => `  ${[...chain, requests.join(' or ')].join(' > ')}`)];
}
