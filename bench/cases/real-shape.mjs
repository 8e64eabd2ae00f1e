import { fileURLToPath } from 'node:url';
import { peer } from '../../tests/harness/peers.js';
import { interleave, printRatio } from '../measure.mjs';
import { largeDependencyProject, realShapeProject, sharedIndexProject } from '../real-projects.mjs';
import { OURS, timed, weighed, wpScripts } from './command.mjs';

const bareRspack = () => [fileURLToPath(new URL('../rspack.mjs', import.meta.url)), peer('rspack')];

export async function real(rounds) {
	const root = realShapeProject();
	for (const [name, args, times, goal] of [
		['wp-scripts', wpScripts(), rounds, 'at least 14'],
		['Rspack', bareRspack(), rounds * 3],
	]) {
		const samples = await interleave(times, { ours: timed(OURS, root), peer: timed(args, root) });
		printRatio(`Cold build of real shape: ${name} / ours`, samples.peer, samples.ours, 'ms', goal);
	}
}

/** One run each, since the largest takes long and memory hardly varies. */
export async function index() {
	for (const [blocks, components] of [
		[20, 100],
		[32, 1000],
		[200, 1000],
	]) {
		const root = sharedIndexProject(blocks, components);
		const megabytes = await weighed(OURS, root)();
		const seconds = timed(OURS, root)() / 1000;
		const title = `${blocks} blocks on an index of ${components}`;
		console.log(`${title.padEnd(52)}${megabytes.toFixed(0)} MB, ${seconds.toFixed(1)} s`);
	}
}

export async function dependency() {
	const megabytes = await weighed(OURS, largeDependencyProject(20))();
	console.log(`${'A 20 MB dependency'.padEnd(52)}${megabytes.toFixed(0)} MB`);
}
