import type { Finding } from '../../base/finding';
import { memoize } from '../../base/memoize';
import { packageNameOf } from '../../base/request';
import { isText } from '../../base/shapes';
import type { Built, BuiltEntry } from '../../model/build-record';
import type { ChunkGraph, Entry } from '../../model/chunk-graph';
import { allChunksOf } from '../../model/chunk-order';
import type { ReportDetail } from '../../model/prepared-build';
import type { DependencyReport, EntryReport, Report } from '../../model/report';
import {
	knownReleases,
	releasesLackingExport,
	shippedVersion,
	weightOf,
} from '../../releases/releases';
import { type Context, releasesOf } from '../context';
import { releasesLacking } from './availability';
import { releasesLackingFeature } from './features';
import { invalidUses } from './invalid-imports';
import { MEMBER_CODES } from './members/describe';
import { traceImporters, waysToEntry } from './places';
import { followReExports } from './re-exports';
import {
	gatherRequirements,
	isAssumed,
	neededNames,
	reachesOutput,
	type Requirement,
} from './requirements';

interface Checked {
	graph: ChunkGraph;
	built: Built;
	/** The handles that the project registers itself. */
	own: Set<string>;
	findings: Finding[];
}

export function createReport(
	{ graph, built, own, findings }: Checked,
	detail: ReportDetail,
	context: Context,
): Report {
	const releases = knownReleases();
	const { declared, releases: supported } = releasesOf(context);
	const measuredOn = (declared && supported[0]) ?? releases.at(-1) ?? '';
	const withReExports = followReExports(graph, context);
	const isOutline = detail === 'outline';
	const ofMembers = findings.filter(({ code }) => MEMBER_CODES.has(code));

	const describe = (entry: Entry, { name, scripts, styles }: BuiltEntry): EntryReport => {
		const chunks = allChunksOf(entry.chunk);
		const requirements = gatherRequirements(chunks, scripts);
		const open = requirements.filter((requirement) => !isAssumed(requirement, own, context));
		const failing = new Set([
			...releasesLackingFeature(graph.kind, open),
			...open.flatMap((requirement) => releasesLacking(requirement, context)),
			...failingMembers(entry, ofMembers, context),
		]);
		const dependencies = requirements.map((requirement): DependencyReport => {
			// Only a parser tells whether a name is needed, and an outline asks only which releases are left.
			const known = isOutline ? failing : new Set<string>();
			const lacking = open.includes(requirement)
				? missingOn(
						{ ...requirement, uses: withReExports(requirement.uses, chunks) },
						entry,
						known,
						context,
					)
				: [];
			for (const release of lacking) failing.add(release);
			const described = isOutline ? { ...requirement, uses: [] } : requirement;
			return { ...describeRequirement(described, measuredOn, context), missingOn: lacking };
		});
		const loaded = requirements.filter(
			({ type, id }) =>
				type === 'script' ||
				scripts.some(({ modules }) =>
					modules.some((item) => item.id === id && item.import === 'static'),
				),
		);
		return {
			name,
			kind: graph.kind,
			files: [...scripts, ...styles].map(({ file }) => file),
			dependencies,
			wordpressGzipBytes: weightOf(loaded, measuredOn),
			runsOn: releases.filter((release) => !failing.has(release)),
			importedBy: isOutline ? {} : importedByOf(graph, entry, requirements, context),
		};
	};

	return {
		releases,
		...(declared && { wordpress: declared.release }),
		measuredOn,
		entries: graph.entries.flatMap((entry, index) => {
			const builtEntry = built.entries[index];
			return builtEntry ? describe(entry, builtEntry) : [];
		}),
		findings,
	};
}

function describeRequirement(
	requirement: Requirement,
	release: string,
	{ sources, host }: Context,
) {
	const sorted = (items: string[]) => [...new Set(items)].sort();
	const [first] = requirement.uses;
	const name = first && packageNameOf(first.request);
	const shipped = shippedVersion(name ?? '', requirement, release);
	const installed = name && host.findPackage(name, first.importer)?.version;
	return {
		id: requirement.id,
		type: requirement.type,
		requests: sorted(requirement.uses.map(({ request }) => request)),
		importers: sorted(
			requirement.uses.flatMap(({ importer }) => (importer ? sources.display(importer) : [])),
		),
		names: sorted(
			requirement.uses.flatMap(({ importer, request, chunk }) =>
				importer
					? sources.likelyNames(importer, request).filter((word) => reachesOutput(word, chunk))
					: [],
			),
		),
		...(shipped && { shippedVersion: shipped }),
		...(isText(installed) && { installedVersion: installed }),
	};
}

/** It may leave out the releases that are `known` to fail. */
function missingOn(
	requirement: Requirement,
	entry: Entry,
	known: Set<string>,
	context: Context,
): string[] {
	if (invalidUses(requirement).length > 0) return knownReleases();
	const isRisky = memoize((name) =>
		releasesLackingExport(requirement, name).some((release) => !known.has(release)),
	);
	const entryModules = new Set(entry.sources);
	const names = requirement.uses.flatMap((use) => neededNames(use, isRisky, entryModules, context));
	const lacking = new Set([
		...releasesLacking(requirement, context),
		...names.flatMap(({ name }) => releasesLackingExport(requirement, name)),
	]);
	return knownReleases().filter((release) => lacking.has(release));
}

/** The releases on which a global or a store fails the entry. Only supported ones were checked. */
function failingMembers(entry: Entry, findings: Finding[], context: Context): string[] {
	if (findings.length === 0) return [];
	const modules = allChunksOf(entry.chunk).flatMap((chunk) => chunk.modules);
	const files = new Set(modules.map((module) => context.sources.display(module)));
	const failing = findings
		.filter(({ file = '', alsoIn = [] }) => [file, ...alsoIn].some((one) => files.has(one)))
		.flatMap(({ releases = [] }) => releases);
	// What the oldest supported release lacks, the ones before it lack too.
	const [oldest = ''] = releasesOf(context).releases;
	const older = knownReleases().slice(0, knownReleases().indexOf(oldest));
	return failing.includes(oldest) ? [...older, ...failing] : failing;
}

function importedByOf(
	graph: ChunkGraph,
	entry: Entry,
	requirements: Requirement[],
	{ sources }: Context,
) {
	const modules = requirements.flatMap(({ uses }) =>
		uses.flatMap(({ importer }) => importer ?? []),
	);
	return waysToEntry(modules, traceImporters(graph, [entry]), (module) => sources.display(module));
}
