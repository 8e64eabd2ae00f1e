interface Flag {
	/** What its value is called in the help. A flag without this takes none. */
	value?: string;
	/** A flag without this is accepted only so that scripts written for wp-scripts keep working. */
	help?: string;
	short?: string;
	/** What to do instead, for a flag of wp-scripts that does nothing here. */
	instead?: string;
}

export const FLAGS = {
	'source-path': { value: 'folder', help: 'Where the sources are (default: src)' },
	'output-path': { value: 'folder', short: 'o', help: 'Where to build to (default: build)' },
	config: {
		value: 'file',
		short: 'c',
		help: 'The webpack config to read (default: webpack.config.js)',
	},
	wordpress: { value: 'release', help: 'Fail on what this release or a later one lacks' },
	woocommerce: { value: 'release', help: 'The same, for WooCommerce' },
	upcoming: { help: 'Also list what is deprecated or about to break' },
	against: { value: 'folder', help: 'Also check an unpacked WordPress, Gutenberg or WooCommerce' },
	host: { value: 'name', help: 'With releases: wordpress, woocommerce or gutenberg' },
	register: { help: 'Write build.php, which registers all that was built' },
	'copy-php': { help: 'Copy every PHP file among the sources' },
	mode: { value: 'mode', help: 'production, or development (the default of watch)' },
	'source-maps': { help: 'Write source maps in production too' },
	hot: {
		help: 'With watch: update open pages as files are saved',
		instead: 'Run "wp-assets watch --hot", in development mode.',
	},
	strict: { help: 'Fail on warnings too' },
	all: { help: 'List every entry in the table' },
	json: { help: 'Print the result as JSON' },
	write: { help: 'With migrate: change package.json' },
	help: { short: 'h', help: 'Print this help' },
	version: { short: 'v', help: 'Print the version' },

	'blocks-manifest': {},
	'experimental-modules': {},
	'no-watch': {},
	progress: {},
	color: {},
	'no-color': {},
	'webpack-copy-php': {},
	'webpack-no-externals': {},
	'webpack-src-dir': { value: 'folder' },
	'webpack-devtool': { value: 'kind' },
	devtool: { value: 'kind' },
	'config-name': { value: 'name' },
	env: { value: 'name=value' },
	'node-env': { value: 'mode' },
	stats: { value: 'preset' },
	watch: { short: 'w' },
	'webpack-bundle-analyzer': { instead: 'Run "wp-assets report" to see what each entry weighs.' },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export const flags = new Map<string, Flag>(Object.entries(FLAGS));
