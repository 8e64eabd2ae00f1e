import { createHash } from 'node:crypto';
import {
	cpSync,
	existsSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { cached } from './cache.mjs';
import { run, SetupError } from './command.mjs';
import { unpackPackages } from './debian.mjs';
import { unzipBinary } from './programs.mjs';

/** Where each release comes from. A source unpacks it below a folder and returns its path. */
const SOURCES = {
	7.1: (scratch) => fromDebian('forky', scratch),
	6.8: (scratch) => fromDebian('trixie', scratch),
	6.5: fromPlayground,
};

/** The releases that the tests run on, newest first. */
export const releases = Object.keys(SOURCES);

// One copy of core serves many sites, each with a configuration of its own.
const SHARED_CONFIG = "<?php\nrequire getenv( 'WP_ASSETS_SITE' ) . '/config.php';\n";

/** The core files of one of `releases`, fetched on first use. */
export function wordpressRelease(release) {
	if (!releases.includes(release)) {
		throw new SetupError(`The tests run on WordPress ${releases.join(', ')}, not on ${release}.`);
	}
	const setting = `WP_ASSETS_WORDPRESS_${release.replace('.', '_')}`;
	const checked = (folder) => {
		const actual = releaseOf(folder);
		if (actual !== release) throw new SetupError(`${folder} holds WordPress ${actual}.`);
		return folder;
	};
	return orAdvise(`WordPress ${release}`, setting, (ready) =>
		ready
			? wordpressFrom(checked(ready))
			: cached(`wordpress-${release}`, (folder, scratch) => {
					copyCore(checked(SOURCES[release](scratch)), folder);
				}),
	);
}

/** The core files of any WordPress folder. They are copied, so that folder is only ever read. */
export function wordpressFrom(source) {
	const name = `wordpress-${releaseOf(source)}`;
	const { ctimeMs } = statSync(versionFile(source));
	const key = createHash('sha256')
		.update(`${path.resolve(source)}@${ctimeMs}`)
		.digest('hex');
	return cached(`${name}-${key.slice(0, 12)}`, (folder) => copyCore(source, folder));
}

/** The release in a WordPress folder, without the patch number: `'6.8'`. */
export function releaseOf(folder) {
	const file = versionFile(folder);
	const release =
		existsSync(file) && /\$wp_version\s*=\s*'(\d+\.\d+)/.exec(readFileSync(file, 'utf8'))?.[1];
	if (release) return release;
	throw new SetupError(`${folder} is not WordPress: no version in wp-includes/version.php.`);
}

/** The folder of the plugin that lets WordPress run on SQLite. */
export function sqlitePlugin() {
	return orAdvise('the plugin sqlite-database-integration', 'WP_ASSETS_SQLITE', (ready) => {
		if (ready && !existsSync(path.join(ready, 'db.copy'))) {
			throw new SetupError(`${ready} has no db.copy.`);
		}
		if (ready) return path.resolve(ready);
		return cached('sqlite-3.1.56', (folder, scratch) => {
			const zip = 'sqlite-database-integration.zip';
			const unzipped = path.join(scratch, 'unzipped');
			unzip(path.join(fromNpm('@wp-playground/cli@3.1.56', [zip], scratch), zip), unzipped);
			cpSync(path.join(unzipped, readdirSync(unzipped)[0]), folder, { recursive: true });
		});
	});
}

function orAdvise(title, setting, provide) {
	try {
		return provide(process.env[setting]);
	} catch (error) {
		if (!(error instanceof SetupError)) throw error;
		throw new SetupError(
			`Could not set up ${title}. ${error.message}\nDownload it from wordpress.org, unpack it, and set ${setting} to its folder.`,
		);
	}
}

function versionFile(folder) {
	return path.join(folder, 'wp-includes/version.php');
}

function copyCore(source, target) {
	const names = readdirSync(source).filter(
		(name) => /^(wp-admin|wp-includes|(index|wp-.+)\.php)$/.test(name) && name !== 'wp-config.php',
	);
	// Debian links to libraries in other packages. Not cpSync, which keeps nested links in Node 22.
	run('cp', ['-RL', ...names, target], { cwd: source });
	writeFileSync(path.join(target, 'wp-config.php'), SHARED_CONFIG);
	// Old releases insist on MySQL unless there is a drop-in here, wherever WP_CONTENT_DIR is.
	mkdirSync(path.join(target, 'wp-content'));
	writeFileSync(path.join(target, 'wp-content/db.php'), '');
}

function fromDebian(suite, scratch) {
	const packages = [
		'wordpress',
		'libjs-cropper',
		'libjs-jquery-ui',
		'libjs-lodash',
		'libjs-underscore',
		'libphp-phpmailer',
		'node-lodash',
		'php-getid3',
	];
	const folder = path.join(unpackPackages(suite, packages, scratch), 'usr/share/wordpress');
	// A link to the system's certificates, which an offline site never reads.
	rmSync(path.join(folder, 'wp-includes/certificates/ca-bundle.crt'), { force: true });
	return folder;
}

/** Playground keeps a release in two halves: static files, and a zip with the PHP. */
function fromPlayground(scratch) {
	const halves = ['public/wp-6.5', 'src/wordpress/wp-6.5.zip'];
	const unpacked = fromNpm('@wp-playground/wordpress-builds@0.9.19', halves, scratch);
	const [folder, zip] = halves.map((half) => path.join(unpacked, half));
	unzip(zip, folder);
	return folder;
}

function fromNpm(spec, files, scratch) {
	const tarball = run('npm', ['pack', '--loglevel=error', spec], { cwd: scratch }).trim();
	run('tar', ['-xzf', tarball, ...files.map((file) => `package/${file}`)], { cwd: scratch });
	return path.join(scratch, 'package');
}

function unzip(zip, folder) {
	run(unzipBinary(), ['-q', '-o', zip, '-d', folder]);
}
