// How Rollup's time grows with the number of blocks.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { interleave, printRatio, runNode } from '../measure.mjs';

const BUILD = `
	const { createRequire } = require('node:module');
	const load = createRequire(${JSON.stringify(new URL('../../tests/package.json', import.meta.url))});
	const plugins = [load('@wp-assets/rollup-plugin').wpAssets({ blocks: 'src', register: true })];
	load('rollup').rollup({ plugins }).then((bundle) => bundle.write({}));`;

function blocksProject(count) {
	const root = mkdtempSync(join(tmpdir(), 'wp-assets-bench-'));
	process.on('exit', () => rmSync(root, { recursive: true, force: true }));
	for (let number = 0; number < count; number++) {
		const folder = join(root, `src/block-${number}`);
		const metadata = { name: `acme/block-${number}`, editorScript: 'file:./index.js' };
		mkdirSync(folder, { recursive: true });
		writeFileSync(join(folder, 'block.json'), JSON.stringify(metadata));
		const code = `import { __ } from '@wordpress/i18n'; console.log(__('Block ${number}', 'acme'));`;
		writeFileSync(join(folder, 'index.js'), code);
	}
	return root;
}

export async function rollupBlocks(rounds) {
	const [small, large] = [200, 600].map(blocksProject).map((root) => () => {
		rmSync(join(root, 'build'), { recursive: true, force: true });
		const started = performance.now();
		runNode(['--eval', BUILD], root);
		return performance.now() - started;
	});
	const samples = await interleave(rounds, { small, large });
	printRatio('rollup, 600 / 200 blocks', samples.large, samples.small, 'ms', 'at most 4');
}
