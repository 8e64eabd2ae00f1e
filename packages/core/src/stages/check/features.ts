// Script module support that older releases lack, whichever modules a build imports.
import type { Finding } from '../../base/finding';
import type { SupportedReleases } from '../../config/supported-releases';
import type { Kind } from '../../model/kind';
import { wordpress } from '../../releases/platforms';
import { compareReleases } from '../../releases/release-number';
import { describeReleases } from '../../releases/releases';
import { FIRST_WITH_MODULES } from './availability';
import type { Place } from './places';
import type { Requirement } from './requirements';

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

/** The feature that a script of this kind, with these requirements, relies on. */
function featureOf(kind: Kind, requirements: Requirement[]): Feature | undefined {
	if (kind === 'module') return MODULES;
	const importsModule = kind === 'script' && requirements.some(({ type }) => type === 'module');
	return importsModule ? MODULE_DEPENDENCIES : undefined;
}

export function releasesLackingFeature(kind: Kind, requirements: Requirement[]): string[] {
	const since = featureOf(kind, requirements)?.since;
	return wordpress
		.knownReleases()
		.filter((release) => since && compareReleases(release, since) < 0);
}

export function checkFeatures(
	kind: Kind,
	requirements: Requirement[],
	supported: SupportedReleases,
	place: () => Place,
): Finding[] {
	const feature = featureOf(kind, requirements);
	const releases = releasesLackingFeature(kind, requirements).filter((release) =>
		supported.releases.includes(release),
	);
	if (!feature || !supported.declared || releases.length === 0) return [];
	return [
		{
			code: feature.code,
			severity: supported.severity,
			message: `On WordPress ${describeReleases(releases)}, ${feature.lack}. It needs ${feature.since}.`,
			remedies: [
				`Require WordPress ${feature.since}: raise ${supported.declared.where}.`,
				feature.remedy,
			],
			releases,
			...place(),
		},
	];
}
