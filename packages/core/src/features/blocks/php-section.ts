import type { PhpSection } from '../register/php-section';
import { collect } from './collection';
import { blocksOf } from './record';
import { MANIFEST } from './search';

/** What `php/blocks.php` reads. */
export const blocksSection: PhpSection = {
	name: 'blocks',
	files: ['block-styles.php'],
	data({ history }) {
		const blocks = blocksOf(history);
		if (blocks.length === 0) return undefined;

		const isLate = blocks.some((block) => block.isLate);
		const { base, listed, single, extensions } = collect(blocks, true, '/output');
		// A block at the top is keyed by the output folder's name, which may be another on the site.
		const hasManifest = listed.size > 0 && !base.startsWith('..') && !isLate;
		const apart = [...single, ...(hasManifest ? [] : listed.values())];
		return {
			single: apart.map(({ path }) => path),
			late: isLate ? Object.fromEntries(apart.map(({ path, name }) => [path, name])) : undefined,
			collection: hasManifest
				? { manifest: MANIFEST, folder: base, keys: [...listed.keys()] }
				: undefined,
			extensions: extensions.map(({ path, name, prefix }) => ({
				file: path,
				block: name,
				// Never what WordPress makes of the name of one of the project's own blocks.
				prefix: `${prefix}-${path.replace(/block\.json$/, 'extension')}`.replace(/[/?]/g, '-'),
			})),
			has_files: blocks.some(({ hasFiles }) => hasFiles),
		};
	},
};
