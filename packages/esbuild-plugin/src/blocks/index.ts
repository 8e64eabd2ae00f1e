import { resolve } from 'node:path';
import type { Kind, Project } from '@wp-assets/core';
import { escapeRegExp, isStylePath } from '@wp-assets/core/adapter';
import type { BuildOptions, BuildResult, OnStartResult, PluginBuild } from 'esbuild';
import { buildChild, merge, removeOutputs } from '../child-build';
import { externalize, type Externals } from '../externals';
import { type EntryPoint, listEntryPoints, toEntryPoints } from '../quirks/entry-names';
import { watchedBy } from '../quirks/watch-files';
import { splitStyles } from './split-styles';

const NAMESPACE = 'wp-assets-unused';
/** esbuild takes files to watch only along with a resolved path, and any other entry may go. */
const PLACEHOLDER = { in: NAMESPACE, out: NAMESPACE };

interface BlocksSetup {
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
 * later is built empty and dropped, and one that comes later is made by a child build.
 */
export function addBlocks(build: PluginBuild, setup: BlocksSetup): Blocks | undefined {
	const { kind, root, outputDir, project } = setup;
	const plan = () => project().blocks(outputDir);
	if (!plan()) return undefined;

	const config = build.initialOptions;
	const plain: BuildOptions = { ...config };
	const given = listEntryPoints(config);
	const named = given.flatMap(({ in: path, out }): [string, string][] =>
		out ? [[out, path]] : [],
	);
	const wanted = (): Required<EntryPoint>[] => {
		const { scripts = {}, styles = {} } = plan()?.entriesFor(kind, named) ?? {};
		return [scripts, styles].flatMap(Object.entries).map(([out, path]) => ({ in: path, out }));
	};
	const setEntries = (entries: EntryPoint[]) => {
		config.entryPoints = toEntryPoints([...given, ...entries]);
	};

	const first = wanted();
	const firstIds = new Set(first.map(idOf));
	setEntries(config.outfile ? first : [...first, PLACEHOLDER]);

	let unused = new Set<string>();
	let child: BuildResult | undefined;
	let externals: Externals | undefined;

	const watched = () => {
		const inputs = Object.keys(child?.metafile?.inputs ?? {});
		const faulty = child?.errors.flatMap(({ location }) => location?.file ?? []) ?? [];
		const own = watchedBy(project(), root, outputDir);
		const files = [...own.watchFiles, ...(plan()?.watchFiles ?? []), ...inputs, ...faulty];
		return {
			watchFiles: files.map((file) => resolve(root, file)),
			watchDirs: [...own.watchDirs, ...(plan()?.watchFolders ?? [])],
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
		if (child) merge(result, child);
		return splitStyles(result, plan()?.splitsFor(kind), { build, plain, root, outputDir });
	});

	return {
		externalOf: (record) => externals?.of(record),
		async start() {
			const now = wanted();
			const sources = new Set([...given, ...now].map((entry) => entry.in));
			unused = new Set([NAMESPACE, ...first.map((entry) => entry.in)]);
			for (const source of sources) unused.delete(source);
			// esbuild has its own copy of the options, so this only names the chunk graph's entries.
			setEntries(now);

			child = undefined;
			const entryPoints = now.filter((entry) => !firstIds.has(idOf(entry)));
			if (entryPoints.length === 0) return undefined;
			child = await buildChild(build, { ...plain, entryPoints }, (inner) => {
				externals = externalize(inner, kind, root, project);
			});
			return { errors: child.errors, warnings: child.warnings };
		},
	};
}

function idOf(entry: EntryPoint): string {
	return `${entry.in}\0${entry.out}`;
}
