// What can go wrong with a layout, and shows only against the releases or once it is bundled.
import type { Finding } from '../../base/finding';
import { findCycle } from '../../base/graph';
import type { Settings } from '../../config/settings';
import type { SupportedReleases } from '../../config/supported-releases';
import type { BuildRecord } from '../../model/build-record';
import { describeReleases, releasesWith } from '../../releases/releases';
import type { FolderBuild } from '../../stages/context';
import { bundlesOf, type Layout } from './layout';
import { layoutDataOf } from './php-sections';
import type { LayoutBuild } from './role';

const BOOT = '@wordpress/boot';

/** Those of the releases on which pages can run. */
export function withPages(
	releases: string[],
	layout: Layout,
	{ assumeProvided }: Settings,
): string[] {
	const isSupplied =
		assumeProvided.includes(BOOT) || layout.fallbacks.some(({ name }) => name === BOOT);
	const having = releasesWith({ type: 'module', id: BOOT });
	return isSupplied ? releases : releases.filter((release) => having.includes(release));
}

/** Always a warning: the rest of the plugin works there, and the page explains itself. */
export function checkPageReleases(
	layout: Layout,
	support: SupportedReleases,
	settings: Settings,
): Finding[] {
	if (layout.pages.length === 0 || settings.wordpress === false || !support.declared) return [];
	const able = withPages(support.releases, layout, settings);
	const releases = support.releases.filter((release) => !able.includes(release));
	if (releases.length === 0) return [];
	return [
		{
			code: 'pages-too-early',
			severity: 'warning',
			message: `Pages need ${BOOT}, so on WordPress ${describeReleases(releases)} they show a notice instead.`,
			remedies: [
				`Require WordPress ${able[0]}: raise ${support.declared.where}.`,
				`If the notice will do, or something else provides it, add "${BOOT}" to assumeProvided.`,
			],
			releases,
			file: 'package.json',
		},
	];
}

/** The usual ways out are for one's own code, which a fallback is not. */
export function withFallbackRemedies(findings: Finding[]): Finding[] {
	return findings.map((finding) => {
		const remedies = finding.code.endsWith('-export')
			? ['Install an older version of the package in fallbackPackages that imports it.']
			: ['Install the package that it imports, and add that to fallbackPackages too.'];
		const isMismatch = /^(?:missing-|private-apis)/.test(finding.code);
		return isMismatch
			? { ...finding, remedies: [...remedies, ...finding.remedies.slice(-1)] }
			: finding;
	});
}

/** The entries beside the layout that have the handle of one of its bundles. */
export function findTakenHandles({ scripts, kind }: BuildRecord, layout: Layout): Finding[] {
	return bundlesOf(layout).flatMap((bundle) => {
		const rival = scripts.find(({ handle }) => kind === bundle.kind && handle === bundle.id);
		if (!rival) return [];
		return {
			code: 'duplicate-handle',
			severity: 'error',
			message: `This file and the entry "${rival.entry ?? rival.file}" both claim ${bundle.id}.`,
			remedies: ['Rename one of the two.'],
			file: bundle.manifest,
		};
	});
}

/** WordPress recurses until PHP runs out of memory on handles or ids that depend on each other. */
export function findImportCycle(
	{ record: build, records }: FolderBuild,
	{ layout, isDebug }: LayoutBuild,
): Finding[] {
	const peers = records.filter((other) => {
		const data = layoutDataOf(other);
		return other.kind === build.kind && data?.role && data.isDebug === isDebug;
	});
	const edges = peers.flatMap(({ scripts }) =>
		scripts.map(({ handle, handles, modules }): [string, string[]] => [
			handle,
			build.kind === 'script'
				? handles
				: modules.flatMap(({ id, import: how }) => (how === 'static' ? id : [])),
		]),
	);
	const cycle = findCycle(new Map(edges.sort(([a], [b]) => (a < b ? -1 : 1))));
	if (!cycle || !build.scripts.some(({ handle }) => cycle.includes(handle))) return [];
	return [
		{
			code: 'package-cycle',
			severity: 'error',
			message: `These packages import each other, so none can load first: ${cycle.join(' > ')}.`,
			remedies: ['Move what they share into a package of its own.'],
			file: bundlesOf(layout).find(({ id }) => id === cycle[0])?.manifest,
		},
	];
}
