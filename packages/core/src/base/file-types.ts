import { withoutQuery } from './paths';

/** Of a script's source, in the order in which wp-scripts prefers them. */
export const SCRIPT_EXTENSIONS = ['.js', '.jsx', '.mjs', '.mts', '.ts', '.tsx', '.cjs', '.cts'];

export const STYLE_EXTENSIONS = ['.css', '.scss', '.sass', '.pcss', '.postcss', '.less', '.styl'];

const BUILT_SCRIPT = /\.[cm]?js$/i;

/** Whether a bundler's output is JavaScript. */
export function isScriptPath(path: string): boolean {
	return BUILT_SCRIPT.test(withoutQuery(path));
}

export function withoutScriptExtension(path: string): string {
	return path.replace(BUILT_SCRIPT, '');
}

export function isStylePath(path: string): boolean {
	return /\.(?:css|pcss|postcss|scss|sass|less|styl)$/i.test(withoutQuery(path));
}

export function isAssetFile(path: string): boolean {
	return /\.asset\.(?:php|json)$/.test(path);
}

/** `x.js` for `x.min.js`. WordPress loads the one in place of the other under `SCRIPT_DEBUG`. */
export function unminified(path = ''): string {
	return path.replace(/\.min(?=\.\w+$)/, '');
}
