import type { Finding } from '../base/finding';
import type { EntryContents } from './contents';
import type { Kind } from './kind';

/** What a build needs from WordPress, as plain data. */
export interface Report {
	/** The releases that wp-assets has data for, oldest first. */
	releases: string[];
	/** The oldest release that the project says it supports. */
	wordpress?: string;
	/** The release that weights and shipped versions are for: the oldest supported, else the newest. */
	measuredOn: string;
	/** What the build was checked against: WordPress, and each plugin whose scripts it uses. */
	hosts?: HostReport[];
	entries: EntryReport[];
	findings: Finding[];
	/** What is deprecated or about to break. With the option `upcoming` these are in `findings` instead. */
	upcoming?: Finding[];
	/** What would make the entries lighter, the greatest saving first. There where they have `contents`. */
	advice?: Advice[];
}

export interface HostReport {
	/** Such as `WordPress` or `WooCommerce`. */
	name: string;
	/** The supported releases that were checked, oldest first. None if the project names none. */
	checked: string[];
	/** The oldest release that the project says it supports. */
	declared?: string;
	/** The release that weights are for. */
	measuredOn: string;
	/** What the option `against` found in its folder, such as `WordPress 7.2-beta1`. */
	unpacked?: string;
}

/** A way to a lighter build. Unlike a finding, it is never printed by a build and fails none. */
export interface Advice {
	type:
		| 'repeated-package'
		| 'repeated-files'
		| 'several-versions'
		| 'shipped-by-wordpress'
		| 'heavy-handle';
	/** The package, the file or the handle. */
	subject: string;
	entries: string[];
	/** About how much it would save, over all of these entries. For a handle, on one page. */
	gzipBytes: number;
	message: string;
	remedies: string[];
}

export interface EntryReport {
	name: string;
	kind: Kind;
	/** The scripts and styles that a page loads for it at once, relative to the output folder. */
	files: string[];
	dependencies: DependencyReport[];
	/** Of the scripts of WordPress and WooCommerce that it makes a page load at once, with all that those depend on. */
	wordpressGzipBytes: number;
	/** The WordPress releases that have all that it needs. The first is the oldest on which it runs. */
	runsOn: string[];
	/** For each importer and the files above it, the next file towards the entry. */
	importedBy: Record<string, string>;
	/** What is in it. The `report` hook gets this field and the next two, and so do `report` and `why`. */
	contents?: EntryContents;
	/** Whether visitors load it, by its block.json or else by its name. */
	isFrontEnd?: boolean;
	/** What `budgets` allows its first load. */
	budgetGzipBytes?: number;
}

export interface DependencyReport {
	/** A handle, or a module's id. */
	id: string;
	type: 'script' | 'module';
	/** The plugin that provides it, such as `woocommerce`. `missingOn` then has that plugin's releases. */
	host?: string;
	/** The requests that lead to it. None if an option adds it. */
	requests: string[];
	/** The files that import it. */
	importers: string[];
	/** The names imported from it that reach the output. */
	names: string[];
	/** The releases that lack it, or a name that the entry cannot do without. */
	missingOn: string[];
	/** The npm version that WordPress shipped, where that is known. */
	shippedVersion?: string;
	installedVersion?: string;
}
