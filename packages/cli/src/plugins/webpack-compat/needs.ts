// Passing every script through a plugin is slow, and few projects need it. So a job first runs
// without, and again with as little as its result shows the need for.
import { escapeRegExp } from '@wp-assets/core/adapter';
import { packageFolderOf } from '@wp-assets/core/internal';
import type { MissingExport } from './forms/missing-exports';

const EVERY_SOURCE = /\.(?:[cm]?[jt]sx?|json)$/;
/** Beyond this, matching each path against the list costs more than asking the plugin. */
const MOST_LISTED = 40;

/** What a job has learned about its sources. Its esbuild context is good for one `key`. */
export class Needs {
	/** Some request starts with a slash and is no absolute path. */
	rootRequests = false;
	/** A script asks for the address of a file that is no image or font. */
	anyFileAddress = false;
	/** esbuild's resolver cannot read some package.json. */
	utf16Manifest = false;
	topLevelAwait = false;
	/** The packages whose `browser` map replaces a file that their `exports` name. */
	readonly browserMaps = new Set<string>();
	/** By the importer's path. */
	readonly missingExports = new Map<string, MissingExport[]>();
	readonly #rewritten = new Set<string>();
	#rounds = 0;

	get key(): string {
		return JSON.stringify([
			[this.rootRequests, this.anyFileAddress, this.utf16Manifest, this.topLevelAwait],
			[...this.browserMaps],
			[...this.missingExports],
			this.rewritten?.source,
		]);
	}

	/** Matches the files that must pass through the plugin. */
	get rewritten(): RegExp | undefined {
		if (this.#rounds > 1 || this.#rewritten.size > MOST_LISTED) return EVERY_SOURCE;
		if (this.#rewritten.size === 0) return undefined;
		return new RegExp(`^(?:${[...this.#rewritten].join('|')})`);
	}

	/** For what is known before any run. */
	expect(paths: string[]): void {
		for (const path of paths) this.#rewritten.add(escapeRegExp(packageFolderOf(path) ?? path));
	}

	/** A rewritten file may lead to more: an AMD module's dependencies are AMD too. */
	rewrite(paths: string[]): void {
		const filter = this.rewritten;
		const fresh = paths.filter((path) => !filter?.test(path));
		if (fresh.length > 0) this.#rounds++;
		this.expect(fresh);
	}

	rewriteAll(): void {
		this.#rounds = Infinity;
	}

	/** Drops what an edit may have made untrue, and no result would show. */
	forgetPassing(): void {
		this.topLevelAwait = false;
		this.missingExports.clear();
	}
}
