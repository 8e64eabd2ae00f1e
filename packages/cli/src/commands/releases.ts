import { formatFinding } from '@wp-assets/core';
import { choosePlatform, listReleases, lookUp } from '@wp-assets/core/internal';
import { findingsOf } from '../build/messages';
import type { CommandOptions } from '../config/command-options';
import { paintFor, printable } from '../report/terminal';
import { describeInstall, findInstall } from './releases-install';

type Platform = ReturnType<typeof choosePlatform>;

interface Answer {
	ok: boolean;
	/** What `--json` prints. */
	data: object;
	/** The first is the heading. */
	rows: string[][];
	notes: string[];
}

/** Prints what the release data says, and returns whether any release has what was asked for. */
export function releases(command: CommandOptions): boolean {
	const { ok, data, rows, notes } = answer(command);
	if (command.json) {
		process.stdout.write(`${JSON.stringify({ ok, ...data }, undefined, 2)}\n`);
		return ok;
	}
	const blocks = [...(rows.length > 0 ? [table(rows)] : []), ...notes.map(printable)];
	(ok ? process.stdout : process.stderr).write(`${blocks.join('\n\n')}\n`);
	return ok;
}

function answer(command: CommandOptions): Answer {
	try {
		const platform = choosePlatform(command.host, command.subject);
		if (command.subject) return answerOn(command.subject, platform);
		return platform.id === 'wordpress' ? overview(command) : pluginOverview(platform);
	} catch (error) {
		const findings = findingsOf(error);
		return { ok: false, data: { findings }, rows: [], notes: findings.map(formatFinding) };
	}
}

/** A plugin's packages, each with the releases that have it. */
function pluginOverview(platform: Platform): Answer {
	const all = platform.knownReleases();
	const requests = [...platform.requests(), ...platform.knownIds('module')];
	const packages = [...new Set(requests)].sort().flatMap((request) => {
		const [first] = lookUp(request, undefined, platform).found;
		return first ? { request, id: first.id, releases: first.releases } : [];
	});
	const rows = packages.map((one) => [
		one.request,
		one.id,
		platform.describeReleases(one.releases),
	]);
	return {
		ok: true,
		data: { host: platform.id, releases: all.map((release) => ({ release })), packages },
		rows: [['Request', 'Handle or module', platform.name], ...rows],
		notes: [`The data has ${platform.name} ${all.join(', ')}.`],
	};
}

function overview(command: CommandOptions): Answer {
	const all = listReleases();
	const names = [...new Set(all.flatMap(({ packages }) => Object.keys(packages ?? {})))].sort();
	const rows = [
		['WordPress', ...all.map(({ release }) => release)],
		['react', ...all.map(({ react }) => react ?? '?')],
		...names.map((name) => [
			name,
			...all.map(({ packages }) => (packages ? (packages[name] ?? '-') : '?')),
		]),
	];
	const legend = '- The release does not have it.  ? The release was not built from npm versions.';
	const project = findInstall(command, all);
	const notes = [legend, ...(project ? [describeInstall(project)] : [])];
	return { ok: true, data: { releases: all, project }, rows, notes };
}

function answerOn(subject: string, platform: Platform): Answer {
	const [request = '', name] = subject.split(/#(.*)/s);
	const { found, suggestion, isUnmeasured } = lookUp(request, name || undefined, platform);
	const all = platform.knownReleases();
	const having = all.filter((release) => found.some((one) => one.releases.includes(release)));
	const data = { subject, host: platform.id, releases: having, found, suggestion };
	if (found.length === 0) {
		const note = isUnmeasured
			? `The exports of ${request} were not measured.`
			: `No ${platform.name} release has ${subject}.${suggestion ? ` Did you mean ${suggestion}?` : ''}`;
		return { ok: false, data, rows: [], notes: [note] };
	}

	const rows = [
		[platform.name, ...found.map(({ type, id }) => `${id} (${type})`), 'Version'],
		...all.map((release) => [
			release,
			...found.map((one) => (one.releases.includes(release) ? 'yes' : 'no')),
			found.find(({ versions }) => versions[release])?.versions[release] ?? '',
		]),
	];
	return {
		ok: true,
		data,
		rows,
		notes: [`${subject} is in ${platform.nameReleases(having)}.`],
	};
}

function table(rows: string[][]): string {
	const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
	const [heading = '', ...lines] = rows.map((row) =>
		row
			.map((cell, column) => cell.padEnd(widthOf(column)))
			.join('  ')
			.trimEnd(),
	);
	return [paintFor(process.stdout)('bold', heading), ...lines].join('\n');
}
