// Installs and builds, which checks the types, and then checks the lint rules and the format.
import { run, SetupError } from './setup/command.mjs';
import { installWorkspace, root } from './setup/workspace.mjs';

try {
	installWorkspace();
	for (const script of ['lint', 'format:check']) {
		run('npm', ['run', '--silent', script], { cwd: root, stdio: 'inherit' });
	}
} catch (error) {
	if (!(error instanceof SetupError)) throw error;
	console.error(error.message);
	process.exitCode = 1;
}
