// Which paths watch mode follows, and which of their changes it passes over.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isInstalled } from '@wp-assets/core/internal';
import type { Result } from '../build/result';
import { configNames, rcNames } from '../config/load/find-config';
import { changedAt, isFile, isFolder } from '../disk';
import type { FileChanges } from '../rspack/session';
import type { Watched } from './watcher';

/** What changes how the project is built by being in its root. */
const CONFIG_FILES = [
	'package.json',
	'tsconfig.json',
	'jsconfig.json',
	'.browserslistrc',
	'browserslist',
	'.env',
	...['webpack', 'postcss', 'babel', 'svgr', 'svgo'].flatMap(configNames),
	...['postcss', 'babel', 'svgr'].flatMap(rcNames),
];
/** npm, pnpm and Yarn each rewrite one of these in node_modules with every install. */
const INSTALL_FILES = ['.package-lock.json', '.modules.yaml', '.yarn-state.yml', '.yarn-integrity'];

/** Installed packages are many and change only with an install. After a failure, any new file may be the fix. */
export function pathsToWatch(
	{ inputs, folders = [], missing = [], findings }: Result,
	hasFailed: boolean,
	root: string,
): Omit<Watched, 'poll'> {
	const named = [
		...CONFIG_FILES.map((name) => join(root, name)),
		...installFolders(root).flatMap((folder) => INSTALL_FILES.map((name) => join(folder, name))),
		...findings.flatMap(({ file }) => (file ? resolve(root, file) : [])),
	];
	const own = (paths: string[]) => paths.filter((path) => !isInstalled(path));
	const read = [...own(inputs), ...named].sort();
	const searched = [...own(folders), ...(hasFailed ? [root] : [])].sort();
	// The watcher would report a file or a folder that is not there as removed, each time that it starts.
	const present = { files: read.filter(isFile), folders: searched.filter(isFolder) };
	const found = new Set([...present.files, ...present.folders]);
	const absent = [...read, ...searched].filter((path) => !found.has(path));
	return { ...present, missing: [...(hasFailed ? missing : own(missing)), ...absent].sort() };
}

/** The project's node_modules, and those of a workspace around it. */
function installFolders(folder: string, isRoot = true): string[] {
	const own = join(folder, 'node_modules');
	const above = dirname(folder) === folder ? [] : installFolders(dirname(folder), false);
	return isRoot || isFolder(own) ? [own, ...above] : above;
}

/**
 * A config or a plugin may write a source file in every build, and would so start the next one.
 * Call this before a build. The function that it gives tells such a file afterwards: one that has
 * started the build, was written again during it, and has no news for the next.
 */
export function expectEchoes({ changed }: FileChanges) {
	const digests = new Map([...changed].filter(isFile).map((path) => [path, digestOf(path)]));
	return (path: string, { inputs }: Result, ended: number) =>
		digests.has(path) &&
		changedAt(path) <= ended &&
		(!inputs.includes(path) || digests.get(path) === digestOf(path));
}

function digestOf(path: string): string | undefined {
	try {
		return createHash('md5').update(readFileSync(path)).digest('hex');
	} catch {
		return undefined;
	}
}
