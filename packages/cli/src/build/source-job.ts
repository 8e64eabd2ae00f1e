// One job for the entries of one kind in one config.
import { posix, resolve } from 'node:path';
import type { BlockPlan, Options } from '@wp-assets/core';
import { splitPath } from '@wp-assets/core/adapter';
import { openProject } from '@wp-assets/core/node';
import type { BuildConfig, Entry, EntryKind } from '../config/build-config';
import type { BuildSettings } from '../config/settings';
import { display } from '../paths';
import { entriesPlugin, toEntryPoint } from '../plugins/config/entries';
import { externalsPlugin } from '../plugins/config/externals';
import { foreignLoadersPlugin } from '../plugins/config/foreign-loaders';
import type { Job } from './plan';

interface SourceJob {
	root: string;
	config: BuildConfig;
	kind: EntryKind;
	entries: (Entry & { isOfBlock?: boolean })[];
	blocks: Options['blocks'];
	found: BlockPlan | undefined;
}

export function sourceJob({ root, config, kind, entries, blocks, found }: SourceJob): Job {
	const { externals, foreignLoaders, outputDir } = config;
	const isModule = kind === 'module';
	// A config for scripts lends its settings to the blocks' modules, but its globals mean nothing there.
	const isLent = isModule && !config.listed.includes(kind);
	const options: Options = { ...config.options, blocks, ...(isModule && { kind }) };
	const points = entries.map((entry) =>
		toEntryPoint(entry, kind, config.keepsEmptyScripts && !entry.isOfBlock),
	);
	// esbuild keeps an entry's `out` inside `outdir`, and lets only `entryNames` lead out of it.
	const ups =
		points
			.map(({ out }) => /^(?:\.\.\/)*/.exec(out)?.[0] ?? '')
			.sort()
			.at(-1) ?? '';
	const outOf = (path: string) =>
		ups ? display(resolve(outputDir, ups), resolve(outputDir, path)) : path;
	const virtual = points.filter(({ code }) => code !== undefined);
	return {
		esbuild: {
			...config.esbuild,
			outdir: outputDir,
			entryPoints: points.map((point) => ({ in: point.in, out: outOf(point.out) })),
			...(ups && { entryNames: `${ups}[dir]/[name]` }),
			...(isModule && { format: 'esm' }),
			plugins: [
				...(virtual.length > 0 ? [entriesPlugin(virtual)] : []),
				...(externals && !isLent
					? [externalsPlugin(externals, openProject(root, options), kind)]
					: []),
				...(foreignLoaders.length > 0 ? [foreignLoadersPlugin(foreignLoaders)] : []),
			],
		},
		options,
		sourceDir: config.sourceDir,
		settings: withStylePaths(config, entries, outOf),
		known: { blocks: found },
		splitStyles: true,
		splitLazy: true,
		stamp: virtual,
	};
}

/** webpack names a stylesheet after its entry, wherever the script goes. */
function withStylePaths(
	{ settings, styleFile, rtlFile }: BuildConfig,
	entries: SourceJob['entries'],
	outOf: (path: string) => string,
): BuildSettings {
	const byOut = new Map(entries.map((entry) => [outOf(entry.out ?? entry.name), entry]));
	const stylePath = (out: string, isSplit: boolean) => {
		const { name = out, isOfBlock = false } = byOut.get(out) ?? {};
		const chunk = isSplit ? splitPath(name) : name;
		// A stylesheet that a block.json names is no entry to webpack.
		if (isOfBlock) return { file: `${chunk}.css` };
		const file = styleFile?.(chunk) ?? posix.normalize(`${chunk}.css`);
		const rtl = rtlFile?.(chunk, file);
		return { file, ...(rtl && rtl !== file.replace(/\.css$/, '-rtl.css') && { rtl }) };
	};
	const isUsual = [...byOut].every(([key, { name, out = name }]) => {
		const { file, rtl } = stylePath(key, false);
		return file === `${out}.css` && !rtl;
	});
	const styleGroups = settings.styleGroups.map(({ test, name }) => ({
		test,
		name(out: string) {
			const chunk = name(byOut.get(out)?.name ?? out);
			return styleFile?.(chunk).replace(/\.css$/, '') ?? chunk;
		},
	}));
	return { ...settings, styleGroups, ...(!isUsual && { stylePath }) };
}
