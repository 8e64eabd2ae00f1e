import { callUserCode } from '../base/user-code';
import type { BuildRecord } from '../model/build-record';
import type { ChunkGraph, OutputFile, Target } from '../model/chunk-graph';
import { combineFiles } from '../model/combine-files';
import { withRebuiltEntries } from '../model/merge-records';
import type { PreparedBuild, ReportDetail } from '../model/prepared-build';
import { findAssetClashes } from './check/asset-clashes';
import { check } from './check/check';
import { createReport } from './check/report';
import type { Context } from './context';
import { emit } from './emit/emit';
import { createRecord } from './emit/record';
import { summarize } from './summarize/summarize';
import { checkBudgets } from './weigh/budgets';
import { withContents } from './weigh/report';

/** The other builds into a folder, as they are beside this one. Oldest first. */
export type OtherRecords = (record: BuildRecord) => BuildRecord[];

/**
 * The stages after the bundler: summarize, check and emit. `whole` is the record of an earlier build
 * if the graph has only some of its entries, with the same imports and files.
 */
export function prepare(
	graph: ChunkGraph,
	target: Target,
	{ others, whole }: { others: OtherRecords; whole?: BuildRecord },
	context: Context,
): PreparedBuild {
	const { features, hooks } = context;
	// Child builds know nothing of each other's files.
	combineFiles(graph.chunks.flatMap(({ script, styles }) => [script ?? [], styles].flat()));
	const { built, chunkOf } = summarize(graph, target, context);
	const made = createRecord(built, chunkOf, target, context);
	const record = whole ? withRebuiltEntries(whole, made) : made;
	const build = { record, records: [...others(record), record], target };

	const own = new Set(features.flatMap((feature) => feature.ownHandles?.(build.records) ?? []));
	const overBudget = target.isDevelopment ? [] : checkBudgets(graph, built, context);
	const findings = features.reduce(
		(found, feature) => feature.check?.(found, build) ?? found,
		[...check(graph, built, own, context), ...findAssetClashes(build), ...overBudget],
	);
	const report = (detail: ReportDetail) => {
		const plain = createReport({ graph, built, own, findings }, detail, context);
		return detail === 'contents' ? withContents(plain, { graph, built, target }, context) : plain;
	};
	if (hooks?.report.isUsed()) {
		callUserCode('The report hook', 'the report', () => hooks.report.call(report('contents')));
	}
	return { findings, report, ...emitter(record, target, context) };
}

/** Apart from `prepare`, so that what a folder keeps of a build does not hold the chunk graph. */
function emitter(record: BuildRecord, target: Target, context: Context) {
	let last: { records: BuildRecord[]; files: OutputFile[] } | undefined;
	return {
		record,
		render(records: BuildRecord[]) {
			if (!last || !areSame(records, last.records)) {
				last = { records, files: emit({ record, records, target }, context) };
			}
			return last.files;
		},
		findUnbuilt: (records: BuildRecord[]) =>
			context.features.flatMap(
				(feature) => feature.findUnbuilt?.({ record, records, target }) ?? [],
			),
	};
}

function areSame(a: BuildRecord[], b: BuildRecord[]): boolean {
	const isSame = (record: BuildRecord, index: number) =>
		record === b[index] || JSON.stringify(record) === JSON.stringify(b[index]);
	return a.length === b.length && a.every(isSame);
}
