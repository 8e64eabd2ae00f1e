// Generated module graphs give the order and the values that Node gives for the same sources.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../scripts/setup/command.mjs';
import { CLEAN } from '../blocks/blocks.js';
import { command } from '../harness/bundlers/command.js';
import { esbuild, rolldown, rollup4, vite, webpack } from '../harness/bundlers/index.js';
import { createProject, listFiles } from '../harness/project.js';
import { createPage } from './page.js';

const SIZE = 8;
const ENTRIES = [0, 1];
const others = (maxLength) => fc.uniqueArray(fc.integer({ min: 2, max: SIZE - 1 }), { maxLength });
const module = fc.record({ imports: others(4), lazy: others(2), bumps: fc.boolean() });
const GRAPHS = fc.sample(fc.array(module, { minLength: SIZE, maxLength: SIZE }), {
	seed: Number(process.env.SEED ?? 13),
	numRuns: 24,
});

/** In every third graph a module may import an earlier one, whose values it then reads only later. */
function sourceOf({ imports, lazy, bumps }, own, graph) {
	const hasCycles = graph % 3 === 2;
	const wanted = imports.filter((other) => other > own || (hasCycles && other !== own));
	const values = `[${wanted.map((other) => `count${other}`).join()}]`;
	const bump = bumps && wanted.length > 0 ? `bump${wanted[0]}();` : '';
	return [
		...wanted.map((n) => `import { count as count${n}, bump as bump${n} } from './${n}.js';`),
		`export let count = ${own * 100};`,
		'export function bump() { count++; }',
		hasCycles ? `log.push('run ${own}');` : `${bump} log.push('run ${own} ' + ${values});`,
		...lazy.map(
			(n) =>
				`later.push(() => import('./${n}.js').then((all) => { all.bump(); log.push('got ${n} ' + all.count); }));`,
		),
		`later.push(() => { ${bump} log.push('end ${own} ' + ${values}); });`,
	].join('\n');
}

const FILES = Object.fromEntries(
	GRAPHS.flatMap((modules, graph) =>
		modules.map((one, own) => [`src/${graph}/${own}.js`, sourceOf(one, own, graph)]),
	),
);
const NAMES = GRAPHS.flatMap((_, graph) => ENTRIES.map((entry) => `${graph}/${entry}`));
const entries = Object.fromEntries(NAMES.map((name) => [name, `./src/${name}.js`]));
const byName = (logs) => Object.fromEntries(NAMES.map((name, at) => [name, [...logs[at]]]));

function runModules(folder) {
	const runner = fileURLToPath(new URL('run-modules.js', import.meta.url));
	const files = NAMES.map((name) => join(folder, `${name}.js`));
	return byName(
		JSON.parse(
			run(process.execPath, ['--experimental-vm-modules', '--no-warnings', runner, ...files]),
		),
	);
}

async function runScripts(root) {
	const logs = [];
	for (const name of NAMES) {
		const page = createPage(root, { later: [] });
		page.load(`/build/${name}.js`);
		for (const step of page.window.later) await step();
		logs.push(page.log);
	}
	return byName(logs);
}

describe.for([command, esbuild, rollup4, vite, rolldown, webpack])('$name', (bundler) => {
	test.for(['script', 'module'])('as a %s', async (kind) => {
		const root = createProject(FILES);
		const job = {
			entries,
			kind,
			splitting: true,
			minify: kind === 'script' && bundler !== webpack,
		};
		expect(await bundler.build(root, job)).toEqual(CLEAN);

		const scripts = listFiles(join(root, 'build')).filter((file) => file.endsWith('.js'));
		expect(scripts.length).toBeGreaterThan(NAMES.length + GRAPHS.length);
		const logs = kind === 'script' ? await runScripts(root) : runModules(join(root, 'build'));
		expect(logs).toEqual(runModules(join(root, 'src')));
	});
});
