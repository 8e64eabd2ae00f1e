import { join } from 'node:path';
import { promisify } from 'node:util';
import type { OutputFile } from '@wp-assets/core';
import { withoutQuery } from '@wp-assets/core/internal';
import type { Asset, Compilation } from 'webpack';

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
	return info.wpAssets === true || /\.asset\.(?:php|json)$/.test(name);
}

export function outputDirOf(compilation: Compilation): string {
	return compilation.getPath(compilation.compiler.outputPath, {});
}

/** Replaces files that webpack has written, on the file system that it wrote them to. */
export async function rewriteFiles(compilation: Compilation, files: OutputFile[]): Promise<void> {
	const fileSystem = compilation.compiler.outputFileSystem;
	if (!fileSystem) return;
	const write = promisify<string, Buffer>(fileSystem.writeFile.bind(fileSystem));
	for (const { path, content } of files) {
		await write(join(outputDirOf(compilation), withoutQuery(path)), Buffer.from(content));
	}
}
