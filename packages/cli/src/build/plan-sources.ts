// Projects laid out for wp-scripts: blocks, and the entries that the settings name.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { BlockPlan, Finding, Options } from '@wp-assets/core';
import { isInside } from '@wp-assets/core/internal';
import { openProject } from '@wp-assets/core/node';
import type { BuildConfig, Entry, EntryKind } from '../config/build-config';
import { indexEntry } from '../config/entries';
import type { ProjectConfig } from '../config/project-config';
import { display } from '../paths';
import { copyFiles } from './copy';
import { checkOutputFolder } from './guard';
import type { Plan } from './plan';
import { sourceJob } from './source-job';

interface Source {
	config: BuildConfig;
	/** The core's option, and what it finds. */
	blocks: Options['blocks'];
	found: BlockPlan | undefined;
}

export async function planSources(project: ProjectConfig, root: string): Promise<Plan[]> {
	const { configs, own, sources: texts } = project;
	const sources = shareBlocks(configs.map((config) => findBlocks(config, own, root)));
	const plans: Plan[] = [];
	for (const [index, source] of sources.entries()) {
		const { config, blocks, found } = source;
		const { sourceDir, outputDir } = config;
		// webpack builds into any folder, and `checkOutputs` still keeps each source from being written over.
		if (
			config === project.base ||
			outputDir === project.base.outputDir ||
			(found && outputDir === sourceDir)
		)
			checkOutputFolder(sourceDir, outputDir, root);

		const jobs = (['script', 'module'] as const).flatMap((kind) => {
			const entries = entriesOf(kind, source, sources);
			// The job for scripts runs even without entries, since it is the one to report a block's missing script.
			const isNeeded =
				entries.length > 0 || (kind === 'script' && blocks && !config.listed.includes('module'));
			return isNeeded ? sourceJob({ ...source, kind, entries, root }) : [];
		});
		const copies = await copyFiles(config.copy, outputDir);
		const ofBlocks = new Set(
			found?.watchFiles.map((file) => join(outputDir, relative(sourceDir, file))),
		);
		plans.push({
			outputDir,
			jobs,
			files: copies.files.filter(({ path }) => !ofBlocks.has(path)),
			findings: found?.findings ?? [],
			inputs: copies.inputs,
			stamp: config === project.base ? undefined : [index, ...texts.values()],
			folders: [sourceDir, ...copies.folders],
		});
	}
	return plans;
}

function findBlocks(config: BuildConfig, own: Options, root: string): Source {
	const { sourceDir, outputDir, copyPhp } = config;
	const given = typeof own.blocks === 'object' ? own.blocks : {};
	const blocks = { ...given, source: display(root, sourceDir), ...(copyPhp && { copyPhp }) };
	// A config for modules has no plugin that copies the blocks, and builds their scripts all the same.
	const mayHaveBlocks =
		own.blocks !== false && (config.hasBlocks || config.listed.includes('module'));
	const found =
		mayHaveBlocks && existsSync(sourceDir)
			? openProject(root, { ...config.options, blocks }).blocks(
					// The output folder is not searched, unless the sources are in it.
					isInside(outputDir, sourceDir) ? undefined : outputDir,
				)
			: undefined;
	// A folder with no block and no PHP to copy gets no manifest either.
	const isEmpty = !found?.watchFiles.length && !found?.findings.length;
	return isEmpty ? { config, blocks: false, found: undefined } : { config, blocks, found };
}

/** Each config of a list tends to spread the plugin that copies the blocks. They go where their scripts are built. */
function shareBlocks(sources: Source[]): Source[] {
	const builds = ({ config, found }: Source) =>
		config.listed.some((kind) =>
			config.entries[kind].some(({ name }) => name in (found?.entriesFor(kind).scripts ?? {})),
		);
	const copiers = sources.filter(({ config }) => config.hasBlocks);
	const firstOf = ({ config }: Source) =>
		copiers.find((other) => other.config.outputDir === config.outputDir);
	const builders = sources.filter((source) => builds(source) && firstOf(source));
	const homes = copiers.some(builds)
		? builders
		: [...builders, ...copiers.filter((source) => firstOf(source) === source)];
	return sources.map((source) =>
		homes.includes(source) ? source : { ...source, blocks: false, found: undefined },
	);
}

/** A webpack config lists the blocks' scripts itself. Otherwise they are built beside the named entries. */
function entriesOf(
	kind: EntryKind,
	source: Source,
	all: Source[],
): (Entry & { isOfBlock?: boolean })[] {
	const { config, found } = source;
	const named = config.entries[kind];
	const pairs = named.flatMap(({ name, imports }) =>
		imports.map((file): [string, string] => [name, file]),
	);
	const { scripts = {}, styles = {} } = found?.entriesFor(kind, pairs) ?? {};
	const neighbours = all.filter((other) => other.config.outputDir === config.outputDir);
	const isListed = neighbours.some((other) => other.config.listed.includes(kind));
	const homes = neighbours.filter((other) => other.found);
	const isFirst =
		(homes.find((other) => other.config.listed.includes(kind)) ?? homes[0]) === source;

	const needsIndex =
		kind === 'script' &&
		all.length === 1 &&
		!isListed &&
		!config.namesEntries &&
		Object.keys(scripts).length === 0;
	const listed = (entries: Record<string, string>) =>
		Object.entries(entries).map(([name, file]) => ({ name, imports: [file] }));
	return [
		...named,
		...listed(needsIndex ? indexEntry(config.sourceDir) : {}),
		...listed(isFirst && !isListed ? scripts : {}),
		...listed(isFirst ? styles : {}).map((entry) => ({ ...entry, isOfBlock: true })),
	];
}

export function nothingToBuild({ configs, base, sources }: ProjectConfig, root: string): Finding {
	const [file] = sources.keys();
	const { sourceDir, listed } = configs[0] ?? base;
	const searched = `found no block.json and no index.js in ${display(root, sourceDir)}/`;
	return {
		code: 'nothing-to-build',
		severity: 'error',
		message: `There is nothing to build: ${file && listed.length > 0 ? `${display(root, file)} has no entries` : searched}.`,
		remedies: [
			"Run wp-assets in the plugin's folder.",
			'Name the folder of the sources with --source-path, or the entries: wp-assets build js/app.js',
		],
	};
}
