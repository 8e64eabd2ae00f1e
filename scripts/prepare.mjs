// Installed from a git URL, the repository is one package, in which nothing links the workspace's
// packages to each other. This writes small packages that forward to them, and then builds.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const folder of ['core', 'esbuild-plugin']) {
	const { name, exports } = JSON.parse(
		readFileSync(join(root, 'packages', folder, 'package.json')),
	);
	const files = { 'package.json': JSON.stringify({ name, private: true }) };
	for (const [subpath, target] of Object.entries(exports)) {
		if (!target.default) continue;
		const file = subpath === '.' ? 'index' : posix.normalize(subpath);
		const up = '../'.repeat(file.split('/').length + 2);
		const from = JSON.stringify(posix.join(up, folder, target.default));
		files[`${file}.js`] = `module.exports = require(${from});\n`;
		files[`${file}.d.ts`] = `export * from ${from};\n`;
	}

	const forwarder = join(root, 'packages/node_modules', name);
	rmSync(forwarder, { recursive: true, force: true });
	for (const [file, content] of Object.entries(files)) {
		mkdirSync(dirname(join(forwarder, file)), { recursive: true });
		writeFileSync(join(forwarder, file), content);
	}
}

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '-b'], {
	cwd: root,
	stdio: 'inherit',
});
