import { spawn } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { wpScriptsBin } from '../../tests/harness/peers.js';
import { openEditor, releases, startSite } from '../../tests/harness/wordpress/index.js';
import { freePort } from '../../tests/harness/wordpress/server.js';
import { interleave, printRatio } from '../measure.mjs';
import { blocksProject, write } from '../projects.mjs';
import { OURS } from './command.mjs';

/** From saving one block's component among 40 until the editor's canvas shows its new text. */
export async function hot(rounds) {
	const commands = {
		ours: [OURS[0], 'start', '--hot'],
		peer: [wpScriptsBin(), 'start', '--hot', '--blocks-manifest'],
	};
	const stops = [];
	const sides = {};
	try {
		for (const [name, args] of Object.entries(commands)) {
			const root = blocksProject(40);
			if (name === 'peer') await preparePeer(root);
			const child = spawn(process.execPath, args, { cwd: root, detached: true });
			stops.push(() => process.kill(-Number(child.pid)));
			await untilBuilt(child, root);

			const site = await startSite(releases[0], { scriptDebug: true });
			stops.push(() => site.stop());
			await site.installPlugin('bench', root, { link: true });
			const page = await site.newPage({ user: 'admin' });
			const block = await (await openEditor(page)).insertBlock('create-block/block-7');
			sides[name] = () => timeEdit(join(root, 'src/block-7/edit.js'), block);
		}
		const samples = await interleave(rounds * 2, sides);
		const title = 'Hot, save to screen among 40: wp-scripts / ours';
		printRatio(title, samples.peer, samples.ours, 'ms', 'at least 3');
	} finally {
		for (const stop of stops) await stop();
	}
}

/** Its own config on a free port. Its blocks share a runtime, which a plugin has to enqueue. */
async function preparePeer(root) {
	const server = { host: '127.0.0.1', port: await freePort(), proxy: [] };
	write(root, {
		'webpack.config.js': `module.exports = require('@wordpress/scripts/config/webpack.config');
			Object.assign(module.exports.devServer, ${JSON.stringify(server)});`,
	});
	const main = readdirSync(root).find((file) => file.endsWith('.php'));
	appendFileSync(
		join(root, main),
		`add_action( 'enqueue_block_editor_assets', function () {
			$asset = require __DIR__ . '/build/runtime.asset.php';
			wp_enqueue_script( $asset['handle'] ?? 'runtime', plugins_url( 'build/runtime.js', __FILE__ ), $asset['dependencies'], $asset['version'] );
		}, 1 );`,
	);
}

async function untilBuilt(child, root) {
	let log = '';
	for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
	const isBuilt = () =>
		/compiled|Watching/.test(log) && existsSync(join(root, 'build/blocks-manifest.php'));
	while (!isBuilt()) {
		if (child.exitCode !== null) throw new Error(log);
		await setTimeout(100);
	}
}

/** The page reads the clock itself, so the time that Playwright takes to answer does not count. */
async function timeEdit(file, block) {
	// Both sides come to rest first.
	await setTimeout(2000);
	const text = `hello ${Date.now()}!`;
	await block.evaluate((node, wanted) => {
		const { body } = node.ownerDocument;
		window.shown = new Promise((resolve) => {
			const observer = new MutationObserver(() => {
				if (!body.textContent.includes(wanted)) return;
				observer.disconnect();
				resolve(Date.now());
			});
			observer.observe(body, { subtree: true, childList: true, characterData: true });
		});
	}, text);
	const code = readFileSync(file, 'utf8').replace(/hello [^!]+!/, text);
	const start = Date.now();
	writeFileSync(file, code);
	const shown = await Promise.race([
		block.evaluate(() => window.shown),
		setTimeout(60_000, undefined, { ref: false }),
	]);
	if (!shown) throw new Error(`The edit to ${file} did not reach the page.`);
	return shown - start;
}
