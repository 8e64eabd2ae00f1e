// Things that WordPress learned to do at some release, whatever is imported.
import type { Finding } from '../findings/finding';
import type { Kind } from '../project/options';
import { compareReleases } from '../releases/release-number';
import { describeReleases, knownReleases } from '../releases/releases';
import { FIRST_WITH_MODULES } from './availability';
import type { Need } from './needs';
import type { Place } from './places';
import type { Support } from './support';

interface Feature {
	code: string;
	since: string;
	lack: string;
	remedy: string;
}

const MODULES: Feature = {
	code: 'modules-too-early',
	since: FIRST_WITH_MODULES,
	lack: 'script modules cannot be loaded, so this one will not run',
	remedy: 'Build a classic script instead.',
};

const MODULE_DEPENDENCIES: Feature = {
	code: 'module-dependencies-too-early',
	since: '7.0',
	lack: "a classic script's module_dependencies do not reach the import map, so this import() will fail",
	remedy: 'If something else puts the module in the import map, add it to assumeProvided.',
};

/** The feature that a script of this kind, with these needs, relies on. */
function featureOf(kind: Kind, needs: Need[]): Feature | undefined {
	if (kind === 'module') return MODULES;
	const importsModule = kind === 'script' && needs.some(({ type }) => type === 'module');
	return importsModule ? MODULE_DEPENDENCIES : undefined;
}

export function releasesLackingFeature(kind: Kind, needs: Need[]): string[] {
	const since = featureOf(kind, needs)?.since;
	return knownReleases().filter((release) => since && compareReleases(release, since) < 0);
}

export function checkFeatures(
	kind: Kind,
	needs: Need[],
	support: Support,
	place: () => Place,
): Finding[] {
	const feature = featureOf(kind, needs);
	const releases = releasesLackingFeature(kind, needs).filter((release) =>
		support.releases.includes(release),
	);
	if (!feature || !support.declared || releases.length === 0) return [];
	return [
		{
			code: feature.code,
			severity: support.severity,
			message: `On WordPress ${describeReleases(releases)}, ${feature.lack}. It needs ${feature.since}.`,
			remedies: [
				`Require WordPress ${feature.since}: raise ${support.declared.where}.`,
				feature.remedy,
			],
			releases,
			...place(),
		},
	];
}
