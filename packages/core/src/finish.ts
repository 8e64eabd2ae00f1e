import type { Finding } from './base/finding';
import { callUserCode } from './base/user-code';
import { checkBlocks } from './features/blocks/check';
import { checkHandles } from './features/register/register';
import { checkShare, withFallbackRemedies } from './features/wp-build/check';
import { layoutIds } from './features/wp-build/role';
import type { ChunkGraph, OutputFile, Target } from './model/chunk-graph';
import { completed, narrowed } from './partial-build';
import { check } from './stages/check/check';
import { checkImportedEntries } from './stages/check/entries';
import { createReport } from './stages/check/report';
import type { Context } from './stages/context';
import type { Collector, Contribution } from './stages/emit/collector';
import { contribute, emit, findClashes } from './stages/emit/emit';
import { summarize } from './stages/summarize/summarize';

/** What is left to do for an adapter once the core has seen the chunk graph. */
export interface Outcome {
	/** To be reported as the bundler's own errors and warnings. */
	findings: Finding[];
	/** Whether a finding is an error. Then there are no files. */
	failed: boolean;
	/** To be written to the output folder. */
	files: OutputFile[];
	/** The path of each script's asset file, by the script's path. */
	assetPaths: ReadonlyMap<string, string>;
	/**
	 * Call this once the output is written. It returns the files to write again because another
	 * build into the same folder finished meanwhile, or was cleaned away.
	 */
	written(): OutputFile[];
}

/** The stages after the bundler: chunk graph, check, emit. */
export function finish(
	graph: ChunkGraph,
	target: Target,
	collector: Collector,
	context: Context,
): Outcome {
	const { host, hooks } = context;
	const onDisk = (file: string) => host.exists(`${target.outputDir}/${file}`);
	const dropCleaned = () =>
		collector.drop(({ witness }) => witness !== undefined && !onDisk(witness));
	dropCleaned();

	const { built, chunkOf } = summarize(graph, target, context);
	const made = contribute(built, chunkOf, target, context);
	const build = context.isPartial ? completed(made, collector.builds) : made;
	const builds = collector.with(build);

	const own = new Set([...ownHandles(builds), ...layoutIds(context.settings).values()]);
	const againstLayout = checkShare(build, builds);
	const findings = [
		...withFallbackRemedies(check(graph, built, own, context), context.settings),
		...checkImportedEntries(graph, context),
		...findClashes(build, builds),
		// A clash with the layout would be found twice.
		...(againstLayout.length > 0 ? againstLayout : checkHandles(build, builds)),
		...(context.isPartial ? [] : checkBlocks(build, builds, target.outputDir, context)),
	];
	if (hooks?.report.isUsed() && !context.settings.share?.isDebug) {
		const report = createReport(graph, built, own, findings, context);
		callUserCode('The report hook', 'the report', () => hooks.report.call(report));
	}
	if (findings.some(({ severity }) => severity === 'error')) {
		return { findings, failed: true, files: [], assetPaths: new Map(), written: () => [] };
	}

	const files = emit(
		context.isPartial ? narrowed(made, collector.builds) : build,
		builds,
		target,
		context,
	);
	collector.add(build);
	const seen = collector.builds;
	const written = () => {
		const [entry] = built.entries;
		const file = (entry?.scripts.at(-1) ?? entry?.styles[0])?.file;
		if (file !== undefined && onDisk(file)) build.witness = file;

		// webpack's `output.clean` runs only now.
		dropCleaned();
		const now = collector.builds;
		const isAsSeen = now.length === seen.length && now.every((other) => seen.includes(other));
		if (!now.includes(build) || isAsSeen) return [];
		const before = new Map(files.map(({ path, content }) => [path, content]));
		return emit(build, now, target, context).filter(
			({ path, content }) => before.get(path) !== content,
		);
	};
	return { findings, failed: false, files, assetPaths: build.assetPaths, written };
}

function ownHandles(builds: Contribution[]): Set<string> {
	const registered = builds.filter(({ settings }) => settings.register);
	return new Set(registered.flatMap(({ scripts }) => scripts.map(({ handle }) => handle)));
}
