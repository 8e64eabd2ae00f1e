import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { openRunner } from '../conformance/page.js';
import { launchBrowser } from '../harness/browser.js';
import { inFolder } from '../harness/bundlers/rollup.js';
import { readManifests } from '../harness/project.js';

export const USES_I18N = `import { __ } from '@wordpress/i18n';\nreport(__('Hello', 'acme'));`;
export const USES_STORE = `import { store } from '@wordpress/interactivity';\nreport(store());`;

export const ROLLUPS = [
	{ name: 'Rollup 4', load: async () => (await import('rollup')).rollup },
	{ name: 'Rollup 5', load: async () => (await import('rollup-5')).rollup },
];
export const APIS = [
	...ROLLUPS,
	{ name: 'Rolldown', load: async () => (await import('rolldown')).rolldown },
];

/** One build through the JavaScript API, and all of its outputs at once. */
export function bundle({ load }, root, config, outputs, method = 'write') {
	return inFolder(root, async () => {
		const warnings = [];
		const onwarn = (log) => log.code === 'PLUGIN_TIMINGS' || warnings.push(log);
		const build = await (await load())({ input: 'src/index.js', onwarn, ...config });
		try {
			const results = await Promise.all(
				[outputs]
					.flat()
					.map((output) => build[method]({ ...(!output.file && { dir: 'build' }), ...output })),
			);
			return { warnings, files: results.flatMap(({ output }) => output) };
		} finally {
			await build.close();
		}
	});
}

export const read = (root, file) => readFileSync(join(root, file), 'utf8');

/** Gives `run(root, file, kind)`: what a built file reports in Chromium, loaded as its asset file says. */
export function useRunner() {
	let browser;
	let run;
	beforeAll(async () => {
		browser = await launchBrowser();
		run = await openRunner(browser);
	});
	afterAll(() => browser.close());
	return (root, file, kind) => {
		const folder = join(root, 'build');
		return run(folder, file, readManifests(folder)[file.replace(/\.js$/, '.asset.php')], kind);
	};
}
