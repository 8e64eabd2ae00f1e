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
}

/** What one rebuild asks of the open pages. */
export interface Update {
	/** The text of each stylesheet that has changed. */
	styles?: Record<string, string | Uint8Array>;
	reloads?: Reload[];
	/** The PHP files that have changed. */
	php?: string[];
	/** The classic scripts that have changed. A page that has one loads it again, and replaces its modules. */
	scripts?: string[];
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
