import { spawn } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { peer, wpScriptsBin } from '../../tests/harness/peers.js';
import { clean, interleave, peakMemory, printRatio, runNode } from '../measure.mjs';
import { blocksProject } from '../projects.mjs';

const require = createRequire(new URL('../../tests/package.json', import.meta.url));

function binOf(name) {
	const manifest = require.resolve(`${name}/package.json`);
	return join(dirname(manifest), Object.values(require(manifest).bin)[0]);
}

export const OURS = [binOf('wp-assets'), 'build'];
export const wpScripts = () => [wpScriptsBin(), 'build', '--blocks-manifest'];

export const bareRspack = () => [
	fileURLToPath(new URL('../rspack.mjs', import.meta.url)),
	peer('rspack'),
];

export const timed = (args, root) => () => {
	clean(root);
	return runNode(args, root).ms;
};

export const weighed = (args, root) => () => {
	clean(root);
	return peakMemory(args, root);
};

/** A cold build beside wp-scripts, where it has a `goal`, and beside bare Rspack. */
export async function compareCold(title, root, rounds, goal) {
	const { ours, theirs, bare } = await interleave(rounds, {
		ours: timed(OURS, root),
		bare: timed(bareRspack(), root),
		theirs: timed(wpScripts(), root),
	});
	printRatio(`Cold build of ${title}: wp-scripts / ours`, theirs, ours, 'ms', `at least ${goal}`);
	printRatio(`Cold build of ${title}: ours / Rspack`, ours, bare, 'ms', 'at most 1.2');
}

export async function cold(rounds) {
	await compareCold('1 block', blocksProject(1), rounds, 13);
	await compareCold('40 blocks', blocksProject(40), rounds, 10);
}

export async function memory(rounds) {
	for (const count of [1, 40]) {
		const root = blocksProject(count);
		const samples = await interleave(Math.min(rounds, 3), {
			ours: weighed(OURS, root),
			peer: weighed(wpScripts(), root),
		});
		printRatio(
			`Peak memory for ${count}: ours / wp-scripts`,
			samples.ours,
			samples.peer,
			'MB',
			'below 1',
		);
	}
}

export async function blocks(rounds) {
	const [small, large] = [40, 400].map(blocksProject);
	for (const { what, measure, unit } of [
		{ what: 'time', measure: timed, unit: 'ms' },
		{ what: 'memory', measure: weighed, unit: 'MB' },
	]) {
		const samples = await interleave(Math.min(rounds, 3), {
			small: measure(OURS, small),
			large: measure(OURS, large),
		});
		printRatio(`400 / 40 blocks: ${what}`, samples.large, samples.small, unit, 'about 10 or less');
	}
}

export function size() {
	const root = blocksProject(1);
	const [ours, theirs] = [OURS, wpScripts()].map((args) => {
		timed(args, root)();
		const scripts = readdirSync(join(root, 'build'), { recursive: true }).filter((file) =>
			file.endsWith('.js'),
		);
		return scripts.reduce(
			(sum, file) => sum + gzipSync(readFileSync(join(root, 'build', file))).length,
			0,
		);
	});
	printRatio('Gzipped JS: ours / wp-scripts', [ours], [theirs], 'B', 'at most 1');
}

export async function watch(rounds) {
	const watchers = {
		ours: [OURS[0], 'watch'],
		peer: [wpScriptsBin(), 'start', '--blocks-manifest'],
	};
	const children = [];
	const sides = {};
	try {
		for (const [name, args] of Object.entries(watchers)) {
			const root = blocksProject(40);
			children.push(spawn(process.execPath, args, { cwd: root, stdio: 'ignore', detached: true }));
			await until(() => existsSync(join(root, 'build/block-7/index.asset.php')));
			sides[name] = () => timeEdit(root);
		}
		const samples = await interleave(rounds * 2, sides);
		printRatio(
			'Watch, one edit among 40: wp-scripts / ours',
			samples.peer,
			samples.ours,
			'ms',
			'at least 7',
		);
	} finally {
		for (const { pid } of children) if (pid) process.kill(-pid);
	}
}

/** From saving a source file until the block's asset file has its new version. */
async function timeEdit(root) {
	// Both watchers come to rest first.
	await setTimeout(2000);
	const read = () => readFileSync(join(root, 'build/block-7/index.asset.php'), 'utf8');
	const before = read();
	const start = performance.now();
	appendFileSync(join(root, 'src/block-7/edit.js'), `console.log(${start});\n`);
	await until(() => ![before, ''].includes(read()));
	return performance.now() - start;
}

async function until(isDone) {
	const deadline = performance.now() + 120_000;
	while (!isDone()) {
		if (performance.now() > deadline) throw new Error('A watcher wrote nothing for two minutes.');
		await setTimeout(2);
	}
}
