// Modules run in source order, in whichever chunks they end up.
import { parse, posix } from 'node:path';
import { withoutQuery } from '@wp-assets/core/adapter';
import type { OutputPlugin, PluginContext, RenderedChunk, RollupLog } from 'rollup';
import type { Build, Config, Output } from '../build';
import type { OutputPlan } from '../output';
import { readModules } from './module-graph';
import { planChunks } from './plan-chunks';
import type MagicString from 'magic-string';

/** Has Rolldown wrap only the modules that would run out of turn, and so none in a single chunk. */
export function wrappingOnDemand({ experimental, output }: Config): Partial<Config> {
	const inlinesChunks = [output ?? []]
		.flat()
		.some(({ codeSplitting }) =>
			['inlineChunks', 'experimentalInlineCommonChunks'].some(
				(key) => key in Object(codeSplitting),
			),
		);
	if (inlinesChunks || experimental?.onDemandWrapping !== undefined) return {};
	return { experimental: { ...experimental, onDemandWrapping: true } };
}

/**
 * Whether a warning is about a setting of ours: Rolldown's in an output that has no use for it, or
 * the chunks that were cut along an import cycle.
 */
export function isAboutOrdering({ code, message }: RollupLog, hasCutChunks: boolean): boolean {
	if (code === 'CIRCULAR_CHUNK') return hasCutChunks;
	return code === 'INVALID_OPTION' && message.includes('onDemandWrapping');
}

export function keepOrder(
	context: PluginContext,
	output: Output,
	{ kind }: OutputPlan,
	build: Build,
): Output {
	const isOneChunk = output.inlineDynamicImports === true || output.codeSplitting === false;
	const isSplit = /^(?:es|esm|module)$/.test(output.format ?? '') && !isOneChunk;
	if (kind === 'library' || !isSplit || output.preserveModules) return output;
	if (build.isRolldown)
		return { ...output, strictExecutionOrder: output.strictExecutionOrder ?? true };

	const ids = [...context.getModuleIds()];
	const infos = ids.flatMap((id) => context.getModuleInfo(id) ?? []);
	const roots = infos.filter(
		(info) => !info.isExternal && (info.isEntry || info.dynamicImporters.length > 0),
	);
	if (roots.length < 2 || output.manualChunks || build.config.treeshake === false) return output;

	const { chunks, imports } = planChunks(readModules(ids, context.getModuleInfo));
	const idsOf = new Map([...imports].map(([head, list]) => [head.id, list.map(({ id }) => id)]));
	const ordered = { ...output, plugins: [importingInOrder(idsOf), output.plugins].flat() };
	if (!chunks) return ordered;

	const names = new Map<string, string>();
	const taken = new Set<string>();
	for (const chunk of chunks) {
		const stem = parse(withoutQuery(chunk.at(-1)?.id ?? '')).name.replace(/^\W+/, '') || 'chunk';
		let name = stem;
		for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
		taken.add(name);
		for (const { id } of chunk) names.set(id, name);
	}
	const manualChunks = (id: string) => names.get(id);
	return {
		...ordered,
		manualChunks,
		onlyExplicitManualChunks: true,
		hoistTransitiveImports: false,
	};
}

/** Starts a chunk with imports of the chunks that hold these modules, by the module that it is run for. */
function importingInOrder(imports: Map<string, string[]>): OutputPlugin {
	let files: Map<string, string> | undefined;
	const filesOf = (chunks: RenderedChunk[]) =>
		new Map(chunks.flatMap(({ moduleIds, fileName }) => moduleIds.map((id) => [id, fileName])));
	return {
		name: 'wp-assets:order',
		renderChunk: {
			order: 'pre',
			handler(code, chunk, { sourcemap }, { chunks }) {
				const fileOf = (files ??= filesOf(Object.values(chunks)));
				const ids = [chunk.facadeModuleId ?? '', ...chunk.moduleIds.toReversed()].flatMap(
					(id) => imports.get(id) ?? [],
				);
				const wanted = [...new Set(ids.flatMap((id) => fileOf.get(id) ?? []))].filter(
					(file) => file !== chunk.fileName,
				);
				const present = chunk.imports.filter((file) => file in chunks);
				if (wanted.every((file, at) => file === present[at])) return null;

				chunk.imports = [...new Set([...wanted, ...chunk.imports])];
				const requests = wanted.map((file) => posix.relative(posix.dirname(chunk.fileName), file));
				const lines = requests.map(
					(path) => `import ${JSON.stringify(path.startsWith('../') ? path : `./${path}`)};\n`,
				);
				const Text: typeof MagicString = require('magic-string');
				const text = new Text(code).prepend(lines.join(''));
				return {
					code: text.toString(),
					map: sourcemap ? text.generateMap({ hires: 'boundary' }) : null,
				};
			},
		},
	};
}
