// Rspack keeps each answer about an external until the importer changes. But the answers also
// depend on the options in package.json.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiler } from 'webpack';

interface CacheOptions {
	type?: string;
	buildDependencies?: string[];
}

export function followPackageJson(compiler: Compiler): void {
	if (!('rspack' in compiler)) return;
	const manifest = join(compiler.context, 'package.json');

	// The persistent cache is an experiment in Rspack 1.
	const { cache, experiments } = compiler.options;
	for (const options of [cache, (experiments as { cache?: unknown }).cache] as CacheOptions[]) {
		if (options?.type !== 'persistent' || !existsSync(manifest)) continue;
		options.buildDependencies = [...(options.buildDependencies ?? []), manifest];
	}

	let files: Iterable<string> = [];
	compiler.hooks.afterCompile.tap('wp-assets', (compilation) => {
		if (compiler.watchMode && !compilation.compiler.isChild())
			files = [...compilation.fileDependencies];
	});
	compiler.hooks.watchRun.tap('wp-assets', () => {
		const { modifiedFiles } = compiler;
		if (modifiedFiles?.has(manifest))
			compiler.modifiedFiles = new Set([...modifiedFiles, ...files]);
	});
}
