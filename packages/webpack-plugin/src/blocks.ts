// The option `blocks`: the blocks' entries, `style-<entry>.css`, and what watch mode follows.
import { join } from 'node:path';
import { type BlockPlan, type Kind, type Project, WpAssetsError } from '@wp-assets/core';
import { escapeRegExp, isScriptPath, SPLIT_STYLE } from '@wp-assets/core/adapter';
import type { Chunk, Compilation, Compiler } from 'webpack';

const NAME = 'wp-assets-blocks';

interface Session {
	tryProject(): Project | WpAssetsError;
	kindOf(project: Project): Kind;
}

type Current = () => { plan: BlockPlan; kind: Kind } | undefined;

/** To be called while plugins are applied, when webpack has not yet acted on its options. */
export function addBlocks(compiler: Compiler, session: Session): void {
	const outputDir = () => compiler.options.output.path ?? join(compiler.context, 'dist');
	const current: Current = () => {
		const project = session.tryProject();
		if (project instanceof WpAssetsError) return undefined;
		const plan = project.blocks(outputDir());
		return plan && { plan, kind: session.kindOf(project) };
	};
	if (!current()) return;

	let onlyStyles: string[] = [];
	const { entry } = compiler.options;
	// A function is asked again for each compilation, which is how blocks come and go.
	compiler.options.entry = async () => {
		const given = typeof entry === 'function' ? await entry() : entry;
		// Where the config has no entry, webpack has put one here that is still empty.
		const entries = new Map(Object.entries(given).filter(([, one]) => one.import));
		const own = [...entries].flatMap(([name, one]) =>
			(one.import ?? []).map((file): [string, string] => [name, file]),
		);
		const now = current();
		const { scripts = {}, styles = {} } = now?.plan.entriesFor(now.kind, own) ?? {};
		// webpack has one entry for a script and a stylesheet of the same name.
		for (const [name, file] of [scripts, styles].flatMap(Object.entries)) {
			const { import: others = [], ...rest } = entries.get(name) ?? {};
			entries.set(name, { ...rest, import: [toRequest(file), ...others] });
		}
		onlyStyles = Object.keys(styles).filter((name) => entries.get(name)?.import?.length === 1);
		return Object.fromEntries(entries);
	};
	splitStyles(compiler, current);

	compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
		const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS;
		compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
			for (const name of onlyStyles) removeScript(compilation, name);
			const { watchFiles = [], watchTrees = [] } = current()?.plan ?? {};
			compilation.contextDependencies.addAll(watchTrees.map((folder) => join(folder)));
			compilation.fileDependencies.addAll(watchFiles.map((file) => join(file)));
		});
	});
}

function toRequest(file: string): string {
	// A bare `#` would start a fragment.
	return join(file).replaceAll('#', '\0#');
}

/** webpack makes a script for every entry. */
function removeScript(compilation: Compilation, entry: string): void {
	const chunk = compilation.entrypoints.get(entry)?.getEntrypointChunk();
	const scripts = [...(chunk?.files ?? [])].filter(isScriptPath);
	for (const file of scripts) compilation.deleteAsset(file);
}

function splitStyles(compiler: Compiler, current: Current): void {
	const splits = () => {
		const now = current();
		return [...(now?.plan.splitsFor(now.kind) ?? [])];
	};
	const { optimization } = compiler.options;
	optimization.splitChunks =
		optimization.splitChunks === false
			? { cacheGroups: { default: false, defaultVendors: false } }
			: { ...optimization.splitChunks };
	const groups = { ...optimization.splitChunks.cacheGroups };
	optimization.splitChunks.cacheGroups = groups;

	// wp-scripts' own group throws on a lazy chunk, which has no name.
	const { style } = groups;
	if (typeof style === 'object' && 'chunks' in style && typeof style.name === 'function') {
		groups.style = { ...style, chunks: 'initial' };
	}

	// A group for each entry, so that a stylesheet that two import goes to both.
	const common = { type: /^css/, test: SPLIT_STYLE, enforce: true };
	const first = new Set<string>();
	for (const [entry, name] of splits()) {
		// A function is a slow call out of Rspack, and older webpack takes no pattern.
		const chunks =
			'rspack' in compiler
				? new RegExp(`^${escapeRegExp(entry)}$`)
				: (chunk: Chunk) => chunk.name === entry;
		groups[`${NAME}-${first.size}`] = { ...common, chunks, name, priority: 2 };
		first.add(entry);
	}

	// The groups are fixed from here on, so one serves all the blocks that watch mode finds.
	let later = new Map<string, string>();
	compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
		compilation.hooks.finishModules.tap(NAME, () => {
			later = new Map(splits().filter(([entry]) => !first.has(entry)));
		});
	});
	groups[NAME] = {
		...common,
		priority: 1,
		chunks: ({ name }: Chunk) => later.has(name ?? ''),
		name: (_: unknown, [chunk]: Chunk[]) => later.get(chunk?.name ?? ''),
	};
}
