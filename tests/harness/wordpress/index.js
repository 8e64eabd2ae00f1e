/**
 * Throw-away WordPress sites on PHP and SQLite, offline, with a browser.
 *
 *     describe.each(releases)('WordPress %s', (release) => {
 *         let site;
 *         beforeAll(async () => { site = await startSite(release); });
 *         afterAll(() => site?.stop());
 *
 *         test('the block works', async () => {
 *             await site.installPlugin('acme', folder);
 *             const page = await site.newPage({ user: 'admin' });
 *             const editor = await openEditor(page);
 *             await editor.insertBlock('acme/hello');
 *             await page.goto(await editor.publish());
 *             expect(page.problems).toEqual([]);
 *             expect(site.takeNotices()).toEqual([]);
 *         });
 *     });
 *
 * `startSite(release, options)` starts a site with a small block theme and the user `admin`.
 *     scriptDebug   SCRIPT_DEBUG
 *     locale        such as 'de_DE'; core itself stays in English
 *     rtl           right-to-left text
 *     constants     more constants for wp-config.php
 *     php           another PHP binary, such as `php74Binary()` from ../php.js
 * `startSiteFrom(folder, options)` does the same with the core files of any WordPress folder.
 *
 * A site has `release`, `url` and `contentDir`. Below, `source` is a folder or `{ path: contents }`.
 * Installing replaces what was there and returns the new folder. With `link`, it is a symlink.
 *     await site.installPlugin(slug, source, { activate = true, link })
 *     await site.installMuPlugin(slug, source, { link })     loads its `<slug>.php`
 *     await site.installTheme(slug, source, { activate = true, link })
 *     await site.reset()                    back to the bare site; closes its pages
 *     await site.php(code, args, { admin }) runs a function body that sees `$args`; returns its value
 *     await site.createUser(login, role)    returns the id
 *     await site.createPost(content, fields)    publishes, and returns the permalink
 *     site.takeNotices()                    what PHP has logged since the last call
 *     await site.newPage({ user })          a Playwright page; `goto` takes paths too
 *     await site.stop()
 *
 * `page.problems` lists console errors, uncaught errors and failed requests, and `page.warnings`
 * console warnings.
 *
 * `await openEditor(page)` opens a new post in the block editor, for a page that is logged in.
 *     editor.canvas                         where to locate blocks
 *     await editor.hasBlockType(name)
 *     await editor.insertBlock(name, attributes)    returns the block's locator
 *     await editor.publish()                returns the permalink
 */
export { releases } from '../../../scripts/setup/wordpress.mjs';
export { openEditor } from './editor.js';
export { startSite, startSiteFrom } from './site.js';
