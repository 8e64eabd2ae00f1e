import type { Context } from '../../stages/context';
import type { Contribution } from '../../stages/emit/collector';

/** The folder, within the output folder, that the files of `php/` are copied to. */
export const RUNTIME_FOLDER = 'wp-assets';

export interface SectionInput {
	/** Every build into the folder that has `register`, but for those of fallback packages. */
	builds: Contribution[];
	/** Those. */
	fallbacks: Contribution[];
	/** Absolute. */
	outputDir: string;
	/** Of the build that finished last. */
	context: Context;
}

/** One job of build.php: a section of its data, and the PHP that acts on it. */
export interface PhpSection {
	/** `php/<name>.php` returns a function, which is called with `php/folder.php` and the data. */
	name: string;
	/** Other files of `php/` that it needs. */
	files?: string[];
	/** JSON data, or `undefined` if the project has no use for this part. */
	data(input: SectionInput): unknown;
}
