// A project with wp-scripts installed, before and after the npm override.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pnpm } from '../../scripts/setup/workspace.mjs';
import { npm, peer } from '../harness/peers.js';

const DEWP = '@wordpress/dependency-extraction-webpack-plugin';
const packages = path.join(import.meta.dirname, '../../packages');

/** Gives a folder whose subfolders find wp-scripts. The caller removes it. */
export function createHost() {
	const host = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'wp-assets-host-')));
	const source = peer('wp-scripts');
	linkTree(path.join(source, 'node_modules'), path.join(host, 'node_modules'));
	// npm rewrites these in place, which would reach the cache through a link.
	fs.rmSync(path.join(host, 'node_modules/.package-lock.json'));
	for (const file of ['package.json', 'package-lock.json']) {
		fs.copyFileSync(path.join(source, file), path.join(host, file));
	}
	return host;
}

/** Copies 500 MB in a moment, if both folders are on one file system. */
function linkTree(from, to) {
	fs.mkdirSync(to);
	for (const item of fs.readdirSync(from, { withFileTypes: true })) {
		const [source, target] = [from, to].map((folder) => path.join(folder, item.name));
		if (item.isDirectory()) linkTree(source, target);
		else if (item.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
		else linkOrCopy(source, target);
	}
}

function linkOrCopy(source, target) {
	try {
		fs.linkSync(source, target);
	} catch {
		fs.copyFileSync(source, target);
	}
}

/** Packs the plugin and the core, and has npm put them in DEWP's place. */
export function overrideDewp(host) {
	const edit = (file, change) => {
		const data = JSON.parse(fs.readFileSync(path.join(host, file), 'utf8'));
		change(data);
		fs.writeFileSync(path.join(host, file), JSON.stringify(data));
	};
	edit('package.json', (manifest) => {
		delete manifest.dependencies[DEWP];
		manifest.overrides = {
			[DEWP]: pack('webpack-plugin', host),
			'@wp-assets/core': pack('core', host),
		};
	});
	// npm applies a new override only to what it has yet to install.
	edit('package-lock.json', (lock) => delete lock.packages[`node_modules/${DEWP}`]);
	fs.rmSync(path.join(host, 'node_modules', DEWP), { recursive: true });
	npm(['install'], host);
}

function pack(name, folder) {
	const tarball = path.join(folder, `${name}.tgz`);
	pnpm(['pack', '--out', tarball], { cwd: path.join(packages, name) });
	return `file:${tarball}`;
}

export function wpScriptsIn(host) {
	return path.join(host, 'node_modules/@wordpress/scripts/bin/wp-scripts.js');
}
