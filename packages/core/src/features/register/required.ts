import { findFiles } from '../../base/find-files';
import type { Finding } from '../../base/finding';
import type { Host } from '../../base/host';
import { isInside, join, relative } from '../../base/paths';
import type { Configuration } from '../../config/configuration';

/** Beyond this many folders and PHP files the search gives up, and says nothing. */
const MOST_READS = 1000;

const SKIPPED_FOLDER = /^(?:\..*|node_modules|vendor)$/;
const PHP_FILE = /\.(?:php|inc)$/i;

/** The name itself, or a pattern for `glob()`. */
const NAMES_BUILD_PHP = /(?<![\w-])build\.php|\*\.php/;
/** The files of a `wpPlugin` layout that require build.php. */
const NAMES_LAYOUT_PHP = /\b(?:scripts|modules|styles|routes|pages?|page-wp-admin)\.php/;
/** A file name that is put together, as in `require "$folder/$name.php"`. */
const REQUIRES_ANY = /\b(?:require|include)(?:_once)?\b[^;\n]*(?:\$\w+\}?|["'])\.php/;
/** At the top, this makes a project without a header the home of its PHP. A tool's config does not. */
const ADDS_ACTION = /\badd_action\s*\(/;

/** Warns if the project has a plugin's or theme's PHP, and none of it can be loading build.php. */
export function checkIsRequired(
	outputDir: string,
	isLayout: boolean,
	{ host, header }: Configuration,
): Finding[] {
	// The PHP that goes with an output folder outside the project is not the project's.
	if (!isInside(host.root, outputDir)) return [];
	const folder = relative(host.root, outputDir);

	let main = header.files.find((file) => PHP_FILE.test(file));
	let isHome = header.files.some((file) => !/^readme/i.test(file));
	for (const file of phpFiles(host, folder, main)) {
		const text = file && host.readSource(file);
		if (text === undefined || NAMES_BUILD_PHP.test(text) || REQUIRES_ANY.test(text)) return [];
		if (isLayout && NAMES_LAYOUT_PHP.test(text)) return [];
		if (!isHome && !file?.includes('/') && ADDS_ACTION.test(text)) [isHome, main] = [true, file];
	}
	// Composer's autoloader requires what composer.json lists under `files`.
	if (!isHome || NAMES_BUILD_PHP.test(host.readSource('composer.json') ?? '')) return [];

	const path = join(folder, 'build.php');
	return [
		{
			code: 'build-php-not-required',
			severity: 'warning',
			message: `No PHP file of the project names ${path}, so the site gets nothing that it registers: no handles, no blocks, and no react-jsx-runtime before WordPress 6.6.`,
			remedies: [
				`Add this to the plugin's main file or the theme's functions.php: require_once __DIR__ . '/${path}';`,
				...(isLayout ? [] : ['If your own PHP registers everything, turn off register.']),
			],
			...(main && { file: main }),
		},
	];
}

/** The main file, then the nearest first. An `undefined` stands for those that were not seen. */
function* phpFiles(host: Host, outputDir: string, main?: string): Generator<string | undefined> {
	if (main) yield main;
	yield* findFiles(host, {
		wants: (name) => PHP_FILE.test(name),
		skips: (name, path) => SKIPPED_FOLDER.test(name) || path === outputDir,
		mostReads: MOST_READS,
	});
}
