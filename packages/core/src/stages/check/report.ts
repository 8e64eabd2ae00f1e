import type { Finding } from '../../base/finding';
import { memoize } from '../../base/memoize';
import { packageNameOf } from '../../base/request';
import { isText } from '../../base/shapes';
import type { SupportedReleases } from '../../config/supported-releases';
import type { BuiltEntry } from '../../model/build-record';
import type { ChunkGraph, Entry } from '../../model/chunk-graph';
import { allChunksOf } from '../../model/chunk-order';
import type { ReportDetail } from '../../model/prepared-build';
import type { DependencyReport, EntryReport, HostReport, Report } from '../../model/report';
import type { Platform } from '../../releases/platform';
import { platformOf, wordpress } from '../../releases/platforms';
import { weightOf } from '../../releases/releases';
import type { Context } from '../context';
import { findUpcoming, outlineUpcoming } from '../upcoming/upcoming';
import { releasesLacking } from './availability';
import type { CheckContext } from './check-context';
import { releasesLackingFeature } from './features';
import { invalidUses } from './invalid-imports';
import { MEMBER_CODES } from './members/describe';
import { traceImporters, waysToEntry } from './places';
import {
	gatherRequirements,
	isAssumed,
	neededNames,
	reachesOutput,
	type Requirement,
	type Use,
} from './requirements';

export function createReport(
	checking: CheckContext,
	findings: Finding[],
	detail: ReportDetail,
): Report {
	const { graph, built, own, context, withReExports } = checking;
	const { declared, platform } = checking.supportedFor(wordpress.root);
	const releases = platform.knownReleases();
	const measuredOn = (one: Platform) => releaseToWeighOn(checking.supportedFor(one.root));
	const isOutline = detail === 'outline';
	const ofMembers = findings.filter(({ code, host }) => MEMBER_CODES.has(code) && !host);

	const describe = (entry: Entry, { name, scripts, styles }: BuiltEntry): EntryReport => {
		const chunks = allChunksOf(entry.chunk);
		const requirements = gatherRequirements(chunks, scripts);
		const open = requirements.filter((requirement) => !isAssumed(requirement, own, context));
		const failing = new Set([
			...releasesLackingFeature(graph.kind, open),
			...open.flatMap((one) => (isCore(one) ? releasesLacking(one, checking) : [])),
			...failingMembers(entry, ofMembers, checking),
		]);
		const dependencies = requirements.map((requirement): DependencyReport => {
			// Only a parser tells whether a name is needed, and an outline asks only which releases are left.
			const known = isOutline && isCore(requirement) ? failing : new Set<string>();
			const lacking = open.includes(requirement)
				? missingOn(
						{ ...requirement, uses: withReExports(requirement.uses, chunks) },
						entry,
						known,
						checking,
					)
				: [];
			for (const release of isCore(requirement) ? lacking : []) failing.add(release);
			const described = isOutline ? { ...requirement, uses: [] } : requirement;
			const release = measuredOn(platformOf(requirement.id));
			return { ...describeRequirement(described, release, context), missingOn: lacking };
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
			wordpressGzipBytes: weightOf(loaded, measuredOn(wordpress), measuredOn),
			runsOn: releases.filter((release) => !failing.has(release)),
			importedBy: isOutline ? {} : importedByOf(graph, entry, requirements, context),
		};
	};

	return {
		releases,
		...(declared && { wordpress: declared.release }),
		measuredOn: measuredOn(wordpress),
		hosts: checking.platforms.map((one) => describeHost(one, checking)),
		entries: graph.entries.flatMap((entry, index) => {
			const builtEntry = built.entries[index];
			return builtEntry ? describe(entry, builtEntry) : [];
		}),
		findings,
		...(!context.settings.upcoming && {
			upcoming: (isOutline ? outlineUpcoming : findUpcoming)(checking),
		}),
	};
}

function isCore({ id }: Requirement): boolean {
	return platformOf(id) === wordpress;
}

/** The oldest supported release that has sizes, and else the newest. */
function releaseToWeighOn({ declared, releases, platform }: SupportedReleases): string {
	const measured = platform.measuredReleases();
	return (declared && releases.find((one) => measured.includes(one))) ?? measured.at(-1) ?? '';
}

function describeHost(platform: Platform, { supportedFor, isOn }: CheckContext): HostReport {
	const supported = supportedFor(platform.root);
	const { unpacked } = supported.platform;
	const checked = supported.declared ? supported.releases : [];
	return {
		name: platform.name,
		checked: isOn(platform) ? checked.filter((one) => one !== unpacked?.release) : [],
		...(supported.declared && { declared: supported.declared.release }),
		measuredOn: releaseToWeighOn(supported),
		...(unpacked && isOn(platform) && { unpacked: unpacked.title }),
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
	const platform = platformOf(requirement.id);
	const shipped = platform.shippedVersion(name ?? '', requirement, release);
	const installed = name && host.findPackage(name, first.importer)?.version;
	return {
		id: requirement.id,
		type: requirement.type,
		...(platform !== wordpress &&
			platform.releasesWith(requirement).length > 0 && { host: platform.id }),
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
	checking: CheckContext,
): string[] {
	const { context } = checking;
	const { knownReleases, releasesLackingExport } = checking.supportedFor(requirement.id).platform;
	if (invalidUses(requirement).length > 0) return knownReleases();
	const lacking = new Set(releasesLacking(requirement, checking));
	const lackingName = memoize((name) => releasesLackingExport(requirement, name));
	// A file is parsed only for a name that would rule out one more release, so the small ones go first.
	const isRisky = (name: string) =>
		lackingName(name).some((release) => !known.has(release) && !lacking.has(release));
	const sizeOf = ({ importer, names }: Use) =>
		importer && !names ? context.sources.size(importer) : 0;
	const entryModules = new Set(entry.sources);
	for (const use of requirement.uses.toSorted((a, b) => sizeOf(a) - sizeOf(b)))
		for (const { name } of neededNames(use, isRisky, entryModules, context))
			for (const release of lackingName(name)) lacking.add(release);
	return knownReleases().filter((release) => lacking.has(release));
}

/** The releases on which a global or a store fails the entry. Only supported ones were checked. */
function failingMembers(
	entry: Entry,
	findings: Finding[],
	{ context, supportedFor }: CheckContext,
): string[] {
	if (findings.length === 0) return [];
	const modules = allChunksOf(entry.chunk).flatMap((chunk) => chunk.modules);
	const files = new Set(modules.map((module) => context.sources.display(module)));
	const failing = findings
		.filter(({ file = '', alsoIn = [] }) => [file, ...alsoIn].some((one) => files.has(one)))
		.flatMap(({ releases = [] }) => releases);
	// What the oldest supported release lacks, the ones before it lack too.
	const { releases, platform } = supportedFor(wordpress.root);
	const [oldest = ''] = releases;
	const older = platform.knownReleases().slice(0, platform.knownReleases().indexOf(oldest));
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
