import type { PhpSection } from './php-section';

/** What `php/chunk-urls.php` reads: for each script that loads chunks or media, its key for the folder's URL. */
export const chunkUrlsSection: PhpSection = {
	name: 'chunk-urls',
	data({ records }) {
		const keys = records.flatMap(({ scripts }) =>
			scripts.flatMap(({ file, urlKey }) => (urlKey ? [[file, urlKey]] : [])),
		);
		return keys.length > 0 ? Object.fromEntries(keys) : undefined;
	},
};
