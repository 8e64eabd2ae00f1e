// Names that a plugin's PHP, its styles or its saved posts hold.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { evaluate } from '../cli/command.js';
import { listFiles } from '../harness/project.js';
import { buildPlugin } from './plugins.js';
import { outputIn, released, withoutHashes } from './released.js';

const read = (root, file) => readFileSync(join(root, 'build', file), 'utf8');

test('blocks and entries keep their files and manifests', () => {
	const { 'entries.json': entries, ...files } = outputIn(join(buildPlugin('blocks'), 'build'));
	expect(files).toMatchObject(released('blocks-files'));
	expect(entries).toMatchObject(withoutHashes(released('entries')));
});

test('CSS modules keep their class names, and media their addresses', () => {
	const root = buildPlugin('blocks');
	const { names, photo, icon } = evaluate(read(root, 'admin.js'), {
		wp: { components: {} },
		document: {
			currentScript: { tagName: 'SCRIPT', src: 'https://example.test/build/admin.js?ver=1' },
		},
	});
	expect({ names, photo, icon }).toMatchObject(released('blocks-values'));
	expect(read(root, 'admin.css')).toContain(`.${names.panel}{`);
});

test('packages and routes keep their files, globals and class names', () => {
	const root = buildPlugin('packages');
	expect(outputIn(join(root, 'build'))).toMatchObject(released('packages-files'));
	const inPackages = listFiles(join(root, 'packages')).map((file) => [file, true]);
	expect(Object.fromEntries(inPackages)).toMatchObject(released('packages-npm-files'));
	expect(read(root, 'scripts/date-picker/today.php')).toContain('function acme_today(');

	const script = `${read(root, 'scripts/date-picker/index.min.js')}\nresult = acme.datePicker.names`;
	expect({ ...evaluate(script, { wp: { i18n: {} } }) }).toMatchObject(released('packages-values'));
});
