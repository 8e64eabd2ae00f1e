import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, writeTree } from '../harness/project.js';
import { COMMAND, ownPackage, plugin } from './tools.js';

test('watch follows sources, styles, workers, and packages and routes that come and go', async () => {
	const root = createProject({
		'package.json': plugin({ pages: ['shop'] }),
		...ownPackage('words', {}, { 'index.js': 'export const word = "first";' }),
		...ownPackage(
			'card',
			{ wpScript: true, wpWorkers: { './worker': './src/worker.js' } },
			{
				'index.js': `export * from '@acme/words'; export * from './worker-code';`,
				'worker.js': 'postMessage("early");',
				'style.scss': '@use "ink";',
				'_ink.scss': 'a { color: red }',
			},
		),
	});
	const child = spawn(process.execPath, [COMMAND, 'watch', '--json'], { cwd: root });
	onTestFinished(() => void child.kill());
	const results = [];
	createInterface(child.stdout).on('line', (line) => results.push(JSON.parse(line)));
	const text = (file) =>
		fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : '';
	const soon = (value) => expect.poll(value, { timeout: 60_000 });

	await soon(() => results.length).toBeGreaterThan(0);
	writeTree(root, {
		'packages/words/src/index.js': 'export const word = "second";',
		'packages/card/src/_ink.scss': 'a { color: tan }',
		'packages/card/src/worker.js': 'postMessage("late");',
	});
	await soon(() => text('build/scripts/card/index.min.js')).toMatch(/second.*late/s);
	await soon(() => text('packages/words/build/index.cjs')).toContain('second');
	await soon(() => text('build/styles/card/style.min.css')).toContain('tan');

	writeTree(root, { 'routes/home/package.json': '{' });
	await soon(() => results.at(-1).findings).toMatchObject([{ code: 'invalid-json' }]);
	writeTree(root, {
		'routes/home/package.json': { route: { path: '/', page: 'shop' } },
		'routes/home/stage.js': `export { late as stage } from '@acme/late';`,
		...ownPackage('late', { wpScript: true }, { 'index.js': 'export const late = 1;' }),
	});
	await soon(() => text('build/routes/home/content.min.asset.php')).toContain('acme-late');

	writeTree(root, { 'packages/words/package.json': { name: '@acme/words', wpScript: true } });
	await soon(() => text('build/scripts/card/index.min.asset.php')).toContain('acme-words');
	writeTree(root, ownPackage('alone', { wpScript: true }, { 'index.js': 'window.alone = 1;' }));
	await soon(() => text('build/scripts/alone/index.js')).toContain('window.alone');

	for (const folder of ['routes', 'packages/late'])
		fs.rmSync(path.join(root, folder), { recursive: true });
	await soon(() => text('build/build.php')).not.toMatch(/acme-late|routes\/home/);
	await soon(() => text('build/scripts/late/index.js')).toBe('');
	await soon(() => results.at(-1)).toMatchObject({ ok: true, findings: [] });
});
