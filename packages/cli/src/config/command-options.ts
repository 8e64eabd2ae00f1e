import type { Options } from '@wp-assets/core';

export const COMMANDS = ['build', 'watch', 'check', 'why', 'report'] as const;

/** What the user asked for, with the defaults filled in. */
export interface CommandOptions {
	name: (typeof COMMANDS)[number];
	/** The project's folder. It is absolute, like the other paths here. */
	root: string;
	/** Only if the user named one. */
	sourceDir: string | undefined;
	outputDir: string;
	/** As typed: `path` or `name=path`. */
	entries: string[];
	/** The handle that `why` explains. */
	subject: string | undefined;
	/** Where `report` writes. */
	reportFile: string;
	production: boolean;
	sourceMaps: boolean;
	copyPhp: boolean;
	/** Those that flags set. They win over `wpAssets` in package.json. */
	options: Options;
	/** Flags of wp-scripts that were given and do nothing here. */
	ignoredFlags: string[];
	/** Warnings fail the run. */
	strict: boolean;
	json: boolean;
	/** The table lists every entry, however many there are. */
	all: boolean;
}
