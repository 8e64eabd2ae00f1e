import { lstatSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root as checkout } from '../../scripts/setup/workspace.mjs';
import { npm, peer } from '../../tests/harness/peers.js';
import { printRatio } from '../measure.mjs';
import { temporaryFolder } from '../projects.mjs';

/** The command from its packed tarballs, with all that it depends on. */
export function install() {
	const root = temporaryFolder();
	const pack = ['--filter', 'wp-assets{packages/cli}...', 'pack', '--pack-destination', root];
	pnpm(pack, { cwd: checkout });
	const tarballs = readdirSync(root).map((file) => join(root, file));
	writeFileSync(join(root, 'package.json'), '{}');
	npm(['install', ...tarballs], root);
	const [ours, theirs] = [root, peer('wp-scripts')].map(megabytesInstalled);
	printRatio('Installed size: ours / wp-scripts', [ours], [theirs], 'MB', 'at most 120 MB');
}

/** On disk, as `du` counts it. */
function megabytesInstalled(project) {
	const folder = join(project, 'node_modules');
	const sizes = readdirSync(folder, { recursive: true }).map(
		(path) => lstatSync(join(folder, path)).blocks * 512,
	);
	return sizes.reduce((sum, size) => sum + size, 0) / 2 ** 20;
}
