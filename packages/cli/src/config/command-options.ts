import type { Options } from '@wp-assets/core';
import type { ReportDetail } from '@wp-assets/core/internal';

export const COMMANDS = [
	'build',
	'watch',
	'check',
	'why',
	'report',
	'migrate',
	'releases',
] as const;

/** What the user asked for, with the defaults filled in. */
export interface CommandOptions {
	name: (typeof COMMANDS)[number];
	/** The project's folder. It is absolute, like the other paths here. */
	root: string;
	/** Only if the user named one. */
	sourceDir: string | undefined;
	outputPath: string | undefined;
	/** That, or `build`. A job is given its own. */
	outputDir: string;
	/** As typed: `path` or `name=path`. */
	entries: string[];
	/** The handle that `why` explains, or the request that `releases` looks up. */
	subject: string | undefined;
	/** Whose releases `releases` looks in. */
	host: string | undefined;
	/** Where `report` writes. */
	reportFile: string;
	production: boolean;
	sourceMaps: boolean;
	/** Whether a flag has set `sourceMaps`. */
	asksForSourceMaps: boolean;
	copyPhp: boolean;
	/** Open pages take up each rebuild. Only in watch mode, and in development. */
	hot: boolean;
	/** The flags that choose a webpack config, and those that it gets to see. */
	webpack: {
		config: string | undefined;
		names: string[];
		env: Record<string, string | boolean>;
		mode: string | undefined;
		/** wp-scripts' default config is then a list, with one for modules. */
		listsModules: boolean;
	};
	/** `migrate` changes package.json. */
	write: boolean;
	/** Those that flags set. They win over `wpAssets` in package.json. */
	options: Options;
	/** Flags of wp-scripts that were given and do nothing here. */
	ignoredFlags: string[];
	/** As much as the output shows. */
	reportDetail: ReportDetail;
	/** Warnings fail the run. */
	strict: boolean;
	json: boolean;
	/** The table lists every entry, however many there are. */
	all: boolean;
}
