// Installed from a git URL, the repository is one package, in which nothing links the workspace's
// packages to each other. This writes small packages that forward to them, and then builds.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const folder of ['core', 'webpack-plugin']) {
	const { name, exports } = JSON.parse(
		readFileSync(join(root, 'packages', folder, 'package.json')),
	);
	const files = { 'package.json': JSON.stringify({ name, private: true }) };
	for (const [subpath, target] of Object.entries(exports)) {
		if (!target.default) continue;
		const file = subpath === '.' ? 'index' : posix.normalize(subpath);
		const up = '../'.repeat(file.split('/').length + 2);
		const from = (path) => JSON.stringify(posix.join(up, folder, path.replace('.d.ts', '.js')));
		files[`${file}.js`] = `module.exports = require(${from(target.default)});\n`;
		files[`${file}.d.ts`] = `import all = require(${from(target.types)});\nexport = all;\n`;
	}

	const forwarder = join(root, 'packages/node_modules', name);
	rmSync(forwarder, { recursive: true, force: true });
	for (const [file, content] of Object.entries(files)) {
		mkdirSync(dirname(join(forwarder, file)), { recursive: true });
		writeFileSync(join(forwarder, file), content);
	}
}

await import('./build.mjs');
