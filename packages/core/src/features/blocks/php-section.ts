import type { PhpSection } from '../register/php-section';
import { collect } from './collection';
import { MANIFEST } from './search';

/** What `php/blocks.php` reads. Paths are relative to the output folder. */
export const blocksSection: PhpSection = {
	name: 'blocks',
	data({ builds, outputDir, context }) {
		const owner = builds.find((build) => build.blocks);
		const blocks = context.blocks(outputDir) ?? owner?.blocks;
		if (!blocks || blocks.blocks.length === 0) return undefined;
		const { base, listed, single, extensions } = collect(blocks, builds, outputDir);
		// A block at the top is keyed by the output folder's name, which may be another on the site.
		const isLate = (owner ?? context).settings.share?.impliesRegister;
		const hasManifest = listed.size > 0 && !base.startsWith('..') && !isLate;
		const prefix = (owner ?? context).settings.handlePrefix;
		const apart = [...single, ...(hasManifest ? [] : listed.values())];
		return {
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
		};
	},
};
