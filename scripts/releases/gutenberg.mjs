// Reads a release of Gutenberg from its npm packages. It gives handles, modules and exports.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/**
 * `folder` has the `@wordpress/*` packages in its node_modules. `core` is the newest measurement of
 * WordPress: a package of it that is not installed is taken to be there still, since some are not on npm.
 */
export async function measureGutenberg(folder, release, core) {
	const scope = path.join(folder, 'node_modules/@wordpress');
	const isInstalled = (name) => existsSync(path.join(scope, name, 'package.json'));
	const scripts = {};
	const modules = {};
	const npmVersions = {};
	for (const [handle, { global }] of Object.entries(core.scripts)) {
		if (global?.startsWith('wp.') && !isInstalled(handle.slice(3))) scripts[handle] = { global };
	}
	for (const id of Object.keys(core.modules)) {
		if (!isInstalled(id.split('/')[1])) modules[id] = {};
	}

	for (const name of readdirSync(scope).filter(isInstalled)) {
		const manifest = JSON.parse(readFileSync(path.join(scope, name, 'package.json'), 'utf8'));
		const { wpScript, wpScriptDefaultExport, wpScriptModuleExports = {} } = manifest;
		const read = (file) => exportsOf(path.join(scope, name, file));
		if (wpScript) {
			// The members of a default export, and those of CommonJS, show only when the code runs.
			const isListed = manifest.module && !wpScriptDefaultExport;
			scripts[`wp-${name}`] = {
				global: `wp.${name.replaceAll(/-(.)/g, (_, letter) => letter.toUpperCase())}`,
				exports: isListed ? await read(manifest.module) : undefined,
			};
		}
		const files =
			typeof wpScriptModuleExports === 'string'
				? { '.': wpScriptModuleExports }
				: wpScriptModuleExports;
		for (const [subpath, file] of Object.entries(files)) {
			modules[manifest.name + subpath.slice(1)] = { exports: await read(file) };
		}
		if (wpScript || Object.keys(files).length > 0) npmVersions[manifest.name] = manifest.version;
	}
	return { release, scripts, modules, stores: {}, styles: [], npmVersions };
}

/** `undefined` if the file is not published, or passes on all of another package. */
async function exportsOf(file) {
	if (!existsSync(file)) return undefined;
	const { metafile, outputFiles } = await build({
		entryPoints: [file],
		bundle: true,
		format: 'esm',
		packages: 'external',
		outdir: 'unused',
		write: false,
		metafile: true,
		logLevel: 'error',
	});
	const isOpen = outputFiles.some(({ text }) => /^(?:export \* from|__reExport\()/m.test(text));
	const output = Object.values(metafile.outputs).find(({ entryPoint }) => entryPoint);
	return isOpen ? undefined : output.exports.toSorted();
}
