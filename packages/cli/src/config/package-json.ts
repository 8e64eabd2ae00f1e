import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A folder's package.json, or `{}`. The core and esbuild report one that is broken. */
export function readPackageJson(folder: string): Record<string, unknown> {
	try {
		return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) };
	} catch {
		return {};
	}
}
