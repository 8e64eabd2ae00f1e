// What `blocks` keeps in a build's record. Paths are relative to the output folder.
import { join, relative } from '../../base/paths';
import { adoptedRecord } from '../../model/adopted';
import { type BuildRecord, withFeature } from '../../model/build-record';
import { FIELDS } from './block';
import { type BlockSummary, summaryOf } from './collection';
import type { Blocks } from './plan';

export interface BlocksData {
	/** It may be unknown for a block that was found in a folder without records. */
	source?: string;
	prefix: string;
	/** Whether build.php registers only the blocks that the plugin's own PHP has not. */
	isLate?: boolean;
	blocks: BlockSummary[];
	/** The PHP that is copied with them. */
	copies: string[];
}

export function blocksDataOf({ features }: BuildRecord): BlocksData | undefined {
	return features.blocks as BlocksData | undefined;
}

export function blocksData(
	{ source, blocks, copies, options }: Blocks,
	outputDir: string,
	prefix: string,
	isLate: boolean,
): BlocksData {
	return {
		source: relative(outputDir, source),
		prefix,
		isLate: isLate || undefined,
		blocks: blocks.map((block) => summaryOf(block, options.extensions)),
		copies: copies.map(({ path }) => path),
	};
}

/** The blocks of all these builds, by path. Of two with one path, the later build's is in the folder. */
export function blocksOf(records: BuildRecord[]): (BlockSummary & Omit<BlocksData, 'blocks'>)[] {
	const all = records
		.flatMap((record) => blocksDataOf(record) ?? [])
		.flatMap(({ blocks, ...data }) => blocks.map((block) => ({ ...data, ...block })));
	const byPath = new Map(all.map((block) => [block.path, block]));
	return [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function blockFilesOf(record: BuildRecord): string[] {
	const { blocks = [], copies = [] } = blocksDataOf(record) ?? {};
	return [...blocks.map(({ path }) => path), ...copies];
}

/** An earlier build's record, with its blocks as a later search has found them, or else without those that are gone. */
export function withCurrentBlocks(
	record: BuildRecord,
	later: BuildRecord[],
	exists: (path: string) => boolean,
): BuildRecord {
	const data = blocksDataOf(record);
	if (!data) return record;
	const { source } = data;
	const searched = later
		.map(blocksDataOf)
		.findLast((other) => other && (source === undefined || other.source === source));
	if (searched && record.isAdopted) return { ...record, features: {} };

	const isThere = (path: string) => exists(path) && exists(join(source ?? '.', path));
	const blocks = data.blocks.filter(({ path }) => isThere(path));
	const copies = data.copies.filter(isThere);
	return withFeature(record, 'blocks', searched ?? { ...data, blocks, copies });
}

/** The record of a built block that was found in a folder. `section` is what its build.php says of blocks. */
export function adoptedBlock(
	path: string,
	metadata: Record<string, unknown>,
	source: string | undefined,
	section: { late?: object; extensions?: { file: string; prefix: string }[] } = {},
): BuildRecord {
	const extension = section.extensions?.find(({ file }) => file === path);
	const references = Object.entries(FIELDS).flatMap(([field, type]) =>
		JSON.stringify(metadata[field] ?? '').includes('file:') ? { type } : [],
	);
	const names = extension ? [String(metadata.name)] : [];
	const ending = `-${path.replace(/block\.json$/, 'extension')}`;
	const data: BlocksData = {
		source,
		prefix: extension?.prefix.slice(0, -ending.length) ?? '',
		isLate: section.late && true,
		blocks: [summaryOf({ path, metadata, references }, names)],
		copies: [],
	};
	return adoptedRecord('script', [], { features: { blocks: data } });
}
