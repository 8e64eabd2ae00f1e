// The option `budgets`.
import type { Finding } from '../../base/finding';
import { reach } from '../../base/graph';
import { isInstalled } from '../../base/installed';
import { formatSize, parseSize } from '../../base/sizes';
import type { Built, BuiltEntry } from '../../model/build-record';
import type { ChunkGraph, Entry } from '../../model/chunk-graph';
import type { EntryContents } from '../../model/contents';
import type { Context } from '../context';
import { budgetOf } from './budget-patterns';
import { createWeigher } from './contents';
import { outputsOf } from './outputs';

const MOST_NAMED = 3;

/** A build within its budgets is only gzipped. What is in an entry is worked out if that is over. */
export function checkBudgets(graph: ChunkGraph, built: Built, context: Context): Finding[] {
	const { host, settings, sources } = context;
	const { budgets } = settings;
	if (!budgets) return [];
	const contentsOf = createWeigher(graph, context);
	const check = (entry: Entry, made: BuiltEntry): Finding[] => {
		const budget = budgetOf(made.name, budgets);
		if (!budget) return [];
		const bytes = outputsOf(entry, made, graph)
			.filter(({ isLazy }) => !isLazy)
			.reduce((sum, { file }) => sum + host.gzipLength(file.content), 0);
		const excess = bytes - parseSize(budget.size);
		if (excess <= 0) return [];

		const contents = contentsOf(entry, made);
		const [source] = entry.sources.filter((file) => host.exists(file));
		return [
			{
				code: 'over-budget',
				severity: 'error',
				message:
					`The first load of "${made.name}" is ${formatSize(bytes)} gzipped, which is ${formatSize(excess)} ` +
					`over its budget of ${budget.size}. ${describeHeaviest(contents)}`,
				remedies: [
					remedyFor(contents),
					`Or raise budgets[${JSON.stringify(budget.pattern)}] to "${Math.ceil(bytes / 1000)} kB".`,
				],
				...(source && { file: sources.display(source) }),
			},
		];
	};
	return graph.entries.flatMap((entry, index) => {
		const made = built.entries[index];
		return made ? check(entry, made) : [];
	});
}

function heaviestAtOnce<T extends { gzipBytes: number }>(items: T[]): T[] {
	return items
		.filter(({ gzipBytes }) => gzipBytes > 0)
		.sort((a, b) => b.gzipBytes - a.gzipBytes)
		.slice(0, MOST_NAMED);
}

function describeHeaviest({ packages, own }: EntryContents): string {
	const ofPackages = heaviestAtOnce(packages).map(({ name, version, gzipBytes }) => {
		const hasTwin = packages.filter((other) => other.name === name).length > 1;
		return `${name}${hasTwin && version ? ` ${version}` : ''} (${formatSize(gzipBytes)})`;
	});
	const ofFiles = heaviestAtOnce(own.files).map(
		({ file, gzipBytes }) => `${file} (${formatSize(gzipBytes)})`,
	);
	if (ofPackages.length === 0)
		return `It has no packages.${ofFiles.length > 0 ? ` Heaviest files: ${ofFiles.join(', ')}.` : ''}`;
	return `Heaviest packages: ${ofPackages.join(', ')}. The project's own files are ${formatSize(own.gzipBytes)}.`;
}

function remedyFor({ packages, own, importedBy }: EntryContents): string {
	const [top] = heaviestAtOnce(packages);
	if (!top || top.gzipBytes * 4 < own.gzipBytes)
		return 'Load what the page does not need at once with import().';
	// Another package may be what imports it.
	const way = reach(top.importers.slice(0, 1), (file) =>
		importedBy[file] ? [importedBy[file]] : [],
	);
	const start = [...way].find((file) => !isInstalled(file));
	return `Load ${top.name} with import(), or use less of it.${start ? ` It comes in through ${start}.` : ''}`;
}
