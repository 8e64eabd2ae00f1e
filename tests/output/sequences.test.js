// Whatever two builds go through in one folder, it ends as a clean build does, and no file of the user's is lost.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { block, CLEAN, codesOf } from '../blocks/blocks.js';
import { createProject, writeTree } from '../harness/project.js';
import { buildApart, MAIN_FILE, readWhole } from './apart.js';

const STEPS = 14;
const SEEDS = process.env.WP_ASSETS_SEEDS?.split(',').map(Number) ?? [1, 2];

const options = { register: true, entryManifest: 'json' };
const BUILDS = [
	[
		'esbuild',
		{ entries: { a: './js/a.js' }, splitting: true, options: { ...options, blocks: 'src' } },
	],
	['rollup4', { entries: { b: './js/b.js' }, kind: 'module', options }],
];

function generator(seed) {
	let state = seed * 7919;
	return (below) =>
		Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
}

/** An entry with some of a package, a stylesheet and a lazy chunk. */
function entry(name, bits, text) {
	const external = name === 'a' ? '@wordpress/i18n' : '@wordpress/interactivity';
	const parts = [
		`import '${external}';`,
		`import './${name}.css';`,
		`import('./${name}-lazy.js');`,
	];
	return {
		[`js/${name}.js`]: `${parts.filter((_, at) => bits & (1 << at)).join('')} console.log(${text});`,
		[`js/${name}.css`]: `.${name} { order: ${text} }`,
		[`js/${name}-lazy.js`]: `console.log('lazy', ${text});`,
	};
}

const blockFiles = (name) => ({
	[`src/${name}/block.json`]: block(`acme/${name}`, {
		script: 'file:./index.js',
		render: 'file:./render.php',
	}),
	[`src/${name}/index.js`]: `console.log('${name}');`,
	[`src/${name}/render.php`]: `<?php // ${name}`,
});

test.for(SEEDS)('sequence %i', (seed) => {
	const random = generator(seed);
	let sources = { ...MAIN_FILE, ...entry('a', 1, 0), ...entry('b', 1, 0), ...blockFiles('one') };
	const root = createProject(sources);
	const folder = join(root, 'build');
	const edit = (files) => writeTree(root, (sources = { ...sources, ...files }));
	const mine = [];
	const build = ([name, job], killAt) => {
		const result = buildApart(name, root, job, killAt) ?? CLEAN;
		expect(result.errors).toEqual([]);
		expect(codesOf(result.warnings).filter((code) => code !== 'overwritten-file')).toEqual([]);
	};

	const changes = [
		(step) => edit(entry('a', random(8), step)),
		(step) => edit(entry('b', random(8), step)),
		() => {
			if (!existsSync(join(root, 'src/two'))) return edit(blockFiles('two'));
			rmSync(join(root, 'src/two'), { recursive: true });
			for (const file of Object.keys(blockFiles('two'))) delete sources[file];
		},
		() => rmSync(join(root, 'node_modules'), { recursive: true, force: true }),
		(step) => {
			const file = ['a.css', 'b.css', 'two/render.php', `notes-${step}.txt`][random(4)];
			if (existsSync(join(folder, file))) return;
			mine.push(`/* mine ${step} */`);
			writeTree(folder, { [file]: mine.at(-1) });
		},
	];
	const runs = [
		build,
		(one) => build(one, random(6)),
		([name, job]) => {
			const before = readWhole(folder);
			const [source] = Object.values(job.entries);
			writeTree(root, { [source]: 'a syntax error' });
			expect(buildApart(name, root, job).errors).not.toEqual([]);
			expect(readWhole(folder)).toEqual(before);
			edit({});
		},
	];
	for (let step = 1; step <= STEPS; step++) {
		for (let count = 0; count < 2; count++) changes[random(changes.length)](step * 2 + count);
		runs[[0, 0, 1, 1, 2][random(5)]](BUILDS[random(2)]);
	}
	BUILDS.forEach((one) => build(one));

	const clean = createProject(sources);
	for (const [name, job] of BUILDS.toReversed())
		expect(buildApart(name, clean, job)).toEqual(CLEAN);
	const files = Object.entries(readWhole(folder));
	const isMine = ([, text]) => mine.includes(text);
	expect(
		files
			.filter(isMine)
			.map(([, text]) => text)
			.sort(),
	).toEqual(mine.toSorted());
	expect(Object.fromEntries(files.filter((file) => !isMine(file)))).toEqual(
		readWhole(join(clean, 'build')),
	);
});
