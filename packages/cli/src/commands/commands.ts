import type { Request } from '../args/request';
import { type Ending, print } from '../print/print';
import { withProgress } from '../print/terminal';
import { Builder } from '../run/builder';
import type { Result } from '../run/result';
import type { SassCompiler } from '../styles/sass/compiler';
import { build } from './build';
import { check } from './check';
import { why } from './why';

/** Runs a command to its end, and returns whether it succeeded. */
export async function runCommand(request: Request, sass: SassCompiler): Promise<boolean> {
	const builder = new Builder(request, sass);
	try {
		if (request.command === 'watch') {
			const { watch }: typeof import('./watch') = require('./watch');
			await watch(builder, request);
			return true;
		}
		const ending = conclude(await withProgress('Building', builder.run()), request);
		print(ending, request);
		return ending.ok;
	} finally {
		await builder.close();
	}
}

function conclude(result: Result, request: Request): Ending {
	if (request.command === 'check') return check(result, request);
	if (request.command === 'why') return why(result, request);
	return build(result, request);
}
