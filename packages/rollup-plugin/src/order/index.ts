// Modules run in source order, in whichever chunks they end up.
import { parse } from 'node:path';
import { withoutQuery } from '@wp-assets/core/adapter';
import type { PluginContext, RollupLog } from 'rollup';
import type { Build, Config, Output } from '../build';
import type { OutputPlan } from '../output';
import { readModules } from './module-graph';
import { planChunks } from './plan-chunks';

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

/** The output with the settings that this takes. For Rollup it adds `importOrder` to the plan. */
export function keepOrder(
	context: PluginContext,
	output: Output,
	plan: OutputPlan,
	build: Build,
): Output {
	const isOneChunk = output.inlineDynamicImports === true || output.codeSplitting === false;
	const isSplit = /^(?:es|esm|module)$/.test(output.format ?? '') && !isOneChunk;
	if (plan.kind === 'library' || !isSplit || output.preserveModules) return output;
	if (build.isRolldown)
		return { ...output, strictExecutionOrder: output.strictExecutionOrder ?? true };

	const ids = [...context.getModuleIds()];
	const infos = ids.flatMap((id) => context.getModuleInfo(id) ?? []);
	const roots = infos.filter(
		(info) => !info.isExternal && (info.isEntry || info.dynamicImporters.length > 0),
	);
	if (roots.length < 2 || output.manualChunks || build.config.treeshake === false) return output;

	const { chunks, imports } = planChunks(readModules(ids, context.getModuleInfo));
	plan.importOrder = new Map(
		[...imports].map(([head, list]) => [head.id, list.map(({ id }) => id)]),
	);
	if (!chunks) return output;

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
		...output,
		manualChunks,
		onlyExplicitManualChunks: true,
		hoistTransitiveImports: false,
	};
}
