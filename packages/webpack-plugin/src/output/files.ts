import type { OutputFile } from '@wp-assets/core';
import { isAssetFile } from '@wp-assets/core/adapter';
import type { Asset, Compilation } from 'webpack';

export function emitFiles(compilation: Compilation, files: OutputFile[]): void {
	const { RawSource } = compilation.compiler.webpack.sources;
	// webpack warns of a path that leaves its folder, so those are left to the core's writer.
	for (const { path, content } of files.filter((file) => !file.path.startsWith('../'))) {
		const source = new RawSource(typeof content === 'string' ? content : Buffer.from(content));
		if (compilation.getAsset(path)) compilation.updateAsset(path, source, { wpAssets: true });
		else compilation.emitAsset(path, source, { wpAssets: true });
	}
}

/** Whether another instance wrote it, ours or DEWP's. It is then no part of a version. */
export function isOwnAsset({ name, info }: Readonly<Asset>): boolean {
	return info.wpAssets === true || isAssetFile(name);
}

export function outputDirOf(compilation: Compilation): string {
	return compilation.getPath(compilation.compiler.outputPath, {});
}
