import type { OutputFile } from '@wp-assets/core';
import type { BuildResult, OutputFile as EsbuildFile } from 'esbuild';

/** Searches the bytes, which spares decoding them. */
export function mentions({ contents }: EsbuildFile, text: string): boolean {
	return Buffer.from(contents.buffer, contents.byteOffset, contents.length).includes(text);
}

/** Changes a result's files for the plugins that come later. Paths are absolute. */
export function replaceOutputs(
	result: BuildResult,
	added: OutputFile[],
	removed: string[] = [],
): void {
	if (!result.outputFiles || added.length + removed.length === 0) return;
	const files = new Map(result.outputFiles.map((file) => [file.path, file]));
	for (const path of removed) files.delete(path);
	for (const { path, content } of added) {
		const contents = typeof content === 'string' ? Buffer.from(content) : content;
		files.set(path, {
			path,
			contents,
			hash: '',
			get text() {
				return new TextDecoder().decode(contents);
			},
		});
	}
	result.outputFiles = [...files.values()];
}
