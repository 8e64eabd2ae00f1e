import { POLYFILL_COMMENT } from '@wp-assets/core/adapter';
import type { Asset, Compilation } from 'webpack';

const HANDLE = 'wp-polyfill';

/** The mark is in the asset's info, which outlasts minifying and renaming, under DEWP's key. */
export function markPolyfillComments(compilation: Compilation): void {
	for (const chunk of compilation.chunks) {
		for (const file of chunk.files) {
			if (!compilation.getAsset(file)?.source.buffer().includes(POLYFILL_COMMENT)) continue;
			compilation.updateAsset(file, (source) => source, { wpMagicComments: [HANDLE] });
		}
	}
}

export function hasPolyfillMark({ info }: Readonly<Asset>): boolean {
	return Array.isArray(info.wpMagicComments) && info.wpMagicComments.includes(HANDLE);
}
