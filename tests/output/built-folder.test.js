// `why`, `report` and `check` for what an adapter builds.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLEAN } from '../blocks/blocks.js';
import { run, runJson } from '../cli/command.js';
import { esbuild, rollup4, vite, webpack } from '../harness/bundlers/index.js';
import { createProject } from '../harness/project.js';

const SOURCES = {
	'src/index.js': `import '@wordpress/i18n'; window.open = () => import('./chart.js');`,
	'src/chart.js': `import { draw } from 'recharts'; draw();`,
	'node_modules/recharts/package.json': { name: 'recharts', version: '2.0.0' },
	'node_modules/recharts/index.js': `export function draw() { console.log('${'chart '.repeat(500)}'); }`,
};

async function build(bundler, job) {
	const root = createProject(SOURCES);
	expect(await bundler.build(root, { splitting: true, ...job })).toEqual(CLEAN);
	const why = (subject) => {
		const { stdout, stderr } = run(root, ['why', subject, 'build']);
		return stdout + stderr;
	};
	return { root, why };
}

describe.for([webpack, esbuild, rollup4, vite])('$name', (bundler) => {
	test('with source maps, why and report weigh a package', async () => {
		const { root, why } = await build(bundler, { sourcemap: true });
		const [{ lazyBytes, ...copy }] = runJson(root, ['why', 'recharts', 'build']).bundled ?? [];
		expect(copy).toMatchObject({ entry: 'index', version: '2.0.0', bytes: 0 });
		expect(Math.round(lazyBytes / 1000)).toBe(3);
		expect(why('lodash')).toContain('No entry needs lodash');
		run(root, ['report', 'build']);
		expect(readFileSync(join(root, 'wp-assets-report.html'), 'utf8')).toContain('recharts');
	});

	test('with records, why knows which entries bundle it', async () => {
		const { why } = await build(bundler, { options: { entryManifest: true } });
		expect(why('recharts')).toContain('index bundles recharts. Build with source maps');
	});
});

test('with neither, why says what it cannot know', async () => {
	const { why } = await build(esbuild);
	expect(why('recharts')).toContain('This folder does not tell which packages are bundled');
	expect(why('wp-i18n')).toContain('index needs wp-i18n');
});

test("check says that it has not seen Vite's config", () => {
	const root = createProject({
		'src/index.js': '',
		'vite.config.js': `import { wpAssets } from '@wp-assets/rollup-plugin';`,
	});
	const { stdout, stderr } = run(root, ['check']);
	expect(stdout + stderr).toMatch(/vite\.config\.js: .* were not checked\. \[unchecked-config\]/);
});
