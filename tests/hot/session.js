import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { writeTree } from '../harness/project.js';
import { startSite } from '../harness/wordpress/index.js';
import { pluginFiles } from './plugin.js';

export const soon = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });
export const textOf = (locator) => () => locator.textContent({ timeout: 1000 });
export const overlayOf = (page) => page.locator('wp-assets-overlay pre');

/** A reload takes the mark away. */
export const mark = (page) => page.evaluate(() => (window.isMarked = true));
export const isMarked = (page) => page.evaluate(() => window.isMarked === true);

/** A site with the plugin, and the driver running in it, for the tests of one `describe`. */
export function useSession(driver, { release, scriptDebug, register }) {
	const session = {
		write: (files) => writeTree(session.root, files),
		edit(file, from, to) {
			const text = readFileSync(join(session.root, file), 'utf8');
			if (!text.includes(from)) throw new Error(`${file} has no "${from}".`);
			session.write({ [file]: text.replace(from, to) });
		},
	};
	beforeAll(async () => {
		session.site = await startSite(release, { scriptDebug });
		const files = { ...pluginFiles({ register }), ...driver.files({ register }) };
		session.root = await session.site.installPlugin('acme', {}, { activate: false });
		session.write(files);
		await driver.prepare?.(session.root);
		session.process = await driver.start(session.root);
		await session.site.php(
			`require_once ABSPATH . 'wp-admin/includes/plugin.php'; return activate_plugin( 'acme/acme.php' );`,
		);
	});
	afterAll(async () => {
		await session.process?.stop();
		await session.site?.stop();
	});
	return session;
}
