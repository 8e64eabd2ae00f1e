import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { openEditor, releases, startSite } from '../harness/wordpress/index.js';

const FAULTY_PLUGIN = `<?php
/* Plugin Name: Faulty */
add_action( 'wp_footer', function () {
	echo $undefined;
	_deprecated_function( 'acme_old', '1.0' );
	_doing_it_wrong( 'acme_wrong', 'Not like that.', '1.0' );
	echo '<script>console.error( "logged" ); throw new Error( "thrown" );</script>';
	echo '<script src="/missing.js"></script>';
} );`;

describe.each(releases)('the harness on WordPress %s', (release) => {
	let site;
	beforeAll(async () => {
		site = await startSite(release);
	});
	beforeEach(() => site.reset());
	afterAll(() => site?.stop());

	test('sees PHP notices, console errors and failed requests', async () => {
		await site.installPlugin('faulty', { 'faulty.php': FAULTY_PLUGIN });
		const page = await site.newPage();
		await page.goto(await site.createPost('Hello'));

		expect(site.takeNotices()).toEqual([
			expect.stringContaining('Undefined variable'),
			expect.stringMatching(/Deprecated: .*acme_old/),
			expect.stringMatching(/Notice: .*acme_wrong/),
		]);
		expect(page.problems.toSorted()).toEqual([
			'Console error: logged',
			`HTTP 404: ${site.url}/missing.js`,
			'Uncaught Error: thrown',
		]);
	});

	test('sees none on a bare site, from the editor to the published post', async () => {
		const page = await site.newPage({ user: 'admin' });
		const editor = await openEditor(page);
		await editor.insertBlock('core/paragraph', { content: 'Hello' });
		await page.goto(await editor.publish());

		expect(await page.locator('.entry-content p').textContent()).toBe('Hello');
		expect(await site.php('return get_bloginfo( "version" );')).toMatch(release);
		expect(page.problems).toEqual([]);
		expect(site.takeNotices()).toEqual([]);
	});
});
