// Builds the example plugin with each bundler, and prints its asset files.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './setup/command.mjs';
import { installWorkspace, root } from './setup/workspace.mjs';

installWorkspace();

const plugin = join(root, 'examples/hello');
const output = join(plugin, 'build');

for (const bundler of ['webpack', 'esbuild', 'rollup']) {
	rmSync(output, { recursive: true, force: true });
	run('npm', ['run', '--silent', bundler], { cwd: plugin });
	console.log(`\nexamples/hello, built with ${bundler}`);
	for (const file of readdirSync(output).filter((name) => name.endsWith('.asset.php'))) {
		console.log(`  build/${file}\n    ${readFileSync(join(output, file), 'utf8').trim()}`);
	}
}
