// Projects laid out for wp-scripts: blocks, and the entries that the settings name.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { BlockPlan, Finding, Options } from '@wp-assets/core';
import { copyInputs, globBase, readCopies, splitPath, withoutQuery } from '@wp-assets/core/adapter';
import { isInside } from '@wp-assets/core/internal';
import { openProject } from '@wp-assets/core/node';
import { type BuildConfig, type Entries, hasOnlyStyles, toRequest } from '../config/build-config';
import { indexEntry } from '../config/entries';
import type { ProjectConfig } from '../config/project-config';
import type { ProjectTools } from '../loaders/loader';
import { display } from '../paths';
import { toRspackOptions } from '../rspack/options';
import { splitStyles, withoutScripts } from '../rspack/stylesheets';
import { placeInConfig, refuse } from '../rspack/unsupported';
import { copyFiles } from './copy';
import { checkOutputFolder } from './guard';
import type { Job, Plan } from './plan';

interface Source {
	config: BuildConfig;
	/** The core's option, and what it finds. */
	blocks: Options['blocks'];
	found: BlockPlan | undefined;
}

/** A plan for each config. */
export async function planSources(tools: ProjectTools): Promise<Plan[]> {
	const { configs, own, root, base, file } = tools;
	refuseDependencies(tools);
	const searched = new Map<string, BlockPlan | undefined>();
	const sources = shareBlocks(configs.map((config) => findBlocks(config, tools, searched)));
	const globs = [own.entries, own.moduleEntries]
		.flatMap((list) => (Array.isArray(list) ? list : []))
		.filter((glob) => /^(?!!).*[*?{[]/.test(glob));

	const plans: Plan[] = [];
	for (const [index, source] of sources.entries()) {
		const { sourceDir, outputDir } = source.config;
		// webpack builds into any folder, and `checkOutputs` still keeps each source from being written over.
		if (!file || outputDir === base.outputDir || (source.found && outputDir === sourceDir))
			checkOutputFolder(sourceDir, outputDir, root);

		const { job, work } = planJob(source, sources, tools);
		const copied = await copyFiles(own.copy ? undefined : work, root, outputDir);
		const ownCopy = (index === 0 && own.copy) || [];
		const { files, folders } = copyInputs(ownCopy, root, outputDir);
		const copies = [
			...readCopies(ownCopy, root, outputDir).map((one) => ({
				...one,
				path: join(outputDir, one.path),
				force: false,
			})),
			...copied.copies,
		];
		const ofBlocks = new Set(
			source.found?.watchFiles.map((path) => join(outputDir, relative(sourceDir, path))),
		);
		plans.push({
			outputDir,
			jobs: job ? [{ ...job, key: `${index} ${job.key}` }] : [],
			files: [],
			copies: copies.filter(({ path }) => !ofBlocks.has(path)),
			findings: source.found?.findings ?? [],
			inputs: [
				...copied.inputs,
				...files,
				...(source.found?.watchFiles ?? []).map((path) => join(path)),
			],
			folders: [
				sourceDir,
				...copied.folders,
				...folders,
				...globs.map((glob) => globBase(glob, root)),
			],
		});
	}
	return plans;
}

/** All configs are written at once or not at all, so none can read the files of another. */
function refuseDependencies(tools: ProjectTools): void {
	const names = tools.configs.map(({ webpack }) => webpack.name);
	const first = tools.configs
		.flatMap(({ webpack }) => webpack.dependencies ?? [])
		.find((name) => names.includes(name));
	if (!first) return;
	const remedy = `Build one after the other, starting with --config-name ${first}.`;
	refuse(
		`A config waits for the files of "${first}", and all are written together.`,
		remedy,
		placeInConfig('dependencies', tools),
	);
}

function planJob(source: Source, all: Source[], tools: ProjectTools) {
	const { config, blocks, found } = source;
	const { entries, ofBlocks } = entriesOf(source, all);
	const isEmpty = Object.keys(entries).length === 0;
	// A lent config has nothing of its own to do.
	if (isEmpty && config.kind === 'module' && !config.isListed) return {};

	const translation = toRspackOptions({ ...config, entries }, tools);
	const { rspack, work } = translation;
	// The job for scripts runs even without entries, since it is the one to report a block's missing script.
	if (isEmpty && !(config.kind === 'script' && blocks) && !work.hasOthers) return { work };

	// A stylesheet that is an entry has that name, unless wp-scripts would give it another.
	const split = Object.entries(entries)
		.filter(([name, entry]) => !ofBlocks.includes(name) && (tools.compat || !hasOnlyStyles(entry)))
		.map(([name]) => name)
		.filter((name) => !(splitPath(name) in entries));
	const job: Job = {
		...translation,
		rspack: {
			...rspack,
			optimization: {
				...rspack.optimization,
				splitChunks: splitStyles(rspack.optimization?.splitChunks, split),
			},
			plugins: [...(rspack.plugins ?? []), withoutScripts(ofBlocks)],
		},
		work: {
			...work,
			rtl: tools.own.rtl ?? work.rtl,
			removesEmptyScripts: work.removesEmptyScripts || !tools.file,
		},
		outputDir: config.outputDir,
		key: JSON.stringify([config.outputDir, entries, blocks]),
		options: { blocks },
		blocks: found,
	};
	return { job, work };
}

function findBlocks(
	config: BuildConfig,
	{ own, root, compat }: ProjectTools,
	searched: Map<string, BlockPlan | undefined>,
): Source {
	const { sourceDir, outputDir, copyPhp } = config;
	const given = typeof own.blocks === 'object' ? own.blocks : {};
	const blocks = { ...given, source: display(root, sourceDir), ...(copyPhp && { copyPhp }) };
	// A config for modules has no plugin that copies the blocks, and builds their scripts all the same.
	const isOwnModules = config.kind === 'module' && config.isListed;
	const mayHaveBlocks = own.blocks !== false && (config.hasBlocks || isOwnModules);
	const key = JSON.stringify([blocks, outputDir]);
	if (mayHaveBlocks && existsSync(sourceDir) && !searched.has(key)) {
		const project = openProject(root, { blocks, compat: compat && 'wp-scripts' });
		// The output folder is not searched, unless the sources are in it.
		searched.set(key, project.blocks(isInside(outputDir, sourceDir) ? undefined : outputDir));
	}
	const found = mayHaveBlocks ? searched.get(key) : undefined;
	// A folder with no block and no PHP to copy gets no manifest either.
	const isEmpty = !found?.watchFiles.length && !found?.findings.length;
	return isEmpty ? { config, blocks: false, found: undefined } : { config, blocks, found };
}

/** Each config of a list tends to spread the plugin that copies the blocks. They go where their scripts are built. */
function shareBlocks(sources: Source[]): Source[] {
	const builds = ({ config, found }: Source) =>
		config.isListed &&
		Object.keys(found?.entriesFor(config.kind).scripts ?? {}).some(
			(name) => name in config.entries,
		);
	const copiers = sources.filter(({ config }) => config.hasBlocks);
	const firstOf = ({ config }: Source) =>
		copiers.find((other) => other.config.outputDir === config.outputDir);
	const builders = sources.filter((source) => builds(source) && firstOf(source));
	const homes = copiers.some(builds)
		? builders
		: [...builders, ...copiers.filter((source) => firstOf(source) === source)];
	// A config that lists no entries builds those of the blocks in its folder.
	const isHome = (source: Source) =>
		homes.includes(source) ||
		(!source.config.isListed &&
			homes.some(({ config }) => config.outputDir === source.config.outputDir));
	return sources.map((source) =>
		isHome(source) ? source : { ...source, blocks: false, found: undefined },
	);
}

/** A webpack config lists the blocks' scripts itself. Otherwise they are built beside the named entries. */
function entriesOf(source: Source, all: Source[]): { entries: Entries; ofBlocks: string[] } {
	const { config, found } = source;
	const { kind, isListed, outputDir } = config;
	const pairs = Object.entries(config.entries).flatMap(([name, entry]) =>
		(entry.import ?? []).map((file): [string, string] => [name, withoutQuery(file)]),
	);
	const { scripts = {}, styles = {} } = found?.entriesFor(kind, pairs) ?? {};
	const isFirst =
		source ===
		all.find(
			(other) => other.found && other.config.outputDir === outputDir && other.config.kind === kind,
		);
	const needsIndex =
		kind === 'script' && !isListed && !config.namesEntries && Object.keys(scripts).length === 0;

	const entries = { ...config.entries };
	const added = [
		needsIndex ? indexEntry(config.sourceDir) : {},
		isFirst && !isListed ? scripts : {},
		isFirst ? styles : {},
	];
	for (const [name, file] of added.flatMap(Object.entries))
		entries[name] = {
			...entries[name],
			import: [...(entries[name]?.import ?? []), toRequest(join(file))],
		};
	return {
		entries,
		ofBlocks: Object.keys(isFirst ? styles : {}).filter(
			(name) => entries[name]?.import?.length === 1,
		),
	};
}

export function nothingToBuild({ configs, base, file, command: { root } }: ProjectConfig): Finding {
	const { sourceDir, isListed } = configs[0] ?? base;
	const searched = `found no block.json and no index.js in ${display(root, sourceDir)}/`;
	return {
		code: 'nothing-to-build',
		severity: 'error',
		message: `There is nothing to build: ${file && isListed ? `${display(root, file)} has no entries` : searched}.`,
		remedies: [
			"Run wp-assets in the plugin's folder.",
			'Name the folder of the sources with --source-path, or the entries: wp-assets build js/app.js',
		],
	};
}
