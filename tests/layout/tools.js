import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const at = (file) => fileURLToPath(new URL(file, import.meta.url));

export const COMMAND = at('../../packages/cli/bin/wp-assets.js');
export const PEER = at('../node_modules/@wordpress/build/lib/build.mjs');

/** The real packages, which are built as fallbacks or give @wordpress/build its token plugins. */
const INSTALLED = ['private-apis', 'route', 'theme'];
/** Of these @wordpress/build reads only the package.json, to learn that they are scripts. */
const SCRIPTS = ['components', 'data', 'dom-ready', 'element', 'i18n'];

function link(target, file) {
	fs.mkdirSync(path.dirname(file), { recursive: true });
	fs.symlinkSync(target, file);
}

/** Gives a project the WordPress packages that `npm install` would. Its own are not linked. */
export function install(root) {
	for (const name of INSTALLED) {
		link(
			at(`../node_modules/@wordpress/${name}`),
			path.join(root, 'node_modules/@wordpress', name),
		);
	}
	for (const name of SCRIPTS) {
		const folder = path.join(root, 'node_modules/@wordpress', name);
		fs.mkdirSync(folder);
		fs.writeFileSync(path.join(folder, 'package.json'), '{ "wpScript": true }');
	}
	return root;
}

/** Links a project's own packages into node_modules, as npm's workspaces do. */
export function linkPackages(root) {
	for (const folder of fs.readdirSync(path.join(root, 'packages'))) {
		const home = path.join(root, 'packages', folder);
		const { name } = JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8'));
		link(home, path.join(root, 'node_modules', name));
	}
	return root;
}

/** Copies the example plugin into a folder, ready for either tool. */
export function copyExample(root) {
	fs.cpSync(at('../../examples/reading-list'), root, {
		recursive: true,
		filter: (file) => !/^(?:build(?:-\w+)?|node_modules)$/.test(path.basename(file)),
	});
	return linkPackages(install(root));
}

/** Runs `wp-assets build`, and returns its JSON. */
export function tryBuild(root, ...flags) {
	const { stdout, stderr } = node([COMMAND, 'build', '--json', ...flags], root);
	if (!stdout) throw new Error(stderr);
	return JSON.parse(stdout);
}

/** The same, but throws if the build fails. */
export function build(root, ...flags) {
	const result = tryBuild(root, ...flags);
	if (!result.ok) throw new Error(JSON.stringify(result.findings, undefined, 2));
	return result;
}

export function buildWithPeer(root) {
	const { status, stderr } = node([PEER], root);
	if (status !== 0) throw new Error(stderr);
}

export function node(args, cwd) {
	// Under the test runner's NODE_ENV, imported styles would not be added to a page.
	const env = { ...process.env, NODE_ENV: undefined };
	return spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
}

/** A project's package.json, with `@acme/*` as `window.acme.*`. */
export function plugin(wpPlugin = {}, wpAssets) {
	const defaults = { name: 'acme', scriptGlobal: 'acme', packageNamespace: 'acme' };
	return {
		name: 'acme-plugin',
		version: '2.0.0',
		wpPlugin: { ...defaults, ...wpPlugin },
		wpAssets,
	};
}

/** The files of `packages/<folder>`, for `createProject`. `sources` are those in its `src`. */
export function ownPackage(folder, manifest, sources) {
	const defaults = {
		name: `@acme/${folder}`,
		main: 'build/index.cjs',
		module: 'build-module/index.mjs',
	};
	return {
		[`packages/${folder}/package.json`]: { ...defaults, ...manifest },
		...Object.fromEntries(
			Object.entries(sources).map(([file, text]) => [`packages/${folder}/src/${file}`, text]),
		),
	};
}

/** A plugin's main file, which loads the build and then runs `code`. */
export function mainFile(code = '', header = '') {
	return `<?php\n/**\n * Plugin Name: Acme\n * ${header}\n */\nrequire_once __DIR__ . '/build/build.php';\n${code}\n`;
}
