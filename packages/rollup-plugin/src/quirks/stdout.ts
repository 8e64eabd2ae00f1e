import type { Build } from '../build';
import type { OutputPlan } from '../output';

/**
 * Rollup's command prints an output that names no folder, and decides so before any hook runs. A
 * whole config names none, and is to be written all the same.
 */
export function goesToStdout({ isWhole }: OutputPlan, { config, vite }: Build): boolean {
	const [output] = [config.output ?? []].flat();
	return isWhole && !vite && output !== undefined && !output.dir && !output.file;
}
