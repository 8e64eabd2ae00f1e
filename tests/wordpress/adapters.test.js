import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { adapters } from '../harness/bundlers/index.js';
import { readPhp } from '../harness/php.js';
import { createProject } from '../harness/project.js';
import { scaffold } from '../harness/scaffold.js';
import { openEditor, releases, startSite } from '../harness/wordpress/index.js';

// For each template: its block's folder, what the editor shows, and its handles beyond the common ones.
const BLOCKS = {
	static: { folder: 'example-static', text: 'hello from the editor', extra: [] },
	dynamic: { folder: 'example-dynamic', text: 'hello from the editor', extra: [] },
	interactive: { folder: 'example-interactive', text: 'hello from the editor', extra: [] },
	tutorial: { folder: '.', text: '©', extra: ['react', 'wp-components'] },
};

function rewrite(file, change) {
	fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));
}

/** Does what is no adapter's job by default: Sass, the block's other files and its registration. */
function prepare(root, template, release) {
	const { folder } = BLOCKS[template];
	const [source, output] = ['src', 'build'].map((parent) => path.join(root, parent, folder));
	fs.mkdirSync(output, { recursive: true });

	for (const name of fs.readdirSync(source)) {
		const file = path.join(source, name);
		// The templates' Sass is also valid CSS.
		if (name.endsWith('.scss')) fs.copyFileSync(file, file.replace(/scss$/, 'css'));
		if (name.endsWith('.js')) rewrite(file, (code) => code.replaceAll(".scss'", ".css'"));
		if (name === 'style.scss') fs.copyFileSync(file, path.join(output, 'style-index.css'));
		if (/\.(json|php)$/.test(name)) fs.copyFileSync(file, path.join(output, name));
	}
	rewrite(path.join(root, `example-${template}.php`), (php) =>
		php
			.replace(/(?<=Requires at least: ).+/, release)
			.replace(
				/wp_register_block_types_\w+\( .+/,
				`register_block_type( __DIR__ . '/build/${folder}' );`,
			),
	);
}

async function buildPlugin(adapter, template, release) {
	const root = scaffold(template, createProject());
	prepare(root, template, release);

	const { folder } = BLOCKS[template];
	const block = JSON.parse(fs.readFileSync(path.join(root, 'src', folder, 'block.json'), 'utf8'));
	const entries = (...names) =>
		Object.fromEntries(
			names.map((name) => [path.join(folder, name), `./src/${folder}/${name}.js`]),
		);
	const jobs = [
		{
			entries: block.viewScript ? entries('index', 'view') : entries('index'),
			jsx: release === '6.5' ? 'classic' : 'automatic',
		},
		...(block.viewScriptModule ? [{ entries: entries('view'), kind: 'module' }] : []),
	];
	for (const job of jobs) {
		expect(await adapter.build(root, { ...job, minify: true })).toEqual({
			errors: [],
			warnings: [],
		});
	}
	return root;
}

// The editor loads most packages anyway, so a working block alone says little about its asset file.
function registeredScript(site, template) {
	return site.php(
		`$block  = WP_Block_Type_Registry::get_instance()->get_registered( $args );
		$script = wp_scripts()->query( $block->editor_script_handles[0] );
		return array( 'dependencies' => $script->deps, 'version' => $script->ver );`,
		`create-block/example-${template}`,
	);
}

describe.each(releases)('on WordPress %s', (release) => {
	const jsxHandle = release === '6.5' ? 'react' : 'react-jsx-runtime';
	let site;
	beforeAll(async () => {
		site = await startSite(release);
	});
	beforeEach(() => site.reset());
	afterAll(() => site?.stop());

	test.each(adapters)("create-block's plugins work when $name builds them", async (adapter) => {
		for (const [template, { folder, extra }] of Object.entries(BLOCKS)) {
			const root = await buildPlugin(adapter, template, release);
			await site.installPlugin(`example-${template}`, root);

			const [{ version }] = readPhp([path.join(root, 'build', folder, 'index.asset.php')]);
			const handles = new Set([jsxHandle, 'wp-block-editor', 'wp-blocks', 'wp-i18n', ...extra]);
			expect(await registeredScript(site, template)).toEqual({
				dependencies: [...handles].sort(),
				version,
			});
		}

		const page = await site.newPage({ user: 'admin' });
		const editor = await openEditor(page);
		for (const [template, { text }] of Object.entries(BLOCKS)) {
			const block = await editor.insertBlock(`create-block/example-${template}`);
			expect(await block.textContent()).toContain(text);
		}
		const permalink = await editor.publish();

		const visitor = await site.newPage();
		const logged = [];
		visitor.on('console', (message) => logged.push(message.text()));
		await visitor.goto(permalink);
		const block = (template) => visitor.locator(`.wp-block-create-block-example-${template}`);
		expect(await block('static').textContent()).toContain('hello from the saved content');
		expect(await block('dynamic').textContent()).toContain('hello from a dynamic block');
		expect(await block('tutorial').textContent()).toMatch(/© \d{4}/);
		expect(logged).toContain('Hello World! (from create-block-example-static block)');

		await expect.poll(() => logged, { timeout: 60_000 }).toContain('Is open: false');
		const greeting = block('interactive').getByText('hello from an interactive block');
		expect(await greeting.isVisible()).toBe(false);
		await block('interactive').getByRole('button', { name: 'Toggle' }).click();
		await greeting.waitFor({ state: 'visible' });

		expect([...page.problems, ...visitor.problems]).toEqual([]);
		expect(site.takeNotices()).toEqual([]);
	});
});
