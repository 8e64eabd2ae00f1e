import { parseSize } from '../../base/sizes';
import type { Built } from '../../model/build-record';
import type { ChunkGraph, Target } from '../../model/chunk-graph';
import type { Report } from '../../model/report';
import type { Context } from '../context';
import { adviseOn } from './advice/advice';
import { budgetOf } from './budget-patterns';
import { createWeigher } from './contents';

/** For an entry that no block names. */
const FRONT_END_NAME = /(?:^|[/._-])(?:view|front|front-?end|public)(?:$|[/._-])/i;

/** The report with what is in each entry, and what to do about it. */
export function withContents(
	report: Report,
	{ graph, built, target }: { graph: ChunkGraph; built: Built; target: Target },
	context: Context,
): Report {
	const { features, settings } = context;
	const contentsOf = createWeigher(graph, context);
	const ofBlocks = new Map(features.flatMap((feature) => feature.audiences?.(built, target) ?? []));
	const entries = report.entries.map((described, index) => {
		const [entry, made] = [graph.entries[index], built.entries[index]];
		if (!entry || !made) return described;
		const budget = budgetOf(made.name, settings.budgets ?? {});
		const audience = ofBlocks.get(made.name);
		return {
			...described,
			isFrontEnd: audience ? audience === 'visitors' : FRONT_END_NAME.test(made.name),
			...(budget && { budgetGzipBytes: parseSize(budget.size) }),
			contents: contentsOf(entry, made),
		};
	});
	return { ...report, entries, advice: adviseOn(entries, report.measuredOn) };
}
