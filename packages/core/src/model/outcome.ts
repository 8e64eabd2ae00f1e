import type { Finding } from '../base/finding';
import type { OutputFile } from './chunk-graph';

/** What is left to do for an adapter once the core has seen the chunk graph. */
export interface Outcome {
	/** To be reported as the bundler's own errors and warnings. */
	findings: Finding[];
	/** Whether a finding is an error. Then there are no files. */
	failed: boolean;
	/** To be written to the output folder. */
	files: OutputFile[];
	/** The path of each script's asset file, by the script's path. */
	assetPaths: ReadonlyMap<string, string>;
	/**
	 * Writes `files`, with those of the bundler: all of them or none. Then removes what no build makes
	 * any more. Returns warnings. With `holdsFiles`, the bundler was given `files`, and `bundled`
	 * has them as its plugins left them.
	 */
	write(bundled?: OutputFile[], options?: { holdsFiles?: boolean }): Finding[];
	/**
	 * For a bundler that writes `files` itself: call this before it does. Keeps a copy of each
	 * hand-written file that is in their way, and returns a warning for each.
	 */
	backUp(): Finding[];
	/**
	 * For a bundler that writes `files` itself: call this once it has. It returns the files to write
	 * again because another build into the same folder finished meanwhile, or was cleaned away.
	 */
	written(): OutputFile[];
}
