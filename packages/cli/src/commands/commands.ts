import { resolve } from 'node:path';
import { Builder } from '../build/builder';
import type { Result } from '../build/result';
import type { CommandOptions } from '../config/command-options';
import { isFolder } from '../disk';
import type { SassCompiler } from '../plugins/styles/sass/compiler';
import { type CommandResult, print } from '../report/print';
import { withProgress } from '../report/terminal';
import { build } from './build';
import { check } from './check';
import { report } from './report';
import { why } from './why';

const CONCLUSIONS = { build, check, why, report } satisfies Record<
	string,
	(result: Result, command: CommandOptions) => CommandResult
>;

/** Runs a command that builds to its end, and returns whether it succeeded. */
export async function runCommand(
	name: 'watch' | keyof typeof CONCLUSIONS,
	command: CommandOptions,
	sass: SassCompiler,
): Promise<boolean> {
	const hot = command.hot
		? new (
				require('../watch/hot/hot-reloading') as typeof import('../watch/hot/hot-reloading')
			).HotReloading(command.root)
		: undefined;
	const builder = new Builder(command, sass, hot?.hookJob);
	try {
		if (name === 'watch') {
			const { watch }: typeof import('./watch') = require('./watch');
			await watch(builder, command, hot);
			return true;
		}
		const folder = builtFolderOf(command);
		const result = folder
			? (require('./built-folder') as typeof import('./built-folder')).readBuiltFolder(
					folder,
					command,
				)
			: await (command.json ? builder.run() : withProgress('Building', builder.run()));
		const outcome = CONCLUSIONS[name](result, {
			...command,
			outputDir: folder ?? command.outputDir,
		});
		print(outcome, command);
		return outcome.ok;
	} finally {
		hot?.close();
		await builder.close();
	}
}

/** The commands that write no build take a built folder in place of the entries. */
function builtFolderOf({
	name,
	entries: [first, ...others],
	root,
}: CommandOptions): string | undefined {
	if (name === 'build' || first === undefined || others.length > 0) return undefined;
	return isFolder(resolve(root, first)) ? resolve(root, first) : undefined;
}
