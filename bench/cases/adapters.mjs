import { fileURLToPath } from 'node:url';
import { clean, interleave, printRatio, runNode } from '../measure.mjs';
import { modulesProject } from '../projects.mjs';

const script = fileURLToPath(new URL('../bundle.mjs', import.meta.url));

const bundle =
	(root, bundler, side, mode = 'production') =>
	() => {
		clean(root);
		return JSON.parse(runNode([script, bundler, side, mode], root).output);
	};
const times = (samples) => samples.map(({ ms }) => ms);

async function compare(bundler, rounds, { goals, peer, mode }) {
	const root = modulesProject(2000);
	const title = `${bundler}, ${mode ?? '2,000 modules'}`;
	const sides = ['bare', 'ours', ...(peer ? ['peer'] : [])];
	const samples = await interleave(
		rounds,
		Object.fromEntries(sides.map((side) => [side, bundle(root, bundler, side, mode)])),
	);
	printRatio(`${title}: ours / bare`, times(samples.ours), times(samples.bare), 'ms', goals.bare);
	if (peer)
		printRatio(
			`${title}: ours / ${peer}`,
			times(samples.ours),
			times(samples.peer),
			'ms',
			goals.peer,
		);
}

export const esbuild = (rounds) =>
	compare('esbuild', rounds * 3, {
		peer: '@wordpress/build',
		goals: { bare: 'at most 1.5', peer: 'below 1' },
	});

export async function webpack(rounds) {
	for (const mode of ['production', 'development'])
		await compare('webpack', rounds * 2, { peer: 'DEWP', mode, goals: { peer: 'at most 1.05' } });
}

export const rollup = (rounds) =>
	compare('rollup', rounds * 2, { goals: { bare: 'at most 1.15' } });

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
