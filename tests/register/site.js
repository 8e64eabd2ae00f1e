import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { listFiles } from '../harness/project.js';

/** A must-use plugin that lets a page's address say what to enqueue, and in which locale. */
export const REMOTE_CONTROL = {
	'control.php': `<?php
		$enqueue = function () {
			array_map( 'wp_enqueue_script', wp_unslash( $_GET['scripts'] ?? array() ) );
			array_map( 'wp_enqueue_style', wp_unslash( $_GET['styles'] ?? array() ) );
			array_map( 'wp_enqueue_script_module', wp_unslash( $_GET['modules'] ?? array() ) );
		};
		add_action( 'wp_enqueue_scripts', $enqueue );
		add_action( 'admin_enqueue_scripts', $enqueue );
		add_filter( 'locale', fn( $locale ) => $_COOKIE['locale'] ?? $locale, 11 );
		if ( 'ar' === ( $_COOKIE['locale'] ?? '' ) ) {
			$GLOBALS['text_direction'] = 'rtl';
		}`,
};

/** Opens a page with these `scripts`, `styles` and `modules` enqueued. */
export async function visit(site, { path = '/', locale, user, ...enqueued }) {
	const url = new URL(path, site.url);
	for (const [type, handles] of Object.entries(enqueued)) {
		for (const handle of handles) url.searchParams.append(`${type}[]`, handle);
	}
	const page = await site.newPage({ user });
	if (locale) await page.context().addCookies([{ name: 'locale', value: locale, url: site.url }]);
	const requests = [];
	page.on('request', (request) => requests.push(request.url()));
	await page.goto(url.href);
	return Object.assign(page, { requests });
}

/** Waits until the page's scripts have logged just this, without a complaint from it or from PHP. */
export async function expectSeen(site, page, seen) {
	const read = async () => ({
		seen: await page.evaluate(() => window.seen),
		problems: page.problems,
		notices: site.takeNotices(),
	});
	const isDone = (keys) => keys.every((key) => window.seen?.[key]);
	// If it never gets there, the comparison tells more than a timeout would.
	await page.waitForFunction(isDone, Object.keys(seen ?? {}), { timeout: 30_000 }).catch(() => {});
	expect(await read()).toEqual({ seen, problems: [], notices: [] });
}

/** What `wp i18n make-json` writes: for each built script, a file of its own strings. */
export function translationFiles(root, domain, strings) {
	const scripts = listFiles(join(root, 'build')).filter((file) => file.endsWith('.js'));
	return Object.fromEntries(
		scripts.flatMap((file) => {
			const code = readFileSync(join(root, 'build', file), 'utf8');
			const own = Object.entries(strings)
				.filter(([text]) => code.includes(`"${text}"`) || code.includes(`'${text}'`))
				.map(([text, translation]) => [text, [translation]]);
			if (own.length === 0) return [];
			const hash = createHash('md5').update(`build/${file}`).digest('hex');
			const messages = { '': { domain: 'messages', lang: 'de' }, ...Object.fromEntries(own) };
			return [[`${domain}-de_DE-${hash}.json`, { domain: 'messages', locale_data: { messages } }]];
		}),
	);
}
