import { interleave, printRatio } from '../measure.mjs';
import { largeDependencyProject, realShapeProject, sharedIndexProject } from '../real-projects.mjs';
import { bareRspack, compareCold, OURS, timed, weighed } from './command.mjs';

export const real = (rounds) => compareCold('real shape', realShapeProject(), rounds, 20);

/** One round, since a build takes a minute. */
export async function index() {
	const root = sharedIndexProject(200, 1000);
	for (const { what, measure, unit } of [
		{ what: 'time', measure: timed, unit: 'ms' },
		{ what: 'memory', measure: weighed, unit: 'MB' },
	]) {
		const { ours, bare } = await interleave(1, {
			ours: measure(OURS, root),
			bare: measure(bareRspack(), root),
		});
		printRatio(`200 blocks on one index, ${what}: ours / Rspack`, ours, bare, unit, 'at most 1.5');
	}
}

export async function dependency() {
	const megabytes = await weighed(OURS, largeDependencyProject(20))();
	console.log(`${'A 20 MB dependency'.padEnd(52)}${megabytes.toFixed(0)} MB`);
}
