// Compiles every package into its `lib`. The command and what it loads are then joined into one file each
// in `lib/joined`, since loading their files one by one takes longer than a small build.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));

const CORE_ENTRIES = [
	'index',
	'node/index',
	'adapter',
	'hot',
	'internal',
	'internal-hot',
	'internal-wp-build',
];

const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
execFileSync(process.execPath, [tsc, '-b'], { cwd: root, stdio: 'inherit' });

await import('./schema.mjs');

await joinModules('cli', `module.exports = require('./main.js');`);

// The browser's part of hot reloading is one classic script.
await build({
	entryPoints: ['client/index.ts'],
	absWorkingDir: join(root, 'packages/core'),
	outfile: 'lib/hot-client.js',
	bundle: true,
});

// Vite's dev server puts these into texts of its own, so they only lose their types.
await build({
	entryPoints: ['client/load-script.ts', 'client/runtime.ts'],
	absWorkingDir: join(root, 'packages/rollup-plugin'),
	outdir: 'lib/client',
	// With the folder's own, esbuild would add "use strict".
	tsconfigRaw: {},
});

await joinEntries('core', CORE_ENTRIES);
await joinEntries('esbuild-plugin', ['index']);

/** All entries share one file, so that a package's classes and state exist once. */
async function joinEntries(name, entries) {
	const loaders = entries.map((entry) => `exports['${entry}'] = () => require('./${entry}.js');`);
	const joined = await joinModules(name, loaders.join('\n'));
	for (const entry of entries) {
		// Name by name, which is how Node finds the exports for an `import`.
		const names = Object.keys(require(joined)[entry]());
		const lines = [
			`const entry = require('./${name}.js')['${entry}']();`,
			`Object.defineProperty(exports, '__esModule', { value: true });`,
			...names.map((one) => `exports.${one} = entry.${one};`),
		];
		writeFileSync(join(dirname(joined), `${entry.replace('/', '-')}.js`), `${lines.join('\n')}\n`);
	}
}

/** Each module still runs only when it is first required. Returns the file's path. */
async function joinModules(name, contents) {
	const lib = join(root, 'packages', name, 'lib');
	const outfile = join(lib, 'joined', `${name}.js`);
	// The release data is read faster as JSON than as code.
	const data = ({ path }) =>
		path === './catalog.json'
			? undefined
			: { path: `../releases/${path.slice(2)}`, external: true };
	const { outputFiles } = await build({
		stdin: { contents, resolveDir: lib },
		absWorkingDir: lib,
		outfile,
		bundle: true,
		platform: 'node',
		packages: 'external',
		write: false,
		plugins: [{ name: 'data', setup: (to) => to.onResolve({ filter: /^\.\/\w+\.json$/ }, data) }],
	});
	mkdirSync(dirname(outfile), { recursive: true });
	writeFileSync(outfile, toAscii(outputFiles[0].text));
	return outfile;
}

/** esbuild leaves comments and tagged templates as they are. One wide character doubles the source in V8. */
function toAscii(code) {
	const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return code.replace(/[\u0080-\uffff]/g, escape);
}
