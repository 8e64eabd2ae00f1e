// `@wordpress/scripts/utils`. Like the real ones, these read the environment when they are called.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openProject } from '@wp-assets/core/node';
import { isFolder } from '../../disk';
import { type EntryKind, indexEntry } from '../entries';
import { configIn } from '../load/find-config';
import { readPackageJson } from '../package-json';
import { fieldsOf } from '../values';

export function getProjectSourcePath(): string {
	return process.env.WP_SOURCE_PATH || 'src';
}

export function getAsBooleanFromENV(name: string): boolean {
	return !['', '0', 'false'].includes(process.env[name] ?? '');
}

/** Those on the command line, else the blocks', else `index`. */
export function defaultEntries(root: string, kind: EntryKind): Record<string, string> {
	if (process.env.WP_ENTRY) return kind === 'script' ? JSON.parse(process.env.WP_ENTRY) : {};
	const source = getProjectSourcePath();
	if (!isFolder(resolve(root, source))) return {};
	const blocks = Object(readPackageJson(root).wpAssets).blocks !== false && { source };
	const { scripts = {} } = openProject(root, { blocks }).blocks()?.entriesFor(kind) ?? {};
	return kind === 'module' || Object.keys(scripts).length > 0
		? scripts
		: indexEntry(resolve(root, source));
}

export function wpScriptsUtils(root: string) {
	const getArgsFromCLI = () => process.argv.slice(3);
	const getArgFromCLI = (name: string) => {
		const given = getArgsFromCLI().find((arg) => arg.split('=')[0] === name);
		return given && (given.slice(name.length + 1) || null);
	};
	const getFileArgsFromCLI = () => Object.values(JSON.parse(process.env.WP_ENTRY ?? '{}'));
	const hasProjectFile = (path: string) => existsSync(join(root, path));
	const hasPackageProp = (key: string) => key in readPackageJson(root);
	const hasConfig = (tool: string) => () => configIn(root, tool) !== undefined;
	const pick = (keys: string[]) => (block: unknown) => {
		const fields = Object.entries(fieldsOf(block)).filter(([key]) => keys.includes(key));
		return fields.length > 0 ? Object.fromEntries(fields) : null;
	};
	const own = join(root, 'node_modules/@wordpress/scripts');

	return {
		getWebpackEntryPoints(kind?: EntryKind) {
			const entries = () => defaultEntries(root, kind ?? 'script');
			if (kind) return entries;
			// Before wp-scripts 27 this took no kind, and gave the entries themselves.
			const values = Object.entries(entries()).map(([name, value]) => [
				name,
				{ value, enumerable: true },
			]);
			return Object.defineProperties(entries, Object.fromEntries(values));
		},
		getProjectSourcePath,
		getWordPressSrcDirectory: getProjectSourcePath,
		getAsBooleanFromENV,
		getArgsFromCLI,
		getArgFromCLI,
		hasArgInCLI: (name: string) => getArgFromCLI(name) !== undefined,
		getFileArgsFromCLI,
		hasFileArgInCLI: () => getFileArgsFromCLI().length > 0,
		fromProjectRoot: (path: string) => join(root, path),
		fromConfigRoot: (path: string) => join(own, 'config', path),
		fromScriptsRoot: (name: string) => join(own, 'scripts', `${name}.js`),
		hasProjectFile,
		hasPackageProp,
		getPackageProp: (key: string) => readPackageJson(root)[key],
		hasBabelConfig: hasConfig('babel'),
		hasPostCSSConfig: hasConfig('postcss'),
		hasCssnanoConfig: hasConfig('cssnano'),
		getBlockJsonScriptFields: pick(['script', 'editorScript', 'viewScript']),
		getBlockJsonModuleFields: pick(['viewScriptModule', 'viewModule']),
	};
}
