import { join } from 'node:path';
import { readText } from '@wp-assets/core/internal';

/** A folder's package.json, or `{}`. The core and Rspack report one that is broken. */
export function readPackageJson(folder: string): Record<string, unknown> {
	try {
		return {
			...JSON.parse(readText(join(folder, 'package.json'), 'package.json')?.trim() ?? '{}'),
		};
	} catch {
		return {};
	}
}
