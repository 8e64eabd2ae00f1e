// The option `rtl`: a right-to-left twin of each stylesheet.
import { fail, messageOf } from '../../base/finding';
import { withoutQuery } from '../../base/paths';
import { ltrPath, rtlPaths } from '../../base/style-names';
import { type ChunkGraph, type OutputFile, textOf } from '../../model/chunk-graph';

/** Gives each stylesheet of the graph its twin, unless a plugin has made one. Returns the new files. */
export function addRtlTwins({ chunks }: Pick<ChunkGraph, 'chunks'>): OutputFile[] {
	const paths = new Set(
		chunks.flatMap(({ styles }) => styles.map(({ path }) => withoutQuery(path))),
	);
	const twins = new Map<string, OutputFile>();
	for (const chunk of chunks) {
		chunk.styles = chunk.styles.flatMap((sheet) => {
			const own = withoutQuery(sheet.path);
			const [path, ...others] = rtlPaths(own);
			if (!path || ltrPath(own) !== own || [path, ...others].some((one) => paths.has(one)))
				return sheet;
			const twin = twins.get(path) ?? { path, content: flipOnce(textOf(sheet), own) };
			twins.set(path, twin);
			return [sheet, { ...sheet, ...twin }];
		});
	}
	return [...twins.values()];
}

/** By path, the stylesheet that was last turned. In watch mode most come again as they were. */
const flipped = new Map<string, { css: string; twin: string }>();

function flipOnce(css: string, file: string): string {
	const known = flipped.get(file);
	const twin = known?.css === css ? known.twin : flipCss(css, file);
	flipped.set(file, { css, twin });
	return twin;
}

/** `file` is what a message calls the stylesheet. */
export function flipCss(css: string, file: string): string {
	// The original's source map does not fit the twin.
	const at = css.lastIndexOf('/*# sourceMappingURL=');
	try {
		return (require('./flip') as typeof import('./flip')).flip(at < 0 ? css : css.slice(0, at));
	} catch (error) {
		return fail(
			{
				code: 'invalid-stylesheet',
				message: `${file} cannot be turned right to left: ${messageOf(error)}`,
				remedies: ['Fix the stylesheet, or turn off the option rtl.'],
			},
			error,
		);
	}
}
