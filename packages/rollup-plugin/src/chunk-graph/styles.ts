// Which chunk a stylesheet belongs to. Vite says so; Rollup's CSS plugins only emit files.
import { posix } from 'node:path';
import type { Chunk } from '@wp-assets/core';
import {
	isStylePath,
	ltrPath,
	reach,
	toPosix,
	withoutScriptExtension,
	withRtlTwins,
} from '@wp-assets/core/adapter';
import type { OutputAsset, OutputBundle } from 'rollup';
import type { ViteChunk } from '../build';

/** Both lists came with Rollup 4.24. */
type Sheet = { fileName: string; names?: string[]; originalFileNames?: string[] };

export function assignStyles(
	bundle: OutputBundle,
	chunks: Map<string, Chunk>,
	entries: Chunk[],
	vite: Map<string, ViteChunk> | undefined,
): void {
	const sheets = new Map<string, OutputAsset>();
	for (const file of Object.values(bundle)) {
		if (file.type === 'asset' && file.fileName.endsWith('.css')) sheets.set(file.fileName, file);
	}
	if (sheets.size === 0) return;

	const isTwin = (file: string) => ltrPath(file) !== file && sheets.has(ltrPath(file));
	const open = new Set([...sheets.keys()].filter((file) => !isTwin(file)));
	const give = (chunk: Chunk, file: string) => {
		open.delete(file);
		for (const path of withRtlTwins(file)) {
			const sheet = sheets.get(path);
			if (sheet) chunk.styles.push({ path, content: sheet.source });
		}
	};

	for (const [file, chunk] of chunks) {
		for (const sheet of vite?.get(file)?.styles() ?? []) give(chunk, sheet);
	}
	// A stylesheet whose URL the code holds is the code's to load.
	for (const [file, output] of Object.entries(bundle)) {
		if (output.type !== 'chunk') continue;
		for (const sheet of [...(output.referencedFiles ?? []), ...(vite?.get(file)?.assets ?? [])])
			open.delete(sheet);
	}

	const ownersOf = indexOwners(chunks);
	for (const file of open) {
		const sheet = sheets.get(file);
		for (const chunk of sheet ? ownersOf(sheet) : []) give(chunk, file);
	}

	// What is left is the one file into which a plugin gathered all styles.
	const unserved = entries.filter((entry) => {
		const chunksOfEntry = [
			...reach([entry], ({ imports, lazyImports }) => [...imports, ...lazyImports]),
		];
		return (
			chunksOfEntry.every(({ styles }) => styles.length === 0) &&
			chunksOfEntry.some(({ modules }) => modules.some(isStylePath))
		);
	});
	for (const file of open) for (const entry of unserved) give(entry, file);
}

/** Finds the chunks that hold a stylesheet's source, or else the one that it is named after. */
function indexOwners(chunks: Map<string, Chunk>): (sheet: Sheet) => Chunk[] {
	const bySource = new Map<string, Chunk>();
	const byName = new Map<string, Chunk>();
	for (const [file, chunk] of chunks) {
		for (const module of chunk.modules)
			if (isStylePath(module)) bySource.set(toPosix(module), chunk);
		byName.set(withoutScriptExtension(file), chunk);
		if (chunk.name && !byName.has(chunk.name)) byName.set(chunk.name, chunk);
	}
	return ({ fileName, names = [], originalFileNames = [] }) => {
		const holders = originalFileNames.flatMap((source) => bySource.get(toPosix(source)) ?? []);
		if (holders.length > 0) return [...new Set(holders)];
		const stems = [fileName, ...names, posix.basename(fileName)].map((name) =>
			name.replace(/\.css$/, ''),
		);
		return stems.flatMap((stem) => byName.get(stem) ?? []).slice(0, 1);
	};
}
