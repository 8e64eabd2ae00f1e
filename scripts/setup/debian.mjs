import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run, SetupError, which } from './command.mjs';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** Installs packages on this machine, or returns `false` where that is not allowed. */
export function installPackages(packages) {
	if (process.getuid?.() !== 0 || !which('apt-get')) return false;
	const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
	run('apt-get', ['update'], options);
	run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], options);
	return true;
}

/**
 * Unpacks packages of any Debian suite below `scratch` and returns their common root.
 * apt gets a state of its own, so this needs no privileges and leaves the system as it is.
 */
export function unpackPackages(suite, packages, scratch) {
	if (!which('apt-get') || !existsSync(KEYRING)) {
		throw new SetupError('That takes apt-get and the package debian-archive-keyring.');
	}
	const inScratch = (name) => path.join(scratch, name);
	for (const folder of ['parts', 'lists/partial', 'cache', 'debs', 'root']) {
		mkdirSync(inScratch(folder), { recursive: true });
	}
	writeFileSync(inScratch('status'), '');
	writeFileSync(
		inScratch('sources.list'),
		`deb [signed-by=${KEYRING}] ${mirror()} ${suite} main\n`,
	);
	const settings = [
		`Dir::Etc::sourcelist=${inScratch('sources.list')}`,
		`Dir::Etc::sourceparts=${inScratch('parts')}`,
		`Dir::State::lists=${inScratch('lists')}`,
		`Dir::State::status=${inScratch('status')}`,
		`Dir::Cache=${inScratch('cache')}`,
		'Acquire::Languages=none',
		'APT::Update::Error-Mode=any',
	].flatMap((setting) => ['-o', setting]);

	run('apt-get', [...settings, 'update']);
	run('apt-get', [...settings, 'download', ...packages], { cwd: inScratch('debs') });
	for (const deb of readdirSync(inScratch('debs'))) {
		run('dpkg-deb', ['--extract', inScratch(`debs/${deb}`), inScratch('root')]);
	}
	return inScratch('root');
}

/** The Debian mirror that this machine already uses, if any. */
function mirror() {
	const sources = run('apt-get', ['indextargets', '--no-release-info', '--format', '$(REPO_URI)']);
	return (
		sources.split('\n').find((uri) => uri.endsWith('/debian/')) ?? 'http://deb.debian.org/debian/'
	);
}
