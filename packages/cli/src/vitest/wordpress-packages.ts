// On a site these packages come from WordPress. A test needs them installed.
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { createHost, listReleases, packageNameOf } from '@wp-assets/core/internal';
import { findInstall } from '../commands/releases-install';
import type { CommandOptions } from '../config/command-options';

/** Its CommonJS build, if it has one. Node cannot import the other build of many versions. */
export function resolveWordPressPackage(
	request: string,
	importer: string,
	root: string,
): string | undefined {
	try {
		return createRequire(isAbsolute(importer) ? importer : join(root, 'package.json')).resolve(
			request,
		);
	} catch {
		return undefined;
	}
}

/** A module that throws when it runs, so that a test may still mock a package that is not installed. */
export function missingPackageCode(request: string, command: CommandOptions): string {
	const name = packageNameOf(request);
	const host = createHost(command.root);
	const oldest = findInstall(command, listReleases());
	const missing = Object.entries({ [name]: undefined, ...oldest?.packages })
		.filter(([one]) => one === name || !host.findPackage(one))
		.map(([one, version]) => (version ? `${one}@${version}` : one));
	const which = oldest?.packages?.[name]
		? `These are the versions in WordPress ${oldest.wordpress}, the oldest release that the project supports`
		: 'Install it';
	const message = host.findPackage(name)
		? `The installed ${name} does not have "${request}".`
		: `${name} is not installed, and a test has no WordPress to provide it. ${which}:\n  npm install --save-dev --save-exact ${missing.join(' ')}`;
	return `throw new Error(${JSON.stringify(message)});`;
}
