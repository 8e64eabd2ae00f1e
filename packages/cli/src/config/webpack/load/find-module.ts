import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageFolderOf, packageNameOf } from '@wp-assets/core/internal';
import { isFolder } from '../../../disk';
import { readPackageJson } from '../../package-json';
import { fieldsOf } from '../values';

/** As `require.resolve`, but also for what only an `import` or TypeScript would find. */
export function findModule(request: string, importer: string): string {
	const { resolve } = createRequire(importer);
	try {
		return resolve(request);
	} catch (error) {
		if (request.startsWith('.') && /\.[cm]?ts$/.test(importer))
			return resolve(`${request.replace(/\.js$/, '')}.ts`);
		if (fieldsOf(error).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;

		const folder =
			resolve
				.paths(request)
				?.map((path) => join(path, packageNameOf(request)))
				.find(isFolder) ?? '';
		const library: typeof import('resolve.exports') = require('resolve.exports');
		const [target] =
			library.exports({ name: packageNameOf(request), ...readPackageJson(folder) }, request) || [];
		if (!target) throw error;
		return resolve(join(folder, target));
	}
}

/** The project's own files do, and so do the packages that would load webpack or wp-scripts. */
export function needsOwnRequire(file: string): boolean {
	if (file.endsWith('.node')) return false;
	const folder = packageFolderOf(file);
	if (!folder) return true;
	const { dependencies, peerDependencies, devDependencies } = readPackageJson(folder);
	const needed = { ...fieldsOf(dependencies), ...fieldsOf(peerDependencies) };
	return 'webpack' in needed || '@wordpress/scripts' in { ...needed, ...fieldsOf(devDependencies) };
}
