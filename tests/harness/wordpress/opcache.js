import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cached } from '../../../scripts/setup/cache.mjs';

/**
 * PHP's flags for keeping compiled core files on disk, which makes a boot about three times as fast.
 * Sites and plugins lie in temporary folders and are left out, so they are compiled on each request.
 */
export function opcacheFlags(root) {
	const excluded = path.join(root, 'opcache-excluded.txt');
	fs.writeFileSync(excluded, path.join(fs.realpathSync(os.tmpdir()), 'wp-assets-'));
	return [
		'opcache.enable_cli=1',
		'opcache.revalidate_freq=0',
		`opcache.file_cache=${cached('opcache', () => {})}`,
		`opcache.blacklist_filename=${excluded}`,
	].flatMap((setting) => ['-d', setting]);
}
