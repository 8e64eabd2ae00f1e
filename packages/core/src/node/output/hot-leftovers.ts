import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_PHP, HOT_FOLDER } from '../../features/hot/protocol';

/** For a build that is not hot, once it has written its own build.php. */
export function removeHotLeftovers(outputDir: string): void {
	if (!existsSync(join(outputDir, HOT_FOLDER))) return;
	for (const name of [HOT_FOLDER, BUILT_PHP]) {
		rmSync(join(outputDir, name), { recursive: true, force: true, maxRetries: 3 });
	}
}
