import { callUserCode } from '../base/user-code';
import type { BuildRecord } from '../model/build-record';
import type { ChunkGraph, OutputFile, Target } from '../model/chunk-graph';
import { combineFiles } from '../model/combine-files';
import type { PreparedBuild, ReportDetail } from '../model/prepared-build';
import { findAssetClashes } from './check/asset-clashes';
import { check } from './check/check';
import { createCheckContext } from './check/check-context';
import { createReport } from './check/report';
import type { Context, Derived } from './context';
import { emit } from './emit/emit';
import { createRecord } from './emit/record';
import { summarize } from './summarize/summarize';
import { checkBudgets } from './weigh/budgets';
import { withContents } from './weigh/report';

/** The other builds into a folder, as they are beside this one. Oldest first. */
export type OtherRecords = (record: BuildRecord) => BuildRecord[];

/** The stages after the bundler: summarize, check and emit. */
export function prepare(
	graph: ChunkGraph,
	target: Target,
	{ others }: { others: OtherRecords },
	context: Context,
): PreparedBuild {
	const { features, hooks } = context;
	// Child builds know nothing of each other's files.
	combineFiles(graph.chunks.flatMap(({ script, styles }) => [script ?? [], styles].flat()));
	const { built, chunkOf } = summarize(graph, target, context);
	const record = createRecord(built, chunkOf, target, context);
	const build = { record, records: [...others(record), record], target };

	const own = new Set(features.flatMap((feature) => feature.ownHandles?.(build.records) ?? []));
	const derived = features.flatMap((feature) => feature.derive?.(chunkOf, build) ?? []);
	const overBudget = target.isDevelopment ? [] : checkBudgets(graph, built, context);
	const checking = createCheckContext({ graph, built, target, own }, context);
	const findings = features.reduce(
		(found, feature) => feature.check?.(found, build) ?? found,
		[...check(checking), ...findAssetClashes(build), ...overBudget],
	);
	findings.push(...derived.flatMap((one) => one.findings));
	const report = (detail: ReportDetail) => {
		const plain = createReport(checking, findings, detail);
		return detail === 'contents' ? withContents(plain, { graph, built, target }, context) : plain;
	};
	if (hooks?.report.isUsed()) {
		callUserCode('The report hook', 'the report', () => hooks.report.call(report('contents')));
	}
	return { findings, report, ...emitter(record, derived, target, context) };
}

/** Apart from `prepare`, so that what a folder keeps of a build does not hold the chunk graph. */
function emitter(record: BuildRecord, derived: Derived[], target: Target, context: Context) {
	let last: { records: BuildRecord[]; files: OutputFile[] } | undefined;
	return {
		record,
		render(records: BuildRecord[]) {
			if (!last || !areSame(records, last.records)) {
				const files = emit({ record, records, target }, context);
				last = { records, files: [...derived.flatMap((one) => one.files(records)), ...files] };
			}
			return last.files;
		},
		stale: (records: BuildRecord[]) => derived.flatMap((one) => one.stale(records)),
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
