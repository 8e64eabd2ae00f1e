// Vite empties the output folder and copies `public` into it before a build is known to be sound.
// A failed build would take the site down, so both are done here, with the writing.
import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { matchCopyPattern, readCopies, RECORDS_FILE } from '@wp-assets/core/adapter';
import type { ViteOutDir } from '../build';
import type { ResolvedConfig } from 'vite' with { 'resolution-mode': 'import' };

export type OutDirConfig = Pick<
	ResolvedConfig,
	'root' | 'build' | 'publicDir' | 'configFile' | 'mode'
>;

export function isOutDirPreparer(plugin: unknown): boolean {
	return Object(plugin).name === 'vite:prepare-out-dir';
}

/** `reset` is to be called when watch mode starts another build. */
export function takeOverOutDir(config: OutDirConfig, environment: string) {
	const { root, build, publicDir, configFile, mode } = config;
	const wouldEmpty = (dir: string) => build.emptyOutDir ?? dir.startsWith(resolve(root) + sep);
	// One build may have several outputs.
	const emptied = new Set<string>();

	const publicFiles = (dir: string): OutputFile[] => {
		const isCopied = build.copyPublicDir && publicDir && existsSync(publicDir);
		const hasFiles =
			isCopied && matchCopyPattern({ from: publicDir }, root, dir).sources.length > 0;
		return hasFiles ? readCopies([publicDir], root, dir) : [];
	};

	const outDir: ViteOutDir = {
		// With records, what a config no longer makes is removed, and all else can stay.
		targetFor: (dir, isWhole) => ({
			keepsRecords: isWhole && wouldEmpty(dir),
			...(configFile &&
				wouldEmpty(dir) && { owner: [configFile.slice(root.length), mode, environment].join() }),
		}),
		write(outcome, bundled, dir) {
			const taken = new Set(bundled.map(({ path }) => path));
			const files = [...bundled, ...publicFiles(dir).filter(({ path }) => !taken.has(path))];
			const empty = () => {
				const names = [...files, ...outcome.files].map(({ path }) => path);
				const kept = new Set([...names, RECORDS_FILE, '.git'].map((name) => join(dir, name)));
				if (!emptied.has(dir) && existsSync(dir)) removeAllBut(kept, dir);
				emptied.add(dir);
			};
			// Before the writing, so that build.php does not list what is about to go.
			if (build.emptyOutDir) empty();
			const warnings = outcome.write(files);
			if (wouldEmpty(dir) && !existsSync(join(dir, RECORDS_FILE))) empty();
			return warnings;
		},
	};
	return { outDir, reset: () => emptied.clear() };
}

function removeAllBut(kept: Set<string>, folder: string): void {
	for (const item of readdirSync(folder, { withFileTypes: true })) {
		const path = join(folder, item.name);
		if (kept.has(path)) continue;
		if (!item.isDirectory()) rmSync(path);
		else {
			removeAllBut(kept, path);
			if (readdirSync(path).length === 0) rmdirSync(path);
		}
	}
}
