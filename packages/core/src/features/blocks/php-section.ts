import { relative } from '../../base/paths';
import type { BuildRecord } from '../../model/build-record';
import type { PhpSection } from '../register/php-section';
import { collect } from './collection';
import type { Blocks } from './plan';
import { MANIFEST } from './search';

/** What `blocks` keeps in a build's record. Paths are relative to the output folder. */
interface BlocksData {
	source: string;
	/** What `php/blocks.php` reads, if there is a block. */
	section?: object;
}

export function blocksDataOf({ features }: BuildRecord): BlocksData | undefined {
	return features.blocks as BlocksData | undefined;
}

export const blocksSection: PhpSection = {
	name: 'blocks',
	files: ['block-styles.php'],
	// The latest search knows best which blocks there are.
	data: ({ history }) => history.map(blocksDataOf).findLast(Boolean)?.section,
};

/** With `isLate`, build.php registers only the blocks that the plugin's own PHP has not. */
export function blocksData(
	blocks: Blocks,
	outputDir: string,
	prefix: string,
	isLate: boolean,
): BlocksData {
	const source = relative(outputDir, blocks.source);
	if (blocks.blocks.length === 0) return { source };

	const { base, listed, single, extensions } = collect(blocks, true, outputDir);
	// A block at the top is keyed by the output folder's name, which may be another on the site.
	const hasManifest = listed.size > 0 && !base.startsWith('..') && !isLate;
	const apart = [...single, ...(hasManifest ? [] : listed.values())];
	const section = {
		single: apart.map(({ path }) => path),
		late: isLate
			? Object.fromEntries(apart.map(({ path, metadata }) => [path, metadata.name]))
			: undefined,
		collection: hasManifest
			? { manifest: MANIFEST, folder: base, keys: [...listed.keys()] }
			: undefined,
		extensions: extensions.map(({ path, metadata }) => ({
			file: path,
			block: metadata.name,
			// Never what WordPress makes of the name of one of the project's own blocks.
			prefix: `${prefix}-${path.replace(/block\.json$/, 'extension')}`.replace(/[/?]/g, '-'),
		})),
		has_files: blocks.blocks.some(({ references }) =>
			references.some(({ type }) => type !== 'php'),
		),
	};
	return { source, section };
}
