import { fileURLToPath } from 'node:url';
import { clean, interleave, printRatio, runNode } from '../measure.mjs';
import { modulesProject } from '../projects.mjs';

const script = fileURLToPath(new URL('../bundle.mjs', import.meta.url));

const bundle = (root, bundler, side) => () => {
	clean(root);
	return JSON.parse(runNode([script, bundler, side], root).output);
};
const times = (samples) => samples.map(({ ms }) => ms);

async function compare(bundler, rounds, goal, peer) {
	const root = modulesProject(2000);
	const sides = ['bare', 'ours', ...(peer ? ['peer'] : [])];
	const samples = await interleave(
		rounds,
		Object.fromEntries(sides.map((side) => [side, bundle(root, bundler, side)])),
	);
	printRatio(
		`${bundler}, 2,000 modules: ours / bare`,
		times(samples.ours),
		times(samples.bare),
		'ms',
		goal,
	);
	if (peer)
		printRatio(
			`${bundler}, 2,000 modules: ours / ${peer}`,
			times(samples.ours),
			times(samples.peer),
			'ms',
		);
}

export const esbuild = (rounds) =>
	compare('esbuild', rounds * 3, 'below the peer', '@wordpress/build');
export const webpack = (rounds) => compare('webpack', rounds * 2, 'at most 1.1', 'DEWP');
export const rollup = (rounds) => compare('rollup', rounds * 2, 'at most 1.15');

export async function modules(rounds) {
	const [small, large] = [2000, 20000].map((count) =>
		bundle(modulesProject(count), 'esbuild', 'ours'),
	);
	const samples = await interleave(rounds, { small, large });
	printRatio(
		'esbuild, 20,000 / 2,000 modules: time',
		times(samples.large),
		times(samples.small),
		'ms',
		'about 10 or less',
	);
	const [tops, bottoms] = [samples.large, samples.small].map((side) =>
		side.map(({ megabytes }) => megabytes),
	);
	printRatio(
		"esbuild, 20,000 / 2,000 modules: Node's memory",
		tops,
		bottoms,
		'MB',
		'about 10 or less',
	);
}
