import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { toPosix } from '@wp-assets/core/adapter';
import {
	type BuiltContents,
	checkBuiltFolder,
	createHost,
	recordsIn,
} from '@wp-assets/core/internal';
import { findingsOf } from '../build/messages';
import { merge, type Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { isFile } from '../disk';

/** `inFolder` is set if it was read from a built folder. */
export type FolderResult = Result & { inFolder?: Omit<BuiltContents, 'reports'> };

/** The result of a build that an adapter or another tool has made, as far as its files tell. */
export function readBuiltFolder(folder: string, command: CommandOptions): FolderResult {
	const { root, options, reportDetail } = command;
	try {
		const checked = checkBuiltFolder(createHost(root), toPosix(folder), options);
		const { reports, ...inFolder } =
			reportDetail === 'contents'
				? checked.readContents(recordsIn(folder))
				: { reports: checked.reports, packages: {}, isComplete: false };
		const files = reports
			.flatMap(({ entries }) => entries.flatMap((entry) => entry.files))
			.map((file) => resolve(folder, file))
			.filter(isFile)
			.map((path) => ({ path, content: readFileSync(path) }));
		return { ...merge([{ files, findings: checked.findings, reports }]), inFolder };
	} catch (error) {
		return merge([{ findings: findingsOf(error) }]);
	}
}

const OTHER_CONFIG = /^(?:vite|rollup|rolldown|esbuild)[\w.-]*\.[cm]?[jt]s$/;

/** For a check of the sources, in a project that another bundler builds through an adapter. */
export function findUncheckedConfigs({ root, entries }: CommandOptions): Finding[] {
	const usesAdapter = (name: string) =>
		isFile(join(root, name)) &&
		/wp-assets\/(?:rollup|esbuild)-plugin/.test(readFileSync(join(root, name), 'utf8'));
	const names =
		entries.length > 0 ? [] : readdirSync(root).filter((name) => OTHER_CONFIG.test(name));
	return names.filter(usesAdapter).map((file) => ({
		code: 'unchecked-config',
		severity: 'warning',
		message:
			'The command does not read this config, so the entries and options in it were not checked.',
		remedies: [
			'Run that build: the adapter makes the same check.',
			'Or check what it has built: wp-assets check build',
		],
		file,
	}));
}
