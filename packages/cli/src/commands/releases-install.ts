// The `npm install` line that gives a project the packages of its oldest release.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
	createHost,
	readOldestRelease,
	type ReleaseVersions,
	SCRIPT_EXTENSIONS,
} from '@wp-assets/core/internal';
import { globSync } from 'tinyglobby';
import type { CommandOptions } from '../config/command-options';
import { readPackageJson } from '../config/package-json';
import { isFile } from '../disk';

export interface Install {
	/** The oldest release that the project supports, and where it says so. */
	wordpress: string;
	where: string;
	/** The packages that it uses, at that release's versions. `null` if those are not known. */
	packages: Record<string, string> | null;
	install: string | null;
}

const NOT_SOURCES = ['**/node_modules', '**/vendor', '**/build', '**/dist'];
const IMPORT = /\b(?:from|import|require)[\s(]*['"](@wordpress\/[\w-]+)/g;

/** `undefined` outside a project, and in one that names no oldest release. */
export function findInstall(
	{ root, options }: CommandOptions,
	releases: ReleaseVersions[],
): Install | undefined {
	const oldest = readOldestRelease(createHost(root), options);
	if (!oldest) return undefined;
	const { release: wordpress, where, isExternal } = oldest;
	const versions = releases.find(({ release }) => release === wordpress)?.packages;
	if (!versions) return { wordpress, where, packages: null, install: null };

	const used = usedPackages(root);
	const packages = Object.entries(versions).filter(([name]) => used.has(name) && isExternal(name));
	const specs = packages.map(([name, version]) => `${name}@${version}`);
	const install = specs.length > 0 ? `npm install --save-exact ${specs.join(' ')}` : null;
	return { wordpress, where, packages: Object.fromEntries(packages), install };
}

/** Those that package.json lists, and those that a source imports: most projects install none. */
function usedPackages(root: string): Set<string> {
	// With `--wordpress`, the command may run in any folder, which is then not worth searching.
	if (!isFile(join(root, 'package.json'))) return new Set();
	const { dependencies, devDependencies } = readPackageJson(root);
	const files = globSync(`**/*{${SCRIPT_EXTENSIONS.join()}}`, {
		cwd: root,
		ignore: NOT_SOURCES,
		absolute: true,
		followSymbolicLinks: false,
	});
	const imported = files.flatMap((file) =>
		Array.from(readFileSync(file, 'utf8').matchAll(IMPORT), ([, name = '']) => name),
	);
	return new Set([...Object.keys(Object.assign({}, dependencies, devDependencies)), ...imported]);
}

export function describeInstall({ wordpress, where, packages, install }: Install): string {
	const oldest = `This project supports WordPress ${wordpress} and later (${where}).`;
	if (!packages) return `${oldest} That release's npm versions are not known.`;
	if (!install) return `${oldest} It uses none of that release's packages.`;
	return `${oldest} For that release's packages and their types:\n  ${install}`;
}
