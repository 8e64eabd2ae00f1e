import type { ViteHotContext } from 'vite/types/hot.js';

declare global {
	interface ImportMeta {
		/** Always there, since only the dev server serves these files. */
		readonly hot: ViteHotContext;
	}

	interface Window {
		wpAssetsVite?: {
			/** By output folder, whether an entry was loaded through build.php. */
			started: Record<string, boolean>;
			hasFailed?: boolean;
			/** The scripts to load once the page is parsed. */
			waiting?: Set<string>;
		};
	}
}
