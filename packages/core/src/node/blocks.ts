import { WpAssetsError } from '../base/finding';
import { openProject } from './open';

/**
 * The entries of the blocks under `source`, for a config that needs classic scripts and modules
 * apart: absolute source files by entry name. Throws a `WpAssetsError` if a block.json is faulty.
 *
 * @param source Relative to `root`.
 * @param root The project's folder.
 */
export function blockEntries(
	source = 'src',
	root: string = process.cwd(),
): { scripts: Record<string, string>; modules: Record<string, string> } {
	const plan = openProject(root, { blocks: { source } }).blocks();
	const errors = plan?.findings.filter(({ severity }) => severity === 'error') ?? [];
	if (errors.length > 0) throw new WpAssetsError(errors);
	return {
		scripts: plan?.entriesFor('script').scripts ?? {},
		modules: plan?.entriesFor('module').scripts ?? {},
	};
}
