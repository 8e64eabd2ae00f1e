// Compiles every package into its `lib`. The core and the command are then joined into one file each
// in `lib/joined`, since loading their files one by one takes longer than a small build.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));

const CORE_ENTRIES = [
	'index',
	'node/index',
	'adapter',
	'internal',
	'internal-hot',
	'internal-wp-build',
];

const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
execFileSync(process.execPath, [tsc, '-b'], { cwd: root, stdio: 'inherit' });

joinModules('cli', `module.exports = require('./main.js');`);

// The browser's part of hot reloading is one classic script.
buildSync({
	entryPoints: ['client/index.js'],
	absWorkingDir: join(root, 'packages/core'),
	outfile: 'lib/hot-client.js',
	bundle: true,
});

// All entries share one file, so that the core's classes and output folders exist once.
const loaders = CORE_ENTRIES.map(
	(entry) => `exports['${entry}'] = () => require('./${entry}.js');`,
);
const core = joinModules('core', loaders.join('\n'));
for (const entry of CORE_ENTRIES) {
	// Name by name, which is how Node finds the exports for an `import`.
	const names = Object.keys(require(core)[entry]());
	const lines = [
		`const entry = require('./core.js')['${entry}']();`,
		`Object.defineProperty(exports, '__esModule', { value: true });`,
		...names.map((name) => `exports.${name} = entry.${name};`),
	];
	writeFileSync(join(dirname(core), `${entry.replace('/', '-')}.js`), `${lines.join('\n')}\n`);
}

/** Each module still runs only when it is first required. Returns the file's path. */
function joinModules(name, contents) {
	const lib = join(root, 'packages', name, 'lib');
	const outfile = join(lib, 'joined', `${name}.js`);
	buildSync({
		stdin: { contents, resolveDir: lib },
		absWorkingDir: lib,
		outfile,
		bundle: true,
		platform: 'node',
		packages: 'external',
	});
	return outfile;
}
