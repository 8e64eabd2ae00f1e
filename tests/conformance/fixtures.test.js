// Every folder in fixtures/conformance, through every bundler. CONTRIBUTING.md describes case.json.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../harness/browser.js';
import { copyProject } from '../harness/project.js';
import { drivers, needsOf } from './drivers.js';
import { codesOf, readWithoutVersions, sharedChunks } from './manifests.js';
import { openRunner } from './page.js';

const fixtures = fileURLToPath(new URL('../../fixtures/conformance', import.meta.url));

let browser;
let run;
beforeAll(async () => {
	browser = await launchBrowser();
	run = await openRunner(browser);
});
afterAll(() => browser.close());

const cases = readdirSync(fixtures).map((name) => ({
	name,
	...JSON.parse(readFileSync(join(fixtures, name, 'case.json'), 'utf8')),
}));

describe.for(drivers)('%s', ([, bundler, can]) => {
	for (const {
		name,
		title,
		manifests,
		results = {},
		errors = [],
		warnings = [],
		mentions = [],
		...job
	} of cases.filter((one) => can(...needsOf(one)))) {
		test(`${name}: ${title}`, async () => {
			const root = copyProject(join(fixtures, name));
			const fileOf = (entry) => entry + (job.extension ?? '.js');

			for (const minify of [false, true]) {
				const outdir = minify ? 'minified' : 'plain';
				const folder = join(root, outdir);
				const result = await bundler.build(root, { ...job, minify, outdir });
				expect({ errors: codesOf(result.errors), warnings: codesOf(result.warnings) }).toEqual({
					errors,
					warnings,
				});
				for (const text of mentions)
					expect([...result.errors, ...result.warnings].join('\n')).toContain(text);

				const isSplit = job.kind === 'module' && errors.length === 0;
				const shared = isSplit ? sharedChunks(folder, Object.keys(results).map(fileOf)) : [];
				const written = readWithoutVersions(folder);
				expect(written).toEqual({
					...manifests,
					...Object.fromEntries(
						shared.map((file) => [
							file.replace(/\.m?js$/, '.asset.php'),
							expect.objectContaining({ type: 'module' }),
						]),
					),
				});

				for (const [entry, value] of Object.entries(results)) {
					const asset =
						written['assets.php']?.[fileOf(entry)] ??
						Object.entries(written).find(([path]) => path.includes(`${entry}.`))[1];
					expect(await run(folder, fileOf(entry), asset, job.kind)).toEqual(value);
				}
			}
		});
	}
});
