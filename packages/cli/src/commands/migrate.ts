import { join } from 'node:path';
import { fail } from '@wp-assets/core/adapter';
import { readText } from '@wp-assets/core/internal';
import { writeFiles } from '@wp-assets/core/node';
import { findingsOf } from '../build/messages';
import { merge, passes } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { realPath } from '../disk';
import { type Migration, planMigration } from '../migrate/migration';
import { withFields } from '../migrate/with-fields';
import { type CommandResult, print } from '../report/print';
import { summarize } from '../report/summary';
import { adviseOnTests } from '../vitest/advice';

/** Prints the migration, stores it if asked to, and returns whether the project can be migrated. */
export async function migrate(command: CommandOptions): Promise<boolean> {
	const outcome = await attempt(command);
	print(outcome, command);
	return outcome.ok;
}

async function attempt(command: CommandOptions): Promise<CommandResult> {
	const summaryOf = (findings: Migration['findings']) =>
		summarize(merge([{ findings }]), command.outputDir);
	const failed = 'The project cannot be migrated as it is, and nothing was written';
	try {
		const { findings, ...migration } = await planMigration(command);
		const ok = passes(findings, command);
		const hasChanges = Object.keys({ ...migration.wpAssets, ...migration.scripts }).length > 0;
		const writes = ok && hasChanges && command.write;
		if (writes) store(migration, command.root);
		const tests = adviseOnTests(command.root);
		const done = writes
			? 'Wrote package.json'
			: 'Nothing was written. "wp-assets migrate --write" stores this in package.json';
		return {
			ok,
			summary: summaryOf(findings),
			verdict: !ok ? failed : hasChanges ? done : 'package.json needs no change',
			data: { ...migration, tests, written: writes ? ['package.json'] : [] },
			lines: ok ? [...describe(migration), ...(tests.length > 0 ? ['', ...tests] : [])] : [],
		};
	} catch (error) {
		return { ok: false, summary: summaryOf(findingsOf(error)), verdict: failed };
	}
}

function store({ wpAssets, scripts }: Omit<Migration, 'findings'>, root: string): void {
	const path = realPath(join(root, 'package.json'));
	const text =
		readText(path, 'package.json') ??
		fail({
			code: 'unreadable-file',
			message: 'There is no package.json to write to.',
			remedies: ['Run wp-assets in the plugin\'s folder, or run "npm init" first.'],
		});
	writeFiles(root, [{ path, content: withFields(text, { scripts, wpAssets }) }]);
}

function describe({
	wpAssets,
	scripts,
	config,
	notCarried,
}: Omit<Migration, 'findings'>): string[] {
	const sections = Object.entries({ scripts, wpAssets }).filter(
		([, values]) => Object.keys(values).length > 0,
	);
	const json =
		sections.length > 0
			? JSON.stringify(Object.fromEntries(sections), undefined, 2).split('\n')
			: [];
	if (notCarried.length > 0) {
		const heading = `Keep ${config}, which wp-assets goes on reading. It has what cannot be carried over:`;
		return [...json, '', heading, ...notCarried.map((what) => `- ${what}`)];
	}
	if (wpAssets.webpackConfig === false)
		return [...json, '', `That is all of ${config}, so you can remove it.`];
	return json;
}
