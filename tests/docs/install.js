import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { root as checkout } from '../../scripts/setup/workspace.mjs';
import { peer } from '../harness/peers.js';
import { writeTree } from '../harness/project.js';

const PEERS = { '@wordpress/scripts': 'wp-scripts', '@wordpress/dataviews': 'dataviews' };

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * Stands in for `npm install`, since our packages are not on npm. It links the built packages, the
 * tests' own tools and the project's workspaces. tests/install covers the real installation.
 */
export function install(root, args) {
	const manifest = manifestOf(root);
	for (const spec of args.filter((arg) => !arg.startsWith('-'))) {
		const { name, version } = link(root, spec.startsWith('.') ? resolve(root, spec) : find(spec));
		manifest.devDependencies = { ...manifest.devDependencies, [name]: `^${version}` };
		if (PEERS[name]) hoist(root, join(peer(PEERS[name]), 'node_modules'));
	}
	writeTree(root, { 'package.json': `${JSON.stringify(manifest, null, '\t')}\n` });
	for (const pattern of manifest.workspaces ?? []) {
		const names = pattern.endsWith('/*') ? readdirSync(join(root, dirname(pattern))) : [''];
		for (const name of names) link(root, join(root, pattern.replace('*', name)));
	}
}

function find(spec) {
	const [name, version] = spec.split(/(?<=.)@/);
	const home = PEERS[name] ? peer(PEERS[name]) : join(checkout, 'tests');
	const folder = join(home, 'node_modules', name);
	if (version && version !== manifestOf(folder).version) {
		throw new Error(
			`The guide installs ${spec}, but the tests have ${manifestOf(folder).version}.`,
		);
	}
	return folder;
}

function link(root, folder, alias) {
	const manifest = manifestOf(folder);
	const bin = typeof manifest.bin === 'object' ? manifest.bin : {};
	const programs = Object.entries(bin).map(([name, file]) => [`.bin/${name}`, file]);
	for (const [name, file] of [[alias ?? manifest.name, '.'], ...programs]) {
		const path = join(root, 'node_modules', name);
		mkdirSync(dirname(path), { recursive: true });
		if (!existsSync(path)) symlinkSync(join(folder, file), path);
	}
	return manifest;
}

/** npm puts a package's dependencies beside it, and wp-scripts looks for some of them there. */
function hoist(root, modules) {
	const names = readdirSync(modules).flatMap((name) =>
		name.startsWith('@') ? readdirSync(join(modules, name)).map((rest) => `${name}/${rest}`) : name,
	);
	for (const name of names) if (!name.startsWith('.')) link(root, join(modules, name), name);
}
