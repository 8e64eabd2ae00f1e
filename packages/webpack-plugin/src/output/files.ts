import { dirname, join } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { isAssetFile, withoutQuery } from '@wp-assets/core/adapter';
import type { Asset, Compilation } from 'webpack';
import { writesToDisk } from '../quirks/whole-php';

export function emitFiles(compilation: Compilation, files: OutputFile[]): void {
	const { RawSource } = compilation.compiler.webpack.sources;
	for (const { path, content } of files) {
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

/** Replaces files that webpack has written, on the file system that it wrote them to. */
export async function rewriteFiles(compilation: Compilation, files: OutputFile[]): Promise<void> {
	const { compiler } = compilation;
	const fileSystem = compiler.outputFileSystem;
	if (!fileSystem) return;
	const outputPath = outputDirOf(compilation);
	for (const file of files) {
		const targetPath = join(outputPath, withoutQuery(file.path));
		const content = Buffer.from(file.content);
		// On disk the core has done it, under the folder's lock.
		if (!writesToDisk(compiler)) {
			await new Promise((resolve) =>
				fileSystem.mkdir(dirname(targetPath), { recursive: true }, resolve),
			);
			await new Promise<void>((resolve, reject) => {
				fileSystem.writeFile(targetPath, content, (error) => (error ? reject(error) : resolve()));
			});
		}
		// The dev server builds in memory, and copies to disk what this hook tells it of.
		const source = new compiler.webpack.sources.RawSource(content);
		const info = { content, source, compilation, outputPath, targetPath };
		await compiler.hooks.assetEmitted.promise(file.path, info);
	}
}
