import type { BuildSettings } from '../../config/settings';
import type { PostcssConfig } from './postcss-config';
import type { SassCompiler } from './sass/compiler';
import type { Trace } from './sheet';

/** What stays the same for all stylesheets of a run. */
export interface Tools {
	root: string;
	settings: BuildSettings;
	sass: SassCompiler;
	/** The files that Sass's requests have led to. Hundreds of stylesheets may load the same partials. */
	sassFiles: Map<string, string>;
	browsers: string[] | undefined;
	postcssConfig(): Promise<PostcssConfig | undefined>;
}

/** What differs between the jobs that compile one stylesheet. */
export interface Variant {
	minify: boolean;
	sourceMap: boolean;
	/**
	 * For the `@wordpress/build` layout, which wp-scripts never built. There a `url()` may also be
	 * written from the built stylesheet's folder, so one that leads to no source file stays as it is.
	 */
	isWpBuild?: boolean;
	/** Each `url()` becomes a data URL, for CSS whose final place is unknown. */
	inlineAssets?: boolean;
}

export interface SheetContext extends Tools, Variant {
	trace: Trace;
}
