import type { Finding } from '../../base/finding';
import type { Settings } from '../../config/settings';
import { type BuildRecord, withFeature } from '../../model/build-record';
import type { Feature } from '../../stages/context';
import { isRegistered } from '../register/record';
import { inLayoutShape } from './asset';
import { findImportCycle, findTakenHandles, withFallbackRemedies, withPages } from './check';
import { bundlesOf, stylesOf } from './layout';
import { findOwnPackage, ownProvidedAs } from './own-packages';
import { layoutData } from './php-sections';
import type { LayoutBuild } from './role';

/** Packages, pages and fallbacks, for a project that is laid out for `@wordpress/build`. */
export function wpBuildFeature(build: LayoutBuild, settings: Settings): Feature {
	const { layout, role, isDebug } = build;
	const ids = new Map(
		[...bundlesOf(layout), ...stylesOf(layout)].map(({ name, id }) => [name, id]),
	);
	const scoped = layout.packages.find(({ isInNamespace }) => isInNamespace)?.name;
	const withLayout = (record: BuildRecord) =>
		withFeature(record, 'wpBuild', layoutData(build, settings.handlePrefix));

	const importing: Feature = {
		scopes: scoped ? [scoped.slice(1, scoped.indexOf('/'))] : [],
		resolve(request) {
			const own = findOwnPackage(request, layout);
			return own?.isInNamespace ? ownProvidedAs(request, own) : undefined;
		},
		findPackage: (name) => findOwnPackage(name, layout)?.manifest,
		record: withLayout,
		ownHandles: () => [...ids.values()],
		// Where WordPress's copy of one fallback loads, so do its copies of those that import it.
		fallbackFor: (id) =>
			role === 'fallbacks'
				? undefined
				: layout.fallbacks.find(({ bundles }) => bundles.some((bundle) => bundle.id === id)),
		check: (findings, { record }) => withErrors(findings, findTakenHandles(record, layout)),
	};
	if (!role) return importing;

	return {
		...importing,
		entryHandle: (entry) => ids.get(entry),
		record(record) {
			const own = withLayout({
				...record,
				// A package's stylesheet depends on no other, as under `@wordpress/build`.
				entries: record.entries.map((entry) => ({ ...entry, styleHandles: [] })),
				assetPaths: isDebug ? {} : record.assetPaths,
			});
			if (role !== 'fallbacks' || !isRegistered(own)) return own;
			return withFeature(own, 'register', { ...own.features.register, isFallback: true });
		},
		// What only pages load need not run where no page does.
		releases(supported) {
			const isDeclared = role === 'pages' && supported.declared;
			return isDeclared ? withPages(supported.releases, layout, settings) : supported.releases;
		},
		check: (findings, folderBuild) =>
			withErrors(
				role === 'fallbacks' ? withFallbackRemedies(findings) : findings,
				findImportCycle(folderBuild, build),
			),
		asset: inLayoutShape,
	};
}

/** `register` sees a clash with the layout too, and would say it a second time. */
function withErrors(findings: Finding[], errors: Finding[]): Finding[] {
	if (errors.length === 0) return findings;
	return [...findings.filter(({ code }) => code !== 'handle-clash'), ...errors];
}
