import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type CommandOptions, COMMANDS } from './command-options';
import { type FlagName, flags } from './flags';

/** The command line is wrong, so nothing was tried. */
export class UsageError extends Error {}

/** The flags that were given. One without a value has `''`. */
type Given = Partial<Record<FlagName, string>>;

export function parse(
	args: string[],
	root: string,
	env: NodeJS.ProcessEnv,
): CommandOptions | 'help' | 'version' {
	const { given, words, valuesOf } = split(args);
	const [word, ...rest] = words;
	if ('version' in given) return 'version';
	if ('help' in given || word === 'help') return 'help';

	const command = readCommand(word, given);
	const subject = command === 'why' || command === 'releases' ? rest.shift() : undefined;
	if (command === 'releases' && rest.length > 0)
		throw new UsageError('releases takes one request, handle or store.');
	if (command === 'migrate' && rest.length > 0)
		throw new UsageError('migrate takes no entries. Name a config with --config.');
	if (command === 'why' && !subject) {
		throw new UsageError(
			'Name the handle or the package to explain, as in "wp-assets why wp-components".',
		);
	}
	const isAboutContents = command === 'why' || command === 'report';
	const page = command === 'report' ? rest.find((path) => /\.html?$/i.test(path)) : undefined;
	const source = given['source-path'] ?? given['webpack-src-dir'] ?? env.WP_SOURCE_PATH;
	const devtool = given['webpack-devtool'] ?? given.devtool ?? env.WP_DEVTOOL;
	const production = isProduction(
		given.mode ?? given['node-env'],
		word === 'start' || word === 'watch',
		env,
	);
	const hot = 'hot' in given && command === 'watch' && !production;
	const output = given['output-path'];
	if ('write' in given && command !== 'migrate')
		throw new UsageError('Only migrate takes --write.');

	return {
		name: command,
		root,
		sourceDir: source ? resolve(root, source) : undefined,
		outputPath: output && resolve(root, output),
		outputDir: resolve(root, output ?? 'build'),
		entries: rest.filter((path) => path !== page),
		subject,
		host: given.host,
		reportDetail: isAboutContents ? 'contents' : 'json' in given ? 'imports' : 'outline',
		reportFile: resolve(root, page ?? 'wp-assets-report.html'),
		production,
		sourceMaps: 'source-maps' in given || (devtool ? devtool !== 'false' : !production),
		copyPhp: 'copy-php' in given || 'webpack-copy-php' in given || !!env.WP_COPY_PHP_FILES_TO_DIST,
		hot,
		asksForSourceMaps: 'source-maps' in given || Boolean(devtool),
		webpack: {
			config: given.config && resolve(root, given.config),
			names: valuesOf('config-name'),
			env: {
				...(command === 'watch'
					? { WEBPACK_WATCH: true }
					: { WEBPACK_BUILD: true, WEBPACK_BUNDLE: true }),
				...Object.fromEntries(valuesOf('env').map(readEnv)),
			},
			mode: given.mode,
			listsModules:
				'experimental-modules' in given ||
				!['', '0', 'false'].includes(env.WP_EXPERIMENTAL_MODULES ?? ''),
		},
		write: 'write' in given,
		options: {
			...(given.wordpress && { wordpress: readRelease('wordpress', given.wordpress) }),
			...(given.woocommerce && { woocommerce: readRelease('woocommerce', given.woocommerce) }),
			...('upcoming' in given && { upcoming: true }),
			...(given.against && { against: given.against }),
			...('register' in given && { register: true }),
			...(('webpack-no-externals' in given || env.WP_NO_EXTERNALS) && { useDefaults: false }),
		},
		ignoredFlags: Object.keys(given).filter(
			(name) => flags.get(name)?.instead && !(hot && name === 'hot'),
		),
		strict: 'strict' in given,
		json: 'json' in given,
		all: 'all' in given,
	};
}

/** `valuesOf` is for the flags that may be given more than once. */
function split(args: string[]): {
	given: Given;
	words: string[];
	valuesOf: (name: FlagName) => string[];
} {
	const options = Object.fromEntries(
		[...flags].map(([name, { value, short }]) => [
			name,
			{ type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
		]),
	);
	// Not strict, since Node's own messages suggest nothing.
	const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
	const given: Record<string, string> = {};
	for (const token of tokens) {
		if (token.kind !== 'option') continue;
		const { name, rawName, value = '', inlineValue } = token;
		const flag = flags.get(name);
		if (!flag)
			throw new UsageError(`There is no option ${rawName}.${guess(name, flags.keys(), '--')}`);
		if (flag.value && (value === '' || (!inlineValue && value.startsWith('-')))) {
			throw new UsageError(`${rawName} needs a value: --${name}=<${flag.value}>.`);
		}
		if (!flag.value && inlineValue) throw new UsageError(`${rawName} takes no value.`);
		given[name] = value;
	}
	const valuesOf = (name: string) =>
		tokens.flatMap(
			(token) => (token.kind === 'option' && token.name === name && token.value) || [],
		);
	return { given, words: positionals, valuesOf };
}

function readEnv(text: string): [string, string | boolean] {
	const [name = '', ...value] = text.split('=');
	return [name, value.length === 0 || value.join('=')];
}

function readCommand(word: string | undefined, given: Given): CommandOptions['name'] {
	if (word === undefined) throw new UsageError(`Name a command: ${COMMANDS.join(', ')}.`);
	// `start` is what wp-scripts calls it.
	if (word === 'start' || word === 'watch') return 'no-watch' in given ? 'build' : 'watch';
	if (word === 'build' && 'watch' in given) return 'watch';
	const command = COMMANDS.find((name) => name === word);
	if (command) return command;
	throw new UsageError(`There is no command "${word}".${guess(word, COMMANDS)}`);
}

function isProduction(
	mode: string | undefined,
	watching: boolean,
	env: NodeJS.ProcessEnv,
): boolean {
	if (mode === 'production' || mode === 'development') return mode === 'production';
	if (mode) throw new UsageError(`--mode is "production" or "development", not "${mode}".`);
	return watching ? env.NODE_ENV === 'production' : env.NODE_ENV !== 'development';
}

function readRelease(flag: FlagName, text: string): string | false {
	if (text === 'false') return false;
	if (/^\d{1,3}(\.\d{1,3}){0,2}$/.test(text)) return text;
	const example = flag === 'wordpress' ? '6.6' : '9.0';
	throw new UsageError(`--${flag} is a release, such as ${example}, or false, not "${text}".`);
}

function guess(typed: string, known: Iterable<string>, prefix = ''): string {
	// Loaded here so that --help and --version answer at once.
	const {
		closest,
	}: typeof import('@wp-assets/core/internal') = require('@wp-assets/core/internal');
	const meant = closest(typed, known);
	return meant ? ` Did you mean ${prefix}${meant}?` : '';
}
