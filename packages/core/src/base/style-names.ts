// How stylesheets are named: by WordPress for RTL, and by wp-scripts for blocks.

/** The stylesheets that wp-scripts moves from `<entry>.css` to `style-<entry>.css`. */
export const SPLIT_STYLE = /(?:^|[\\/])style(?:\.module)?\.(?:pc|sc|sa|c)ss$/;

/** Where those go: `a/style-index` for `a/index`, with or without an ending. */
export function splitPath(path: string): string {
	return path.replace(/[^\\/]+$/, 'style-$&');
}

/** Where a stylesheet's RTL twin may be, WordPress's own way first. */
export function rtlPaths(path: string): string[] {
	const paths = [/(?:\.min)?\.css$/, /\.css$/].map((ending) => path.replace(ending, '-rtl$&'));
	return [...new Set(paths)].filter((other) => other !== path);
}

/** The stylesheet of which this would be the RTL twin, or else itself. */
export function ltrPath(path: string): string {
	return path.replace(/-rtl(?=(?:\.min)?\.css$)/, '');
}

/** A stylesheet's path, and those that its RTL twin may have. */
export function withRtlTwins(path: string): string[] {
	return [path, ...rtlPaths(path)];
}
