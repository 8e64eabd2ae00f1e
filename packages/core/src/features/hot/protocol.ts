// What a watching process tells the client in `packages/core/client`. Files are named from the output folder.
import type { Finding } from '../../base/finding';

/** In the output folder. It holds all that hot reloading adds to it. */
export const HOT_FOLDER = 'wp-assets-hot';
/** Beside build.php, while a dev server has put its own in that one's place. */
export const BUILT_PHP = 'build-without-dev-server.php';

export interface Reload {
	/** A sentence, for a page that has to ask first. */
	reason: string;
	/** Only a page that has loaded one of these files reloads. */
	ifLoaded?: string[];
	/** A page that has all of these scripts does not. */
	unlessHandles?: string[];
	/** Nor does one that has loaded this file. */
	unlessLoaded?: string;
}

/** Where one of a module's imports leads. With none of these, only the running bundle has it. */
export interface Link {
	/** The id of another of the project's modules. */
	own?: string;
	/** An expression for a package that the site provides. */
	global?: string;
	/** A stylesheet that gives the script nothing. */
	isStyle?: boolean;
	isLazy?: boolean;
	/** What the module takes from it, if that is known. A namespace is `*`. */
	names?: string[];
}

/** A module's latest version. */
export interface Patch {
	hash: string;
	/** An expression for `(require, module, exports, hot) => void`. Absent if it takes the whole bundle. */
	code?: string;
	/** By request. */
	links: Record<string, Link>;
	importers: string[];
	/** Whether it has exports, and so may be there for more than its side effects. */
	hasExports: boolean;
	/** Without React, a function with a capital is no component. */
	usesReact: boolean;
	/** Whether its bundle shares modules with others, and so cannot run again alone. */
	isShared: boolean;
}

/** What one rebuild asks of the open pages. */
export interface Update {
	/** The text of each stylesheet that has changed. */
	styles?: Record<string, string | Uint8Array>;
	reloads?: Reload[];
	/** The PHP files that have changed. */
	php?: string[];
	modules?: { changed: string[]; patches: Record<string, Patch> };
}

export interface ShownFinding {
	severity: Finding['severity'];
	text: string;
}

/** The content of state.json. */
export interface State {
	/** Tells the process from earlier ones. */
	run: string;
	/** That of the latest update. */
	serial: number;
	findings: ShownFinding[];
	/** The stylesheets that have changed since the process started. */
	styles: Record<string, { version: string; tag: string }>;
	updates: (Update & { serial: number })[];
}
