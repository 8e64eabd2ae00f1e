import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const cacheFolder = path.resolve(
	process.env.WP_ASSETS_CACHE ||
		path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'wp-assets'),
);

/**
 * Returns the cache's folder `name`, calling `fill(folder, scratch)` if there is none yet.
 * The folder appears by one rename, so processes that race never see half of it.
 */
export function cached(name, fill) {
	const target = path.join(cacheFolder, name);
	if (existsSync(target)) return target;

	mkdirSync(cacheFolder, { recursive: true });
	const scratch = mkdtempSync(path.join(cacheFolder, '.partial-'));
	const draft = path.join(scratch, 'draft');
	try {
		mkdirSync(draft);
		fill(draft, scratch);
		renameSync(draft, target);
	} catch (error) {
		if (!existsSync(target)) throw error;
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
	return target;
}
