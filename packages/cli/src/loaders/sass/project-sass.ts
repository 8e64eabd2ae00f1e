// The Sass that the project has installed. It is called through the legacy API, which alone is in
// every release of Sass 1 and in node-sass.
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '@wp-assets/core/internal';
import type { ProjectModules } from '../../config/load/project-modules';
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
	{ file, text, sourceMap, find }: SassInput,
	modules: ProjectModules,
): SassOutput | undefined {
	const sass = loadSass(modules);
	if (!sass) return undefined;
	const warnings: SassNote[] = [];
	const debug: SassNote[] = [];
	try {
		const { css, map, stats } = sass.renderSync({
			file,
			// node-sass takes empty data for none.
			data: text || '\n',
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
			map: map?.toString() ?? '',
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

function loadSass(modules: ProjectModules): LegacySass | undefined {
	for (const name of ['sass', 'sass-embedded', 'node-sass']) {
		try {
			const sass = modules.requireInstalled(name);
			if (sass) return sass as LegacySass;
		} catch {
			// It is a native package that was built for another machine or another Node.
		}
	}
	return undefined;
}

function noteOf(message: string, { span }: LogDetails): SassNote {
	return span?.url?.protocol === 'file:'
		? { message, file: fileURLToPath(span.url.href), line: span.start.line + 1 }
		: { message };
}
