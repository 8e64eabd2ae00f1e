import { splitPath } from '../../base/file-types';
import { type Finding, WpAssetsError } from '../../base/finding';
import { isAbsolute, join, relative } from '../../base/paths';
import type { OutputFile } from '../../model/chunk-graph';
import type { BlocksOptions, Kind } from '../../model/options';
import type { Context } from '../../stages/context';
import type { Block, Origin } from './block';
import { type Entries, findOrigins } from './origins';
import { copyPhp, isPhp } from './php';
import { readBlock } from './read';
import { search } from './search';

/** What the blocks ask of a bundler. Paths are absolute, and entries are named as by wp-scripts. */
export interface BlockPlan {
	/** The entries that a build of this kind makes: source files by entry name. */
	entriesFor(kind: Kind): {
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
}

const DEFAULTS = { source: 'src', versionStyles: true, extensions: [], copyPhp: false };

/** Finds and reads the blocks, if the options ask for that. */
export function planBlocks(outputDir: string | undefined, context: Context): Blocks | undefined {
	const { host, settings } = context;
	if (!settings.blocks) return undefined;
	const given = typeof settings.blocks === 'string' ? { source: settings.blocks } : settings.blocks;
	const set = Object.entries(given).filter(([, value]) => value !== undefined);
	const options: Required<BlocksOptions> = { ...DEFAULTS, ...Object.fromEntries(set) };
	const source = join(host.root, options.source);

	const findings: Finding[] = [];
	const attempt = <T>(step: () => T): T | undefined => {
		try {
			return step();
		} catch (error) {
			if (!(error instanceof WpAssetsError)) throw error;
			findings.push(...error.findings);
			return undefined;
		}
	};

	const tree = attempt(() => search(source, outputDir, host, findings)) ?? {
		source,
		folders: [source],
		files: new Set<string>(),
		isInProject: () => false,
	};
	const files = [...tree.files].filter((file) => /[/-]block\.json$/.test(file)).sort();
	const blocks = files.flatMap((file) => attempt(() => readBlock(file, tree, host)) ?? []);
	const entries = findOrigins(blocks, tree, context, findings);

	const references = blocks.flatMap((block) => block.references);
	const targetsOf = (type: Origin['type']) =>
		references.flatMap(({ origin, target }) => (origin?.type === type ? target : []));
	const php = [...targetsOf('copy'), ...(options.copyPhp ? [...tree.files].filter(isPhp) : [])];
	const copies = attempt(() => copyPhp(php, tree, host, findings)) ?? [];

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
		findings: findings.map((finding) => displayed(finding, context)),
		watchFiles: [
			...files,
			...targetsOf('in-place'),
			...copies.map(({ path }) => `${source}/${path}`),
		],
		watchFolders: tree.folders,
		entriesFor: (kind) => ({
			scripts: Object.fromEntries(scriptsOf(kind)),
			styles: Object.fromEntries(kind === stylesKind ? entries.style : []),
		}),
		splitsFor: (kind) => splits[kind],
	};
}

/** With its file as messages give it. */
export function displayed(finding: Finding, { host }: Context): Finding {
	const { file } = finding;
	return file && isAbsolute(file)
		? { ...finding, file: relative(host.root, file) || '.' }
		: finding;
}
