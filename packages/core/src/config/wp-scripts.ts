// What a project's use of wp-scripts says about the output that it expects.
import type { Host, PackageJson } from '../base/host';
import { isRecord, isText } from '../base/shapes';

const NAME = '@wordpress/scripts';

function declaredRange({ dependencies, devDependencies }: PackageJson): unknown {
	return [devDependencies, dependencies].map((list) => isRecord(list) && list[NAME]).find(isText);
}

export function namesWpScripts(manifest: PackageJson): boolean {
	// In a monorepo, only the root may depend on it.
	const scripts = isRecord(manifest.scripts) ? Object.values(manifest.scripts) : [];
	const buildsWithIt = scripts.some(
		(line) => isText(line) && /\bwp-scripts (?:build|start)\b/.test(line),
	);
	return buildsWithIt || declaredRange(manifest) !== undefined;
}

/** The major version of the project's wp-scripts: by its range if that fixes one, or else as installed. */
export function wpScriptsVersion(manifest: PackageJson, host: Host): number | undefined {
	if (!namesWpScripts(manifest)) return undefined;
	const majorOf = (version: unknown) =>
		isText(version) ? /^[~^=v ]*(\d+)[^|]*$/.exec(version)?.[1] : undefined;
	const major = majorOf(declaredRange(manifest)) ?? majorOf(host.findPackage(NAME)?.version);
	return major === undefined ? undefined : Number(major);
}
