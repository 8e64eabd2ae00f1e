// Measures a WordPress folder and adds its release to the shipped data, or replaces it there.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { startSiteFrom } from '../../tests/harness/wordpress/index.js';
import { SetupError } from '../setup/command.mjs';
import { readShipped, writeShipped } from './compact.mjs';
import { measure } from './measure.mjs';

const USAGE = `Usage: npm run add-release -- <WordPress folder> [--print]

Use an x.y.0 release: its data stands for every site on x.y. The npm versions come from
the package.json of a wordpress-develop checkout, so prefer the build folder of one.

  --print  Print the measurement as JSON and change nothing.`;

async function main(args) {
	const [name, ...rest] = args.filter((arg) => arg !== '--print');
	if (!name || name.startsWith('-') || rest.length > 0) throw new SetupError(USAGE);
	// npm runs scripts in the workspace's root, wherever it was called.
	const folder = path.resolve(process.env.INIT_CWD ?? '.', name);

	const site = await startSiteFrom(folder);
	const measurement = await measure(site).finally(() => site.stop());
	measurement.npmVersions = npmVersionsOf(folder);

	if (args.includes('--print')) console.log(JSON.stringify(measurement, null, '\t'));
	else ship(measurement);
}

/** The packages that core installs from npm. From 7.0 it pins a Gutenberg commit instead. */
function npmVersionsOf(folder) {
	const manifest = [folder, path.dirname(folder)]
		.map((parent) => path.join(parent, 'package.json'))
		.filter((file) => existsSync(file))
		.map((file) => JSON.parse(readFileSync(file, 'utf8')))
		.find(({ name }) => name === 'WordPress');
	const packages = Object.entries(manifest?.dependencies ?? {}).filter(([name]) =>
		name.startsWith('@wordpress/'),
	);
	return packages.length > 0 ? Object.fromEntries(packages) : undefined;
}

function ship(measurement) {
	const { release, scripts, modules, stores, styles } = measurement;
	const shipped = readShipped();
	const replaced = shipped.find((other) => other.release === release);
	writeShipped([
		...shipped.filter((other) => other !== replaced),
		{ ...measurement, npmVersions: measurement.npmVersions ?? replaced?.npmVersions },
	]);
	const count = (items) => Object.keys(items).length;
	console.log(
		`${replaced ? 'Replaced' : 'Added'} WordPress ${release}: ${count(scripts)} scripts, ${count(modules)} modules, ${count(stores)} stores, ${count(styles)} styles.`,
	);
	console.log('Review the diff of packages/core/src/releases, then run npm test.');
}

try {
	await main(process.argv.slice(2));
} catch (error) {
	if (!(error instanceof SetupError)) throw error;
	console.error(error.message);
	process.exitCode = 1;
}
