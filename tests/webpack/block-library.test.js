// WordPress's own blocks, as a large and real project.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { peer } from '../harness/peers.js';
import { createProject } from '../harness/project.js';
import { AS_MODULES, compileWithBoth } from './compile.js';

const loader = join(import.meta.dirname, '../harness/bundlers/compile-loader.mjs');

/** Builds one entry for each block that has a file of this name. */
async function buildBlocks(name, format) {
	const library = peer('block-library');
	const root = createProject({ 'package.json': readFileSync(join(library, 'package.json')) });
	const src = join(root, 'src');
	cpSync(join(library, 'src'), src, { recursive: true });
	const entry = Object.fromEntries(
		readdirSync(src)
			.filter((block) => existsSync(join(src, block, 'block.json')))
			.flatMap((block) =>
				readdirSync(join(src, block))
					.filter((file) => new RegExp(`^${name}\\.[jt]sx?$`).test(file))
					.map((file) => [`${block}/${name}`, `./src/${block}/${file}`]),
			),
	);

	const { theirs, ours } = await compileWithBoth(root, (Plugin) => [
		format,
		{
			entry,
			resolve: { extensions: ['.jsx', '.ts', '.tsx', '...'] },
			module: { rules: [{ test: /\.[jt]sx?$/, loader }] },
			// What the library would bundle is not installed.
			externals: ({ request }, callback) =>
				callback(null, /^[@a-z]/.test(request) ? 'var npm' : undefined),
			performance: false,
			plugins: [new Plugin({ externalizedReport: true })],
		},
	]);
	expect(theirs.errors).toEqual([]);
	expect(ours.files).toEqual(theirs.files);
	return Object.keys(ours.files).filter((file) => file.endsWith('.asset.php'));
}

test("all 116 blocks have DEWP's files", async () => {
	expect(await buildBlocks('index', {})).toHaveLength(116);
});

test("their view modules have DEWP's files", async () => {
	expect(await buildBlocks('view', AS_MODULES)).toContain('query/view.asset.php');
});
