import type { Configuration } from '../../config/configuration';
import { type Built, withFeature } from '../../model/build-record';
import type { Target } from '../../model/chunk-graph';
import type { Feature } from '../../stages/context';
import { audiencesOf } from './audiences';
import { checkBlocks, findUnbuiltFiles } from './check';
import { blockFiles } from './emit';
import { checkIgnoredFields } from './ignored-fields';
import type { Blocks } from './plan';
import { blocksData } from './record';
import { sharedScripts } from './shared';

export interface BlocksSetup {
	/** The blocks for an output folder. */
	planFor: (outputDir: string) => Blocks | undefined;
	/** Whether the plugin may register its blocks itself, since it has not asked for `register`. */
	isLate: boolean;
}

/** The option `blocks`. A library has none. */
export function blocksFeature(config: Configuration, { planFor, isLate }: BlocksSetup): Feature {
	const planOf = ({ kind }: Built, { outputDir }: Target) =>
		kind === 'library' ? undefined : planFor(outputDir);
	const ifBlocks = <T>(built: Built, target: Target, use: (blocks: Blocks) => T[]) => {
		const blocks = planOf(built, target);
		return blocks ? use(blocks) : [];
	};
	return {
		namedScripts: (built, target) =>
			ifBlocks(built, target, (blocks) => sharedScripts(built, blocks)),
		record(record, target) {
			const [data] = ifBlocks(record, target, (blocks) => [
				blocksData(blocks, target.outputDir, config.settings.handlePrefix, isLate),
			]);
			return data ? withFeature(record, 'blocks', data) : record;
		},
		check: (findings, build) => [
			...findings,
			...ifBlocks(build.record, build.target, (blocks) => checkBlocks(blocks, build, config)),
			...ifBlocks(build.record, build.target, (blocks) => checkIgnoredFields(blocks, config)),
		],
		audiences: (built, target) => ifBlocks(built, target, audiencesOf),
		metadataFiles: (built, target) =>
			ifBlocks(built, target, ({ blocks }) => blocks.map(({ file }) => file)),
		files: (build) => blockFiles(planOf(build.record, build.target), build, config),
		findUnbuilt: (build) =>
			ifBlocks(build.record, build.target, (blocks) => findUnbuiltFiles(blocks, build, config)),
	};
}
