import { isStylePath } from '../../base/file-types';
import { attempt, type Finding } from '../../base/finding';
import { dirname, isAbsolute, isInside, join, relative } from '../../base/paths';
import { splitPath } from '../../base/style-names';
import type { Configuration } from '../../config/configuration';
import type { OutputFile } from '../../model/chunk-graph';
import type { Kind } from '../../model/kind';
import type { BlocksOptions } from '../../model/options';
import type { Block, Origin } from './block';
import { type Entries, findOrigins } from './origins';
import { acfTemplate, copyPhp, isPhp } from './php';
import { readBlock } from './read';
import { search } from './search';

/** What the blocks ask of a bundler. Paths are absolute, and entries are named as by wp-scripts. */
export interface BlockPlan {
	/**
	 * The entries that a build of this kind makes: source files by entry name. A config's own entries,
	 * if `given` as pairs of name and source, win over the blocks' of the same name and type.
	 */
	entriesFor(
		kind: Kind,
		given?: [name: string, source: string][],
	): {
		scripts: Record<string, string>;
		/** Stylesheets that a field names directly. One may have the name of a script. */
		styles: Record<string, string>;
	};
	/** The entries of this kind of which a block wants the `style.*` imports apart: `a/index` to `a/style-index`. */
	splitsFor(kind: Kind): ReadonlyMap<string, string>;
	/** The files that were read. */
	readonly watchFiles: string[];
	/** The folders that were listed, the source folder first. */
	readonly watchFolders: string[];
	/** The same, for a watcher that follows all that is under a folder. None holds the output folder. */
	readonly watchTrees: string[];
	/** `finish` reports these. They are not thrown, so that watch mode goes on. */
	readonly findings: Finding[];
}

/** The plan, and what the later stages need. */
export interface Blocks extends BlockPlan {
	options: Required<BlocksOptions>;
	/** Absolute. */
	source: string;
	blocks: Block[];
	entries: Entries;
	/** The kind of build that makes the style entries. */
	stylesKind: Kind;
	copies: OutputFile[];
	/** As with wp-scripts, `style-index.css` then never stands for the editor's styles. */
	isCompat: boolean;
}

const DEFAULTS = { source: 'src', versionStyles: true, extensions: [], copyPhp: false };

/** Finds and reads the blocks, if the options ask for that. */
export function planBlocks(
	outputDir: string | undefined,
	context: Configuration,
): Blocks | undefined {
	const { host, settings } = context;
	if (!settings.blocks) return undefined;
	const given = typeof settings.blocks === 'string' ? { source: settings.blocks } : settings.blocks;
	const set = Object.entries(given).filter(([, value]) => value !== undefined);
	const options: Required<BlocksOptions> = { ...DEFAULTS, ...Object.fromEntries(set) };
	const source = join(host.root, options.source);

	const findings: Finding[] = [];

	const tree = attempt(() => search(source, outputDir, host, findings), findings) ?? {
		source,
		folders: [source],
		files: new Set<string>(),
		isInProject: () => false,
	};
	const files = [...tree.files].filter((file) => /[/-]block\.json$/.test(file)).sort();
	const blocks = files.flatMap(
		(file) => attempt(() => readBlock(file, tree, host), findings) ?? [],
	);
	const entries = findOrigins(blocks, tree, context, findings);

	const references = blocks.flatMap((block) => block.references);
	const targetsOf = (type: Origin['type']) =>
		references.flatMap(({ origin, target }) => (origin?.type === type ? target : []));
	const templates = blocks.flatMap(acfTemplate).filter((file) => tree.files.has(file));
	const php = [
		...targetsOf('copy'),
		...templates,
		...(options.copyPhp ? [...tree.files].filter(isPhp) : []),
	];
	const copies =
		attempt(() => copyPhp(php, tree, join(outputDir ?? 'build'), host, findings), findings) ?? [];

	const split = new Set(
		references.flatMap(({ origin }) =>
			origin?.type === 'entry' && origin.split ? origin.name : [],
		),
	);
	const stylesKind = entries.script.size === 0 && entries.module.size > 0 ? 'module' : 'script';
	const scriptsOf = (kind: Kind) => (kind === 'library' ? [] : [...entries[kind]]);
	const splitsOf = (kind: Kind) =>
		new Map(
			scriptsOf(kind).flatMap(([name]) => (split.has(name) ? [[name, splitPath(name)]] : [])),
		);
	const splits = {
		script: splitsOf('script'),
		module: splitsOf('module'),
		library: splitsOf('library'),
	};
	return {
		options,
		source,
		blocks,
		entries,
		stylesKind,
		copies,
		isCompat: Boolean(settings.compat),
		findings: findings.map((finding) => displayed(finding, context)),
		watchFiles: [
			...files,
			...targetsOf('in-place'),
			...copies.map(({ path }) => `${source}/${path}`),
		],
		watchFolders: tree.folders,
		watchTrees: topmost(
			tree.folders.filter((folder) => !outputDir || !isInside(folder, outputDir)),
		),
		entriesFor(kind, own = []) {
			const notTaken = (list: [string, string][], isStyle: boolean) => {
				const taken = new Set(
					own.flatMap(([name, file]) => (isStylePath(file) === isStyle ? name : [])),
				);
				return Object.fromEntries(list.filter(([name]) => !taken.has(name)));
			};
			return {
				scripts: notTaken(scriptsOf(kind), false),
				styles: notTaken(kind === stylesKind ? [...entries.style] : [], true),
			};
		},
		splitsFor: (kind) => splits[kind],
	};
}

function topmost(folders: string[]): string[] {
	const all = new Set(folders);
	return folders.filter((folder) => !all.has(dirname(folder)));
}

/** With its file as messages give it. */
export function displayed(finding: Finding, { host }: Configuration): Finding {
	const { file } = finding;
	return file && isAbsolute(file)
		? { ...finding, file: relative(host.root, file) || '.' }
		: finding;
}
