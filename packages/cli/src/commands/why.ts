import type { DependencyReport, EntryReport } from '@wp-assets/core';
import { closest, hasErrors, packageNameOf } from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import { chainTo } from '../report/chains';
import type { CommandResult } from '../report/print';
import { summarize } from '../report/summary';
import { count } from '../report/units';
import type { FolderResult } from './built-folder';
import { describeBundled, findBundled } from './why-bundled';

interface Reason {
	entry: string;
	id: string;
	requests: string[];
	names: string[];
	/** From the entry's source to each importer. None if an option or a comment adds the handle. */
	chains: string[][];
}

/** Answers also when the release check fails, which is when people ask. */
export function why(result: FolderResult, command: CommandOptions): CommandResult {
	const { subject = '', outputDir, all } = command;
	const whole = summarize(result, outputDir);
	const reasons = whole.entries.flatMap((entry) =>
		entry.dependencies
			.filter(({ id, requests }) => id === subject || requests.includes(subject))
			.map((dependency) => explain(entry, dependency)),
	);
	const bundled = findBundled(whole.entries, subject);
	// A built folder without source maps has only the names of the packages.
	const unweighed = whole.entries
		.filter(
			({ name, contents }) =>
				!contents && result.inFolder?.packages[name]?.includes(packageNameOf(subject)),
		)
		.map(({ name }) => name);
	const data = { reasons, bundled, ...(result.inFolder && { unweighed }) };
	if (reasons.length + bundled.length + unweighed.length > 0) {
		const entries = (length: number) => count(length, 'entry', 'entries');
		const holders = new Set(bundled.map(({ entry }) => entry)).size + unweighed.length;
		const facts = [
			...(reasons.length > 0 ? [`needed by ${entries(reasons.length)}`] : []),
			...(holders > 0 ? [`bundled in ${entries(holders)}`] : []),
		];
		return {
			ok: true,
			summary: { ...whole, findings: [] },
			verdict: `${subject} is ${facts.join(' and ')}`,
			data,
			lines: [
				...reasons.flatMap(describe),
				...bundled.flatMap((one) => describeBundled(one, all)),
				...unweighed.map(
					(name) =>
						`${name} bundles ${packageNameOf(subject)}. Build with source maps to see its weight.`,
				),
			],
		};
	}
	// An entry that is over its budget has been built, and does not have what was asked for.
	if (hasErrors(whole.findings.filter(({ code }) => code !== 'over-budget')))
		return { ok: false, summary: whole, verdict: 'The build failed', data };

	const claim =
		result.inFolder?.isComplete === false
			? `No asset file lists ${subject}. This folder does not tell which packages are bundled, so build it with source maps to find out`
			: `No entry needs ${subject}`;
	const verdict = `${claim}${nearest(subject, whole.entries)}`;
	return { ok: false, summary: { ...whole, findings: [] }, verdict, data };
}

function nearest(subject: string, entries: EntryReport[]): string {
	const ids = entries.flatMap(({ dependencies }) => dependencies.map(({ id }) => id));
	const handle = closest(subject, ids) ?? ids.find((id) => id === `wp-${subject}`);
	if (handle) return `. The nearest handle is ${handle}`;
	const names = entries.flatMap(({ contents }) => contents?.packages.map(({ name }) => name) ?? []);
	const name = closest(subject, names) ?? names.find((one) => one.endsWith(`/${subject}`));
	return name ? `. The nearest package is ${name}` : '';
}

function explain(
	{ name, importedBy }: EntryReport,
	{ id, requests, names, importers }: DependencyReport,
): Reason {
	const chains = importers.map((importer) => chainTo(importer, importedBy));
	return { entry: name, id, requests, names, chains };
}

function describe({ entry, id, requests, names, chains }: Reason): string[] {
	const heading = `${entry} needs ${id}${names.length > 0 ? ` for ${names.join(', ')}` : ''}`;
	if (chains.length === 0)
		return [heading, '  Nothing imports it: an option or a wp:polyfill comment adds it.'];
	return [heading, ...chains.map((chain) => `  ${[...chain, requests.join(' or ')].join(' > ')}`)];
}
