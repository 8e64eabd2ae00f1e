// Measures a release of WordPress, WooCommerce or Gutenberg, and adds it to the shipped data or replaces it there.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { releases, startSite, startSiteFrom } from '../../tests/harness/wordpress/index.js';
import { SetupError } from '../setup/command.mjs';
import { readShipped, writeDeprecations, writeShipped } from './compact.mjs';
import { measureDeprecations } from './deprecations.mjs';
import { measureGutenberg } from './gutenberg.mjs';
import { woocommerce } from './hosts.mjs';
import { measure } from './measure.mjs';

const USAGE = `Usage: npm run add-release -- <folder> [--print] [--on <release>] [--gutenberg <release>]

The folder is an unpacked WordPress or WooCommerce. Use an x.y.0 release: its data stands for
every site on x.y. WordPress's npm versions come from the package.json of a wordpress-develop
checkout, so prefer the build folder of one.

  --print      Print the measurement as JSON and change nothing.
  --on         The WordPress to run WooCommerce on: ${releases.join(', ')}. Default: the first.
  --gutenberg  Read this release of Gutenberg from the @wordpress/* packages in the folder's node_modules.`;

const OPTIONS = {
	print: { type: 'boolean' },
	on: { type: 'string' },
	gutenberg: { type: 'string' },
};

async function main(args) {
	const { values, positionals } = parseArgs({ args, options: OPTIONS, strict: false });
	const isKnown = Object.keys(values).every((name) => name in OPTIONS);
	if (positionals.length !== 1 || !isKnown) throw new SetupError(USAGE);
	// npm runs scripts in the workspace's root, wherever it was called.
	const folder = path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);

	const [host, measurement] = await measureFolder(folder, values);
	if (values.print) return console.log(JSON.stringify(measurement, null, '\t'));
	ship(measurement, host);
	if (host === 'wordpress' && measurement.release === readShipped().at(-1).release) {
		const site = await startSiteFrom(folder, { scriptDebug: true });
		writeDeprecations(site.release, await measureDeprecations(site).finally(() => site.stop()));
	}
	console.log('Review the diff of packages/core/src/releases, then run npm test.');
}

async function measureFolder(folder, { on = releases[0], gutenberg }) {
	if (gutenberg)
		return ['gutenberg', await measureGutenberg(folder, gutenberg, readShipped().at(-1))];
	const isPlugin = existsSync(path.join(folder, `${woocommerce.id}.php`));
	const site = await (isPlugin ? startSite(on) : startSiteFrom(folder));
	try {
		if (!isPlugin)
			return ['wordpress', { ...(await measure(site)), npmVersions: npmVersionsOf(folder) }];
		await site.installPlugin(woocommerce.id, folder, { link: true });
		return [woocommerce.id, await measure(site, woocommerce)];
	} finally {
		await site.stop();
	}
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

function ship(measurement, host) {
	const { release, scripts, modules, stores, styles } = measurement;
	const shipped = readShipped(host);
	const replaced = shipped.find((other) => other.release === release);
	writeShipped(
		[
			...shipped.filter((other) => other !== replaced),
			{ ...measurement, npmVersions: measurement.npmVersions ?? replaced?.npmVersions },
		],
		host,
	);
	const count = (items) => Object.keys(items).length;
	console.log(
		`${replaced ? 'Replaced' : 'Added'} ${host} ${release}: ${count(scripts)} scripts, ${count(modules)} modules, ${count(stores)} stores, ${count(styles)} styles.`,
	);
}

try {
	await main(process.argv.slice(2));
} catch (error) {
	if (!(error instanceof SetupError)) throw error;
	console.error(error.message);
	process.exitCode = 1;
}
