import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { cached } from '../../../scripts/setup/cache.mjs';
import { run } from '../../../scripts/setup/command.mjs';
import { phpBinary } from '../../../scripts/setup/programs.mjs';
import { sqlitePlugin } from '../../../scripts/setup/wordpress.mjs';

/** The path of a file beside this one. */
export const own = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The environment in which the shared core files belong to the site in `root`. */
export const environment = (root) => ({ ...process.env, WP_ASSETS_SITE: root });

/** Lays out a site in `root`: links to the shared core files, and its own configuration. */
export function linkCore(core, root) {
	for (const name of fs.readdirSync(core)) {
		if (name === 'wp-content') continue;
		fs.symlinkSync(path.join(core, name), path.join(root, name));
	}
	fs.copyFileSync(own('php/config.php'), path.join(root, 'config.php'));
	fs.writeFileSync(path.join(root, 'favicon.ico'), '');
}

export function writeConstants(root, constants) {
	fs.writeFileSync(path.join(root, 'constants.json'), JSON.stringify(constants));
}

/** Gives the site the wp-content and the database of a fresh installation. */
export function resetContent(core, root) {
	writeContent(root);
	place(installedDatabase(core), path.join(root, 'wp-content/database'));
}

/** Puts a folder, or an object of files, in the place of `target`. */
export function place(source, target, { link = false } = {}) {
	fs.rmSync(target, { recursive: true, force: true });
	fs.mkdirSync(path.dirname(target), { recursive: true });
	if (link) {
		fs.symlinkSync(path.resolve(source), target);
	} else if (typeof source === 'string') {
		const filter = (file) => path.basename(file) !== 'node_modules';
		fs.cpSync(fs.realpathSync(source), target, { recursive: true, filter });
	} else {
		for (const [name, contents] of Object.entries(source)) {
			fs.mkdirSync(path.dirname(path.join(target, name)), { recursive: true });
			fs.writeFileSync(path.join(target, name), contents);
		}
	}
	return target;
}

function writeContent(root) {
	const dropIn = fs.readFileSync(path.join(sqlitePlugin(), 'db.copy'), 'utf8');
	const content = place(
		{
			'db.php': dropIn.replace(
				"'{SQLITE_IMPLEMENTATION_FOLDER_PATH}'",
				"__DIR__ . '/sqlite-database-integration'",
			),
			'debug.log': '',
			'mu-plugins/0-harness.php': fs.readFileSync(own('php/harness.php')),
			'plugins/index.php': '',
		},
		path.join(root, 'wp-content'),
	);
	place(sqlitePlugin(), path.join(content, 'sqlite-database-integration'), { link: true });
	place(own('theme'), path.join(content, 'themes/harness'));
}

function installedDatabase(core) {
	const name = `database-${path.basename(core)}-${path.basename(sqlitePlugin())}`;
	return cached(name, (folder, scratch) => {
		const root = path.join(scratch, 'site');
		fs.mkdirSync(root);
		linkCore(core, root);
		writeConstants(root, { WP_HOME: 'http://127.0.0.1' });
		writeContent(root);
		run(phpBinary(), [own('php/install.php')], { env: environment(root) });
		fs.cpSync(path.join(root, 'wp-content/database'), folder, { recursive: true });
	});
}
