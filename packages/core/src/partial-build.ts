// How the command, which runs all of a project's builds, spares them work that it has done.
import { isRecord } from './base/shapes';
import type { BlockPlan, Blocks } from './features/blocks/plan';
import type { Contribution } from './stages/emit/collector';

/** The key under which it passes a `Rerun` among an adapter's options. */
export const RERUN = Symbol('what the command knows already');

export interface Rerun {
	/** As `Project.blocks` gave it, for the same options and output folder. */
	blocks: BlockPlan | undefined;
	/** Whether the build makes only some entries of an earlier one, with the same imports and files. */
	isPartial: boolean;
}

export function rerunOf(options: unknown): Rerun | undefined {
	return isRecord(options) ? (options as { [RERUN]?: Rerun })[RERUN] : undefined;
}

/** The command lists the entries and splits their styles itself, so the adapter has neither to do. */
export function knownBlocks({ blocks }: Rerun): Blocks | undefined {
	const entriesFor = () => ({ scripts: {}, styles: {} });
	return blocks && { ...(blocks as Blocks), entriesFor, splitsFor: () => new Map() };
}

/** The earlier build that `part` is of, with these entries in place of its own. */
export function completed(part: Contribution, builds: Contribution[]): Contribution {
	const keyOf = ({ name, scripts }: Contribution['entries'][number]) => `${scripts.length} ${name}`;
	const entries = new Map(part.entries.map((entry) => [keyOf(entry), entry]));
	const scripts = new Map(part.scripts.map((script) => [script.file, script]));
	const whole = builds.find(
		(build) => build.kind === part.kind && build.entries.some((entry) => entries.has(keyOf(entry))),
	);
	if (!whole) return part;
	return {
		...whole,
		entries: whole.entries.map((entry) => entries.get(keyOf(entry)) ?? entry),
		scripts: whole.scripts.map((script) => scripts.get(script.file) ?? script),
		assets: new Map([...whole.assets, ...part.assets]),
		assetPaths: new Map([...whole.assetPaths, ...part.assetPaths]),
	};
}

/** What `part` has to write. A built block.json changes only with the versions of its styles. */
export function narrowed(part: Contribution, builds: Contribution[]) {
	const stylesOf = ({ entries }: Contribution) =>
		entries.flatMap(({ styles }) => styles.map(({ file, version }) => `${file} ${version}`));
	const earlier = new Set(builds.flatMap(stylesOf));
	return { ...part, leavesBlocks: stylesOf(part).every((style) => earlier.has(style)) };
}
