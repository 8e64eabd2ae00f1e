import type { Compiler } from 'webpack';

/** The option `sharedChunks`. To be called while plugins are applied, before webpack acts on its options. */
export function shareChunks({ options: { optimization } }: Compiler): void {
	// With a runtime for each entry, a shared module would still run once for each.
	optimization.runtimeChunk ||= { name: () => 'runtime' };
	const given = optimization.splitChunks || {
		cacheGroups: { default: false, defaultVendors: false },
	};
	const shared = {
		type: /^javascript|^json/,
		chunks: 'initial',
		minChunks: 2,
		enforce: true,
	} as const;
	optimization.splitChunks = {
		...given,
		cacheGroups: { 'wp-assets-shared': shared, ...given.cacheGroups },
	};
}
