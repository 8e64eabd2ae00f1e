import { resolve } from 'node:path';
import type { CommandOptions } from './config/command-options';
import { parse, UsageError } from './config/parse-args';
import { isFolder } from './disk';
import { SassCompiler } from './loaders/sass/compiler';

/** Runs the command line and sets the exit code. */
export async function main(args: string[]): Promise<void> {
	// A reader such as `head` may close the pipe before all is printed.
	process.stdout.on('error', (error: NodeJS.ErrnoException) => {
		if (error.code !== 'EPIPE') throw error;
	});

	let command;
	try {
		command = parse(args, process.cwd(), process.env);
	} catch (error) {
		if (!(error instanceof UsageError)) throw error;
		console.error(`${error.message}\nRun "wp-assets --help" for the commands and options.`);
		process.exitCode = 2;
		return;
	}

	if (command === 'help')
		console.log((require('./commands/help') as typeof import('./commands/help')).helpText());
	else if (command === 'version') console.log(require('../package.json').version);
	else process.exitCode = (await run(command)) ? 0 : 1;
}

async function run(command: CommandOptions): Promise<boolean> {
	// These two compile nothing.
	if (command.name === 'releases')
		return (require('./commands/releases') as typeof import('./commands/releases')).releases(
			command,
		);
	if (command.name === 'migrate')
		return (require('./commands/migrate') as typeof import('./commands/migrate')).migrate(command);

	// Configs and plugins log as they please, and the standard output is for the JSON alone.
	if (command.json) globalThis.console = new console.Console(process.stderr);
	// PostCSS configs and browserslist read it.
	process.env.NODE_ENV = command.production ? 'production' : 'development';
	// Sass starts up in its own process while the rest of the program loads in this one.
	const sass = new SassCompiler(command.root);
	// The commands that write no build may be given a built folder, and then compile nothing.
	const readsFolder =
		command.name !== 'build' &&
		command.entries.some((path) => isFolder(resolve(command.root, path)));
	if (!readsFolder) sass.warmUp();
	const { runCommand }: typeof import('./commands/commands') = require('./commands/commands');
	try {
		return await runCommand(command.name, command, sass);
	} finally {
		sass.stop();
	}
}
