import { resolve } from 'node:path';
import type { Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { isFolder } from '../disk';
import type { SassCompiler } from '../loaders/sass/compiler';
import { type CommandResult, print } from '../report/print';
import { withProgress } from '../report/terminal';
import { build } from './build';
import { check } from './check';
import { report } from './report';
import { why } from './why';

const CONCLUSIONS = { check, why, report } satisfies Record<
	string,
	(result: Result, command: CommandOptions) => CommandResult
>;

/** Runs a command that builds to its end, and returns whether it succeeded. */
export async function runCommand(
	name: 'build' | 'watch' | keyof typeof CONCLUSIONS,
	command: CommandOptions,
	sass: SassCompiler,
): Promise<boolean> {
	const conclude = (outcome: CommandResult) => (print(outcome, command), outcome.ok);
	const folder = builtFolderOf(command);
	if (folder && name !== 'build' && name !== 'watch') {
		const { readBuiltFolder }: typeof import('./built-folder') = require('./built-folder');
		return conclude(
			CONCLUSIONS[name](readBuiltFolder(folder, command), { ...command, outputDir: folder }),
		);
	}

	// Loaded here because it brings Rspack.
	const { Builder }: typeof import('../build/builder') = require('../build/builder');
	const builder = new Builder(command, sass);
	try {
		if (name === 'watch') {
			await (require('./watch') as typeof import('./watch')).watch(builder, command);
			return true;
		}
		const result = await (command.json ? builder.run() : withProgress('Building', builder.run()));
		return conclude(
			name === 'build' ? await build(result, command, builder) : CONCLUSIONS[name](result, command),
		);
	} finally {
		await builder.close();
	}
}

/** The commands that write no build take a built folder in place of the entries. */
function builtFolderOf({ entries: [first, ...others], root }: CommandOptions): string | undefined {
	if (first === undefined || others.length > 0) return undefined;
	return isFolder(resolve(root, first)) ? resolve(root, first) : undefined;
}
