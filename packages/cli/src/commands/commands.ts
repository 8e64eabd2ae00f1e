import { resolve } from 'node:path';
import type { Request } from '../args/request';
import { isFolder } from '../disk';
import { type Ending, print } from '../print/print';
import { withProgress } from '../print/terminal';
import { Builder } from '../run/builder';
import type { Result } from '../run/result';
import type { SassCompiler } from '../styles/sass/compiler';
import { build } from './build';
import { check } from './check';
import { report } from './report';
import { why } from './why';

const CONCLUSIONS = { build, check, why, report } satisfies Record<
	string,
	(result: Result, request: Request) => Ending
>;

/** Runs a command to its end, and returns whether it succeeded. */
export async function runCommand(request: Request, sass: SassCompiler): Promise<boolean> {
	const { command } = request;
	const builder = new Builder(request, sass);
	try {
		if (command === 'watch') {
			const { watch }: typeof import('./watch') = require('./watch');
			await watch(builder, request);
			return true;
		}
		const folder = builtFolderOf(request);
		const result = folder
			? (require('../run/folder') as typeof import('../run/folder')).readBuiltFolder(
					folder,
					request,
				)
			: await withProgress('Building', builder.run());
		const ending = CONCLUSIONS[command](result, {
			...request,
			outputDir: folder ?? request.outputDir,
		});
		print(ending, request);
		return ending.ok;
	} finally {
		await builder.close();
	}
}

/** The commands that write no build take a built folder in place of the entries. */
function builtFolderOf({
	command,
	entries: [first, ...others],
	root,
}: Request): string | undefined {
	if (command === 'build' || first === undefined || others.length > 0) return undefined;
	return isFolder(resolve(root, first)) ? resolve(root, first) : undefined;
}
