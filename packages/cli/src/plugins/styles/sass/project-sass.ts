// The Sass that the project has installed. It is called through the legacy API, which alone is in
// every release of Sass 1 and in node-sass.
import { createRequire } from 'node:module';
import { basename, isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '@wp-assets/core/internal';
import { realPath } from '../../../disk';
import { findPackage } from '../resolve';
import {
	DEPRECATION_SUMMARY,
	NO_OUTPUT,
	type SassInput,
	type SassNote,
	type SassOutput,
} from './compilation';

interface LegacySass {
	renderSync(options: object): { css: Buffer; map?: Buffer; stats: { includedFiles: string[] } };
}

interface LogDetails {
	deprecation?: boolean;
	span?: { url?: URL; start: { line: number } };
}

/** `undefined` if the project has no Sass. */
export function compileWithProjectSass(
	{ file, text, sourceMap, find, read }: SassInput & Required<Pick<SassInput, 'read'>>,
	root: string,
): SassOutput | undefined {
	const sass = loadSass(root);
	if (!sass) return undefined;
	const warnings: SassNote[] = [];
	const debug: SassNote[] = [];
	try {
		const { css, map, stats } = sass.renderSync({
			file,
			// node-sass takes empty data for none.
			data: (text ?? read(file)) || '\n',
			indentedSyntax: file.endsWith('.sass'),
			importer(this: { fromImport?: boolean }, url: string, importer: string) {
				const found = find(url, isAbsolute(importer) ? importer : file, this.fromImport ?? true);
				// With its extension, a .css file would stay an `@import` for the browser.
				return found ? { file: found.replace(/\.css$/, '') } : null;
			},
			logger: {
				warn(message: string, details: LogDetails) {
					if (!details.deprecation && !DEPRECATION_SUMMARY.test(message))
						warnings.push(noteOf(message, details));
				},
				debug: (message: string, details: LogDetails) => debug.push(noteOf(message, details)),
			},
			charset: false,
			sourceMap: sourceMap && `${file}.map`,
			outFile: file,
			sourceMapContents: true,
			omitSourceMapUrl: true,
		});
		return {
			// Old releases know no `charset` option.
			css: css.toString().replace(/^@charset "UTF-8";/, ''),
			map: map ? withFileUrls(map.toString(), file) : '',
			files: stats.includedFiles.map((path) => resolve(path)),
			warnings,
			debug,
		};
	} catch (error) {
		const { file: where, line } = error as Partial<SassNote>;
		const message = (messageOf(error).split('\n')[0] ?? '').replace(/^Error: /, '');
		const place = where && isAbsolute(where) && { file: where, line };
		return { ...NO_OUTPUT, files: place ? [place.file] : [], error: { message, ...place } };
	}
}

/** The project's own, or else the one that came with its wp-scripts, which pnpm does not hoist. */
function loadSass(root: string): LegacySass | undefined {
	const wpScripts = findPackage('@wordpress/scripts', root);
	const homes = [
		...['sass', 'sass-embedded', 'node-sass'].map((name) => findPackage(name, root)),
		wpScripts && findPackage('sass', realPath(wpScripts)),
	];
	for (const home of homes.filter((path) => path !== undefined)) {
		try {
			// By name and not by path, so that the package's `exports` apply.
			return createRequire(`${home}/`)(basename(home)) as LegacySass;
		} catch {
			// A native package that was built for another machine or another Node.
		}
	}
	return undefined;
}

function noteOf(message: string, { span }: LogDetails): SassNote {
	return span?.url?.protocol === 'file:'
		? { message, file: fileURLToPath(span.url.href), line: span.start.line + 1 }
		: { message };
}

/** The legacy API names a map's sources from the map's folder, and the later steps expect URLs. */
function withFileUrls(map: string, file: string): string {
	const parsed = JSON.parse(map) as { sources: string[] };
	const sources = parsed.sources.map((source) => new URL(source, pathToFileURL(file)).href);
	return JSON.stringify({ ...parsed, sources });
}
