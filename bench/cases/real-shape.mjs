import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { peer } from '../../tests/harness/peers.js';
import { interleave, printRatio } from '../measure.mjs';
import { largeDependencyProject, realShapeProject, sharedIndexProject } from '../real-projects.mjs';
import { OURS, timed, weighed, wpScripts } from './command.mjs';

const scriptOf = (name) => fileURLToPath(new URL(`../${name}.mjs`, import.meta.url));

export async function real(rounds) {
	const root = realShapeProject();
	const rspack = [scriptOf('rspack'), peer('rspack')];
	for (const [name, args, times, goal] of [
		['wp-scripts', wpScripts(), rounds, 'at least 16'],
		['Rspack', rspack, rounds * 3, 'at least 1.7'],
		['bare esbuild', [scriptOf('floor')], rounds * 3],
	]) {
		const samples = await interleave(times, { ours: timed(OURS, root), peer: timed(args, root) });
		printRatio(`Cold build of real shape: ${name} / ours`, samples.peer, samples.ours, 'ms', goal);
	}
}

/** One run each, since the largest takes half a minute and memory hardly varies. */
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
		console.log(
			`${title.padEnd(52)}${megabytes.toFixed(0)} MB, ${seconds.toFixed(1)} s, under 1,000 MB`,
		);
	}
}

export async function dependency() {
	const root = largeDependencyProject(20);
	const esbuild = createRequire(new URL('../../package.json', import.meta.url)).resolve('esbuild');
	const bare = `require(${JSON.stringify(esbuild)}).build({ entryPoints: ['src/index.js'], bundle: true,
		minify: true, outdir: 'build', external: ['@wordpress/*'], logLevel: 'error' })`;
	for (const { title, args, program } of [
		{ title: 'our own process, under 600 MB', args: OURS, program: 'node' },
		{ title: 'with esbuild', args: OURS },
		{ title: 'bare esbuild', args: ['--eval', bare] },
	]) {
		const megabytes = await weighed(args, root, program)();
		console.log(`${`A 20 MB dependency: ${title}`.padEnd(52)}${megabytes.toFixed(0)} MB`);
	}
}
