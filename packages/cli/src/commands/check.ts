import { passes, type Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import type { CommandResult } from '../report/print';
import { summarize } from '../report/summary';
import { count } from '../report/units';
import { findUncheckedConfigs } from './built-folder';

export function check(built: Result, command: CommandOptions): CommandResult {
	const result = { ...built, findings: [...built.findings, ...findUncheckedConfigs(command)] };
	const ok = passes(result.findings, command);
	const summary = summarize(result, command.outputDir);
	const entries = count(summary.entries.length, 'entry', 'entries');
	const against = (summary.hosts ?? []).flatMap(({ name, checked: [oldest], unpacked }) => [
		...(oldest ? [`${name} ${oldest} and later`] : []),
		...(unpacked ? [unpacked] : []),
	]);
	// The project may name a release that is past the data, or the check may be off.
	const unchecked = (summary.hosts ?? [])
		.filter(({ declared, checked, unpacked }) => declared && checked.length === 0 && !unpacked)
		.map(({ name, declared }) => `${name} ${declared}`);
	const verdict = [
		`Checked ${entries}${against.length > 0 ? ` against ${against.join(', ')}` : ''}`,
		...(unchecked.length > 0
			? [`${unchecked.join(' and ')} ${unchecked.length > 1 ? 'were' : 'was'} not checked`]
			: []),
	];
	return { ok, summary, verdict: ok ? verdict.join('. ') : 'The check failed' };
}
