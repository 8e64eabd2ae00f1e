import type { Blocks } from '../../features/blocks/plan';
import type { Built } from '../../model/build-record';
import type { Context } from '../context';
import type { Asset } from './asset';

/** One build's share of the project-wide files. */
export interface Contribution extends Built {
	/** Asset data by script file. */
	assets: Map<string, Asset>;
	/** Asset files' paths by script file. Empty with `combineAssets`. */
	assetPaths: Map<string, string>;
	settings: Context['settings'];
	header: Context['header'];
	blocks: Blocks | undefined;
	variant: string | undefined;
	owner: WeakRef<object> | undefined;
	/** A file that was seen on disk. Once it is gone, someone has cleaned the folder. */
	witness?: string;
}

/** The latest result of each build into one output folder. */
export class Collector {
	#builds: Contribution[] = [];

	/** In an order that does not depend on which build finished first. */
	get builds(): Contribution[] {
		return this.#builds;
	}

	/** The builds as they would be with this one, in place of its own earlier results. */
	with(build: Contribution): Contribution[] {
		const key = ({ kind, scripts, entries }: Contribution) =>
			`${kind === 'script' ? 0 : 1} ${scripts[0]?.file ?? entries[0]?.name}`;
		return [...this.#builds.filter((old) => !supersedes(build, old)), build].sort((a, b) =>
			key(a) < key(b) ? -1 : 1,
		);
	}

	add(build: Contribution): void {
		this.#builds = this.with(build);
	}

	drop(isGone: (build: Contribution) => boolean): void {
		this.#builds = this.#builds.filter((build) => !isGone(build));
	}
}

function supersedes(build: Contribution, old: Contribution): boolean {
	const owner = build.owner?.deref();
	const isSameSort = build.kind === old.kind && build.variant === old.variant;
	if (isSameSort && owner && owner === old.owner?.deref()) return true;
	// Such as the module build of blocks that have no modules. Nothing else would ever replace it.
	if (isSameSort && old.entries.length === 0) return true;

	const names = new Set(isSameSort ? build.entries.map(({ name }) => name) : []);
	const files = new Set(
		build.scripts.flatMap(({ entry, file }) => (entry === undefined ? [] : file)),
	);
	return (
		old.entries.some(({ name }) => names.has(name)) ||
		old.scripts.some(({ file }) => files.has(file))
	);
}
