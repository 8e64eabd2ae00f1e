/**
 * Follows a page of the docs as its reader would. A code block's info string says what to do:
 *
 *     js title="src/a.js"   Write the file.
 *     sh                    Run each line. A `cd` lasts, and `npm install` links: see install.js.
 *     sh background         A command that keeps running. The test starts it, with `start()`.
 *     sh external           Needs a tool that the tests do not have, such as WP-CLI. It is not run.
 *     console               Run the lines with a `$`, and compare what they print.
 *     console fails         The same, and the last of them exits with 1.
 *     text files="build"    Compare the files of the folder. Our own PHP counts as `wp-assets/`.
 *
 * With WP_ASSETS_UPDATE_DOCS=1, a block that differs is rewritten to what was found.
 */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { listFiles, writeTree } from '../harness/project.js';
import { install } from './install.js';

// The variables of Vitest and of the npm that started it would change what the tools do.
const inherited = Object.entries(process.env).filter(
	([name]) => !/^(?:npm_|VITEST|(?:NODE_ENV|NODE_PATH)$)/.test(name),
);
const env = {
	...Object.fromEntries(inherited),
	NO_COLOR: '1',
	npm_config_offline: 'true',
	npm_config_update_notifier: 'false',
};

/** Printed only when a build is slow, as on a busy machine. */
const PROGRESS = /^Building… .*\n/gm;
const CODE_BLOCK = /^```(.*)\n([^]*?)^```/gm;

/** The code blocks of a Markdown file, each with the heading of its section. */
function codeBlocks(path) {
	const text = readFileSync(path, 'utf8');
	return [...text.matchAll(CODE_BLOCK)].map(({ 1: info, 2: code, index }, position) => ({
		info,
		code,
		position,
		file: / title="(.+)"/.exec(info)?.[1],
		section: text
			.slice(0, index)
			.match(/(?<=^## ).*/gm)
			?.at(-1),
	}));
}

function rewriteBlock(path, { info, position }, code) {
	let seen = 0;
	const replace = (block) =>
		seen++ === position ? `\`\`\`${info}\n${code.trim()}\n\`\`\`` : block;
	writeFileSync(path, readFileSync(path, 'utf8').replace(CODE_BLOCK, replace));
}

/** Opens a page, by its path in the checkout, for a reader who works in `root`. */
export function openGuide(page, root) {
	const path = join(checkout, page);
	const blocks = codeBlocks(path).filter(({ info }) => info !== 'sh external');
	const unread = new Set(blocks);
	let cwd = root;

	function take(section) {
		const found = blocks.filter((block) => block.section === section);
		if (found.length === 0) throw new Error(`${page} has no code under "${section}".`);
		for (const block of found) unread.delete(block);
		return found;
	}

	/** Runs lines of shell and returns what they print. All but the last must succeed. */
	function run(lines, lastStatus = 0) {
		const printed = lines.map((line, index) => {
			const [program, ...args] = line.split(' ');
			if (program === 'cd') cwd = resolve(cwd, args[0]);
			else if (/^npm (?:install|ci)\b/.test(line)) install(cwd, args.slice(1));
			else {
				const options = { cwd, env, encoding: 'utf8' };
				const { status, stdout } = spawnSync('sh', ['-c', `exec 2>&1; ${line}`], options);
				expect(status, `${line}\n${stdout}`).toBe(index === lines.length - 1 ? lastStatus : 0);
				return stdout;
			}
			return '';
		});
		return printed.join('');
	}

	function compare(block, found) {
		const [actual, shown] = [withSizesOf(block.code, found), block.code].map(steady);
		if (process.env.WP_ASSETS_UPDATE_DOCS && actual !== shown) rewriteBlock(path, block, found);
		else expect.soft(actual).toBe(shown);
	}

	function perform(block) {
		const { info, code, file } = block;
		const folder = /^text files="(.+)"$/.exec(info)?.[1];
		if (file) writeTree(root, { [file]: code });
		else if (info === 'sh') run(code.split('\n').filter(Boolean));
		else if (folder) {
			const files = listFiles(join(root, folder)).map((name) =>
				name.replace(/(?<=^wp-assets\/).*/, ''),
			);
			compare(block, [...new Set(files)].join('\n'));
		} else if (/^console(?: fails)?$/.test(info)) {
			const commands = code.match(/(?<=^\$ ).*/gm);
			const printed = run(commands, info.endsWith('fails') ? 1 : 0);
			// A linked package lies elsewhere than an installed one would.
			const asInstalled = printed
				.replace(PROGRESS, '')
				.replace(/\S+\/node_modules\//g, 'node_modules/');
			compare(block, [...commands.map((line) => `$ ${line}`), asInstalled].join('\n'));
		} else throw new Error(`${page} has a block that no test runs: \`\`\`${info}`);
	}

	return {
		run,
		/** Does all that the sections say. */
		follow: (...sections) => sections.flatMap(take).forEach(perform),
		/** The sections whose code has not run. */
		unread: () => [...new Set([...unread].map(({ section }) => section))],
		/** Starts a section's background command. Returns a function that presses Ctrl+C. */
		start(section, flags = '') {
			const [{ info, code }, ...others] = take(section);
			expect([info, others]).toEqual(['sh background', []]);
			const options = { cwd, env, detached: true, stdio: ['pipe', 'pipe', 'inherit'] };
			const child = spawn('sh', ['-c', `${code.trim()} ${flags}`], options);
			child.stdout.resume();
			let isRunning = true;
			// The pipe closes once npx and the tool that it started have both ended.
			const closed = once(child, 'close').then(() => (isRunning = false));
			const end = (signal) => (isRunning && process.kill(-child.pid, signal), closed);
			onTestFinished(() => end('SIGKILL'));
			return () => end('SIGINT');
		},
	};
}

const SIZE = /\b([\d.]+) (B|kB|MB)\b/g;
const bytesOf = ([, number, unit]) => number * { B: 1, kB: 1e3, MB: 1e6 }[unit];

/** Sizes move with each release of a dependency, so one within a tenth of the page's counts as equal. */
function withSizesOf(shown, printed) {
	const sizes = [...shown.matchAll(SIZE)];
	return printed.replace(SIZE, (...size) => {
		const wanted = sizes.shift();
		return wanted && Math.abs(bytesOf(size) / bytesOf(wanted) - 1) <= 0.1 ? wanted[0] : size[0];
	});
}

/** Without what differs from run to run: durations, hashes, and the padding that follows from sizes. */
const steady = (text) =>
	text
		.replace(/\bin [\d.]+ m?s\b/g, 'in <time>')
		.replace(/\b[\da-f]{20}\b/g, '<hash>')
		.replace(/(?<=\S) {2,}/g, '  ')
		.trim();
