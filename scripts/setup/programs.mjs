import { run, SetupError, which } from './command.mjs';
import { installPackages } from './debian.mjs';

const PHP = {
	title: 'PHP with the extensions pdo_sqlite, dom and mbstring',
	setting: 'WP_ASSETS_PHP',
	names: ['php'],
	packages: ['php-cli', 'php-sqlite3', 'php-xml', 'php-mbstring'],
	works(binary) {
		const loaded = run(binary, ['-m']).split('\n');
		return ['pdo_sqlite', 'dom', 'mbstring'].every((extension) => loaded.includes(extension));
	},
};

const CHROMIUM = {
	title: 'Chromium',
	setting: 'WP_ASSETS_CHROMIUM',
	// The headless shell builds no window around each page, and so takes far less time.
	names: ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
	packages: ['chromium-headless-shell'],
};

const UNZIP = { title: 'unzip', setting: 'WP_ASSETS_UNZIP', names: ['unzip'], packages: ['unzip'] };

const found = new Map();

/* Each returns the program's path, after installing it if need be. */
export const phpBinary = () => provide(PHP);
export const chromiumBinary = () => provide(CHROMIUM);
export const unzipBinary = () => provide(UNZIP);

function provide(program) {
	if (process.env.WP_ASSETS_TIER === 'unit') {
		throw new SetupError(
			`A test of the unit tier asked for ${program.names[0]}, but may need only Node. See scripts/setup/tiers.mjs for what puts a file in another tier.`,
		);
	}
	if (!found.has(program)) found.set(program, locate(program));
	return found.get(program);
}

function locate({ title, setting, names, packages, works = () => true }) {
	const search = (candidates) => candidates.map(which).find((binary) => binary && works(binary));
	const chosen = process.env[setting];
	const binary = chosen
		? search([chosen])
		: (search(names) ?? (installPackages(packages) && search(names)));
	if (binary) return binary;
	throw new SetupError(
		chosen
			? `${setting} is "${chosen}", which is not ${title}. Correct it or unset it.`
			: `The tests need ${title}. Install it (on Debian: sudo apt-get install ${packages.join(' ')}), or set ${setting} to its path.`,
	);
}
