import { resolve } from 'node:path';
import type { BlockPlan, Kind, Project } from '@wp-assets/core';
import { escapeRegExp, isStylePath } from '@wp-assets/core/internal';
import type { BuildOptions, BuildResult, OnStartResult, PluginBuild } from 'esbuild';
import { listEntryPoints } from '../entries';
import { externalize, type Externals } from '../externals';
import { buildAside, merge, removeOutputs } from './aside';
import { splitStyles } from './split';

const NAMESPACE = 'wp-assets-unused';
/** esbuild takes files to watch only along with a resolved path, and any other entry may go. */
const PLACEHOLDER = { in: NAMESPACE, out: NAMESPACE };

interface EntryPoint {
	in: string;
	out: string;
}

interface Setting {
	kind: Kind;
	root: string;
	outputDir: string;
	project: () => Project;
}

export interface Blocks {
	/** Builds the entries of the blocks that have been added since the context was made. */
	start(): Promise<OnStartResult | undefined>;
	/** What the imports of those entries stand for. */
	externalOf: Externals['of'];
}

/**
 * Adds the blocks' entries. esbuild fixes its entries when a context is made, so one that goes
 * later is built empty and dropped, and one that comes later is built aside.
 */
export function addBlocks(build: PluginBuild, setting: Setting): Blocks | undefined {
	const { kind, root, outputDir, project } = setting;
	const plan = () => project().blocks(outputDir);
	if (!plan()) return undefined;

	const config = build.initialOptions;
	const plain: BuildOptions = { ...config };
	const given = listEntryPoints(config);
	const taken = new Set(given.map(keyOf));
	const wanted = () => entriesOf(plan(), kind).filter((entry) => !taken.has(keyOf(entry)));
	const setEntries = (entries: EntryPoint[]) => {
		config.entryPoints = [
			...given.map(({ in: path, out }) => (out === undefined ? path : { in: path, out })),
			...entries,
		];
	};

	const first = wanted();
	const firstIds = new Set(first.map(idOf));
	setEntries(config.outfile ? first : [...first, PLACEHOLDER]);

	let unused = new Set<string>();
	let aside: BuildResult | undefined;
	let externals: Externals | undefined;

	const watched = () => {
		const inputs = Object.keys(aside?.metafile?.inputs ?? {});
		const faulty = aside?.errors.flatMap(({ location }) => location?.file ?? []) ?? [];
		const files = [...project().watchFiles, ...(plan()?.watchFiles ?? []), ...inputs, ...faulty];
		return {
			watchFiles: files.map((file) => resolve(root, file)),
			watchDirs: plan()?.watchFolders,
		};
	};

	const starts = new Set([NAMESPACE, ...first.map((entry) => entry.in)].map(escapeRegExp));
	build.onResolve({ filter: new RegExp(`^(?:${[...starts].join('|')})$`) }, (args) =>
		args.kind === 'entry-point' && unused.has(args.path)
			? { path: args.path, namespace: NAMESPACE, ...(args.path === NAMESPACE && watched()) }
			: undefined,
	);
	build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
		contents: '',
		// As a script, the placeholder could come to share a chunk with the user's.
		loader: path === NAMESPACE || isStylePath(path) ? 'css' : 'js',
	}));

	build.onEnd(async (result) => {
		if (result.errors.length > 0) return undefined;
		removeOutputs(result, root, ({ entryPoint }) => entryPoint?.startsWith(`${NAMESPACE}:`));
		if (aside) merge(result, aside);
		return splitStyles(result, plan()?.splitsFor(kind), { build, plain, root, outputDir });
	});

	return {
		externalOf: (record) => externals?.of(record),
		async start() {
			const now = wanted();
			const sources = new Set([...given, ...now].map((entry) => entry.in));
			unused = new Set([NAMESPACE, ...first.map((entry) => entry.in)]);
			for (const source of sources) unused.delete(source);
			// Only the names in the chunk graph come from this: esbuild has its own copy.
			setEntries(now);

			aside = undefined;
			const entryPoints = now.filter((entry) => !firstIds.has(idOf(entry)));
			if (entryPoints.length === 0) return undefined;
			aside = await buildAside(build, { ...plain, entryPoints }, (inner) => {
				externals = externalize(inner, kind, root, project);
			});
			return { errors: aside.errors, warnings: aside.warnings };
		},
	};
}

function entriesOf(plan: BlockPlan | undefined, kind: Kind): EntryPoint[] {
	const { scripts = {}, styles = {} } = plan?.entriesFor(kind) ?? {};
	return [...Object.entries(scripts), ...Object.entries(styles)].map(([out, path]) => ({
		in: path,
		out,
	}));
}

/** A script and a stylesheet may have one name. */
function keyOf(entry: { in: string; out?: string }): string {
	return `${isStylePath(entry.in)} ${entry.out}`;
}

function idOf(entry: EntryPoint): string {
	return `${entry.in}\0${entry.out}`;
}
