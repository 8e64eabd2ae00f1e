import { renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cached } from './cache.mjs';
import { run, SetupError, which } from './command.mjs';
import { unpackPackages } from './debian.mjs';

const BINARY = 'usr/bin/php';

// Debian 11 is the last with PHP 7.4. Its libraries come along, as later systems lack some.
const PACKAGES = [
	...['cli', 'common', 'json', 'sqlite3', 'xml'].map((part) => `php7.4-${part}`),
	'libargon2-1',
	'libicu67',
	'libsodium23',
	'libssl1.1',
	'libxml2',
];
const EXTENSIONS = 'ctype dom fileinfo iconv json pdo pdo_sqlite simplexml tokenizer xml';
const LAUNCHER = `#!/bin/sh
usr=$(cd "$(dirname "$0")/.." && pwd)
export LD_LIBRARY_PATH="$(echo "$usr"/lib/*-linux-*)"
exec "$usr/bin/php7.4" -n -d extension_dir="$usr/lib/php/20190902" \\
	${EXTENSIONS.replaceAll(/\w+/g, '-d extension=$&')} "$@"
`;

/** The path of PHP 7.4, the oldest that the generated PHP must run on. Fetched on first use. */
export function php74Binary() {
	try {
		const chosen = process.env.WP_ASSETS_PHP74;
		return chosen ? checked(chosen) : path.join(cached('php-7.4', install), BINARY);
	} catch (error) {
		if (!(error instanceof SetupError)) throw error;
		throw new SetupError(
			`Could not set up PHP 7.4. ${error.message}\nInstall PHP 7.4 with pdo_sqlite and set WP_ASSETS_PHP74 to its path, or leave that unset and install micromamba.`,
		);
	}
}

function install(folder, scratch) {
	if (which('micromamba')) {
		const source = ['--override-channels', '--channel', 'conda-forge'];
		run('micromamba', ['create', '--yes', '--prefix', `${folder}/usr`, ...source, 'php=7.4']);
	} else {
		const root = unpackPackages('bullseye', PACKAGES, scratch);
		renameSync(path.join(root, 'usr'), path.join(folder, 'usr'));
		writeFileSync(path.join(folder, BINARY), LAUNCHER, { mode: 0o755 });
	}
	checked(path.join(folder, BINARY));
}

function checked(binary) {
	const version = run(binary, ['-r', 'echo PHP_VERSION;']);
	if (!version.startsWith('7.4.')) throw new SetupError(`${binary} is PHP ${version}.`);
	return binary;
}
