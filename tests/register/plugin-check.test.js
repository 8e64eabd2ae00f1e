// The rules of WordPress.org's Plugin Check that the generated PHP could break. Its sniffs are in no
// registry that the tests use, so these read the text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { esbuild } from '../harness/bundlers/index.js';
import { createProject, listFiles } from '../harness/project.js';

const RUNTIME = new URL('../../packages/core/php', import.meta.url).pathname;
const sources = listFiles(RUNTIME)
	.filter((file) => file.endsWith('.php'))
	.map((file) => [file, readFileSync(join(RUNTIME, file), 'utf8')]);

/** The lines that match, less those for which a comment turns the sniff off. */
function linesWith(pattern, sniff) {
	const excused = new RegExp(
		`phpcs:disable ${sniff}[^]*?phpcs:enable|^\\s*// phpcs:ignore ${sniff}.*\\n.*|.*phpcs:ignore ${sniff}.*`,
		'gm',
	);
	return sources.flatMap(([file, text]) =>
		(sniff ? text.replace(excused, '') : text)
			.split('\n')
			.filter((line) => !/^\s*(?:\*|\/\/)/.test(line) && pattern.test(line))
			.map((line) => `${file}: ${line.trim()}`),
	);
}

test("no string is translated in a text domain that is not the plugin's", () => {
	expect(linesWith(/\b(?:esc_html|esc_attr)?_(?:_|e|x|n|nx|ex)\(/)).toEqual([]);
});

test('each hook and global without the prefix of the plugin has its reason', () => {
	const unprefixed = /\b(?:do_action|apply_filters)\(|^\s*\$GLOBALS\[.*\] +=/;
	expect(linesWith(unprefixed).length).toBeGreaterThan(0);
	expect(linesWith(unprefixed, 'WordPress.NamingConventions')).toEqual([]);
});

test('each script is registered for the head or for the footer', () => {
	const unstated = /\bwp_register_script\((?!.*, (?:true|false) \))/;
	expect(linesWith(unstated, 'WordPress.WP.EnqueuedResourceParameters')).toEqual([]);
});

test('each file refuses direct access in a form that the check knows', async () => {
	const root = createProject({ 'src/index.js': 'alert(1);' });
	await esbuild.build(root, { options: { register: true } });
	const all = [...sources, ['build.php', readFileSync(join(root, 'build/build.php'), 'utf8')]];
	const guard = /^defined\( 'ABSPATH' \) \|\| exit;|^if \( ! defined\( 'ABSPATH' \) \) \{/m;
	expect(all.filter(([, text]) => !guard.test(text)).map(([file]) => file)).toEqual([]);
});
