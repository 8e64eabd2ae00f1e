import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { phpBinary } from '../../tests/harness/php.js';
import { environment, writeConstants } from '../../tests/harness/wordpress/files.js';
import { releases, startSite } from '../../tests/harness/wordpress/index.js';
import { startServer } from '../../tests/harness/wordpress/server.js';
import { COMMAND } from '../../tests/layout/tools.js';
import { interleave, printRatio, runNode } from '../measure.mjs';
import { blocksProject } from '../projects.mjs';

const REQUESTS_IN_A_ROUND = 40;

// One plugin holds both sides.
const PLUGIN = `<?php
/**
 * Plugin Name: Bench
 * Text Domain: example-static
 */
if ( 'ours' === ( $_GET['side'] ?? '' ) ) {
	require __DIR__ . '/build/build.php';
} else {
	add_action( 'init', fn() => wp_register_block_types_from_metadata_collection( __DIR__ . '/build', __DIR__ . '/build/blocks-manifest.php' ) );
}`;

// Ends each page with the CPU time that it took, in microseconds.
const TIMER = `<?php
function bench_cpu() {
	$used = getrusage();
	return ( $used['ru_utime.tv_sec'] + $used['ru_stime.tv_sec'] ) * 1e6 + $used['ru_utime.tv_usec'] + $used['ru_stime.tv_usec'];
}
register_shutdown_function( fn( $start ) => printf( '<!-- %d -->', bench_cpu() - $start ), bench_cpu() );`;

/** What a visitor's request for a post with one block costs PHP, with a warm opcache. */
export async function request(rounds) {
	for (const count of [40, 400]) {
		const { site, root, path } = await siteWithBlocks(count);
		writeFileSync(join(root, 'timer.php'), TIMER);
		// The tests' own server keeps plugins out of the opcache.
		const flags = ['opcache.enable_cli=1', 'opcache.file_update_protection=0']
			.concat(`auto_prepend_file=${join(root, 'timer.php')}`)
			.flatMap((setting) => ['-d', setting]);
		const server = await startServer(phpBinary(), root, environment(root), flags);
		try {
			writeConstants(root, { WP_HOME: server.url, WP_DEBUG: false });
			const side = (name) => () => microseconds(`${server.url}${path}&side=${name}`);
			const sides = { ours: side('ours'), byHand: side('hand') };
			const samples = { ours: [], byHand: [] };
			for (let round = 0; round < rounds; round++) {
				const { ours, byHand } = await interleave(REQUESTS_IN_A_ROUND, sides);
				// Whatever else the machine does only ever adds time.
				samples.ours.push(Math.min(...ours));
				samples.byHand.push(Math.min(...byHand));
			}
			const title = `A request, ${count} blocks: build.php / by hand`;
			printRatio(title, samples.ours, samples.byHand, 'µs', count === 40 ? 'at most 1' : '');
		} finally {
			await server.stop();
			await site.stop();
		}
	}
}

async function siteWithBlocks(count) {
	const project = blocksProject(count);
	writeFileSync(join(project, 'example-static.php'), PLUGIN);
	runNode([COMMAND, 'build', '--register'], project);
	const { name } = JSON.parse(readFileSync(join(project, 'build/block-1/block.json'), 'utf8'));

	const site = await startSite(releases[0]);
	await site.installPlugin('bench', project);
	const link = await site.createPost(`<!-- wp:${name} --><p>Block</p><!-- /wp:${name} -->`);
	return { site, root: dirname(site.contentDir), path: link.slice(site.url.length) };
}

async function microseconds(url) {
	const html = await (await fetch(url)).text();
	if (!html.includes('/build/block-1/view.js')) throw new Error(`${url} lacks the block's script.`);
	return Number(/<!-- (\d+) -->\s*$/.exec(html)[1]);
}
