import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { phpBinary } from '../../../scripts/setup/programs.mjs';
import { releaseOf, wordpressFrom, wordpressRelease } from '../../../scripts/setup/wordpress.mjs';
import { launchBrowser, openPage } from '../browser.js';
import { environment, linkCore, own, place, resetContent, writeConstants } from './files.js';
import { opcacheFlags } from './opcache.js';
import { startServer } from './server.js';

export const startSite = (release, options) => start(wordpressRelease(release), options);
export const startSiteFrom = (folder, options) => start(wordpressFrom(folder), options);

async function start(core, { php = phpBinary(), scriptDebug, locale, rtl, constants } = {}) {
	const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'wp-assets-site-')));
	linkCore(core, root);
	resetContent(core, root);
	const flags = opcacheFlags(root);
	const server = await startServer(php, root, environment(root), flags);
	writeConstants(root, {
		WP_HOME: server.url,
		SCRIPT_DEBUG: scriptDebug,
		HARNESS_LOCALE: locale,
		HARNESS_RTL: rtl,
		...constants,
	});
	return new Site({ core, root, php, flags, server });
}

/** Documented in index.js. */
class Site {
	#parts;
	#browser;

	constructor(parts) {
		this.#parts = parts;
		this.release = releaseOf(parts.core);
		this.url = parts.server.url;
		this.contentDir = path.join(parts.root, 'wp-content');
	}

	async php(code, args = null, { admin = false } = {}) {
		const { php, flags, root } = this.#parts;
		const options = { env: environment(root), maxBuffer: Infinity };
		const argv = [...flags, '-d', 'opcache.file_cache_only=1', own('php/evaluate.php')];
		const running = promisify(execFile)(php, argv, options);
		running.child.stdin.end(JSON.stringify({ code, args, admin, url: this.url }));
		const { stdout, stderr } = await running.catch((failure) => failure);
		try {
			return JSON.parse(stdout);
		} catch {
			throw new Error(['PHP returned no value.', stdout, stderr, ...this.takeNotices()].join('\n'));
		}
	}

	async installPlugin(slug, source, { activate = true, link } = {}) {
		const folder = place(source, path.join(this.contentDir, 'plugins', slug), { link });
		if (activate) {
			await this.php(
				`require_once ABSPATH . 'wp-admin/includes/plugin.php';
				$file = key( get_plugins( "/$args" ) );
				return $file ? activate_plugin( "$args/$file" ) : new WP_Error( 'none', "No file of $args has a Plugin Name header." );`,
				slug,
			);
		}
		return folder;
	}

	async installMuPlugin(slug, source, { link } = {}) {
		const folder = place(source, path.join(this.contentDir, 'mu-plugins', slug), { link });
		// WordPress loads only the files directly in mu-plugins.
		await fs.promises.writeFile(
			`${folder}.php`,
			'<?php\n$slug = basename( __FILE__, \'.php\' );\nrequire __DIR__ . "/$slug/$slug.php";\n',
		);
		return folder;
	}

	async installTheme(slug, source, { activate = true, link } = {}) {
		const folder = place(source, path.join(this.contentDir, 'themes', slug), { link });
		if (activate) {
			await this.php('return wp_get_theme( $args )->errors() ?: switch_theme( $args );', slug);
		}
		return folder;
	}

	createUser(login, role = 'subscriber') {
		return this.php('return wp_insert_user( $args );', {
			user_login: login,
			user_pass: 'password',
			role,
		});
	}

	createPost(content, fields = {}) {
		return this.php(
			`kses_remove_filters();
			$id = wp_insert_post( wp_slash( $args ), true );
			return is_wp_error( $id ) ? $id : get_permalink( $id );`,
			{
				post_title: 'Test',
				post_status: 'publish',
				post_author: 1,
				post_content: content,
				...fields,
			},
		);
	}

	takeNotices() {
		const file = path.join(this.contentDir, 'debug.log');
		const log = fs.readFileSync(file, 'utf8');
		fs.truncateSync(file);
		const entries = log.split(/^\[\d\d-\w+-\d{4} [^\]]+\] /m);
		return entries.map((entry) => entry.trim()).filter(Boolean);
	}

	async newPage({ user } = {}) {
		this.#browser ??= launchBrowser();
		const page = await openPage(await this.#browser, { baseURL: this.url });
		if (user) await page.context().addCookies(await this.#cookiesOf(user));
		return page;
	}

	async reset() {
		const contexts = (await this.#browser)?.contexts() ?? [];
		await Promise.all(contexts.map((context) => context.close()));
		resetContent(this.#parts.core, this.#parts.root);
	}

	async stop() {
		await this.#parts.server.stop();
		fs.rmSync(this.#parts.root, { recursive: true, force: true });
		await (await this.#browser)?.close();
	}

	async #cookiesOf(login) {
		const cookies = await this.php(
			`$user = get_user_by( 'login', $args );
			if ( ! $user ) {
				return new WP_Error( 'none', "There is no user $args." );
			}
			$expires = time() + DAY_IN_SECONDS;
			$token   = WP_Session_Tokens::get_instance( $user->ID )->create( $expires );
			return array(
				AUTH_COOKIE      => wp_generate_auth_cookie( $user->ID, $expires, 'auth', $token ),
				LOGGED_IN_COOKIE => wp_generate_auth_cookie( $user->ID, $expires, 'logged_in', $token ),
			);`,
			login,
		);
		return Object.entries(cookies).map(([name, value]) => ({
			name,
			value: encodeURIComponent(value),
			url: this.url,
		}));
	}
}
