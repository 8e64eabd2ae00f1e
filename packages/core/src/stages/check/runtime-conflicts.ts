// Faults at run time although no handle or export is missing: private APIs, two Reacts, wp-polyfill.
import type { Finding } from '../../base/finding';
import { toPosix } from '../../base/paths';
import { allChunksOf } from '../../model/chunk-order';
import type { CheckContext } from './check-context';
import { providedBy, type Requirement } from './requirements';

export const REACT_HANDLES = new Set([
	'react',
	'react-dom',
	'react-jsx-runtime',
	'wp-element',
	'wp-components',
	'wp-block-editor',
]);

/** React itself and its renderer. The JSX runtime and the server renderer work beside another copy. */
const REACT_COPY =
	/(?:^|\/)node_modules\/(react|react-dom)\/(?:index|client|cjs\/react(?:-dom(?:-client)?)?\.\w+(?:\.min)?)\.js$/;

export function checkPrivateApis(requirement: Requirement, { locate }: CheckContext): Finding[] {
	if (requirement.id !== 'wp-private-apis' || requirement.uses.length === 0) return [];
	return [
		{
			code: 'private-apis',
			severity: 'warning',
			message:
				"This code unlocks WordPress's private APIs, which refuse packages that a release does not list and change without notice.",
			remedies: [
				'Use a version of the package that needs no private APIs, or the public API that replaces them.',
				'If you test against each release, add "wp-private-apis" to assumeProvided.',
			],
			...locate(requirement.uses),
		},
	];
}

export function checkTwoReacts({ graph, locate, context }: CheckContext): Finding[] {
	const copies = new Map(
		graph.chunks.map((chunk) => [
			chunk,
			chunk.modules.filter((id) => id.includes('react') && REACT_COPY.test(toPosix(id))),
		]),
	);
	if (![...copies.values()].some((modules) => modules.length > 0)) return [];

	const findings = new Map<string, Finding>();
	for (const entry of graph.entries) {
		const chunks = allChunksOf(entry.chunk);
		const bundled = new Set(chunks.flatMap((chunk) => copies.get(chunk) ?? []));
		const shared = chunks
			.flatMap((chunk) => chunk.externals)
			.find((use) => REACT_HANDLES.has(providedBy(use).id));
		const name = REACT_COPY.exec(toPosix([...bundled][0] ?? ''))?.[1];
		if (!shared || !name || findings.has(name)) continue;

		const importers = chunks
			.flatMap((chunk) => chunk.modules)
			.filter((id) => !bundled.has(id) && [...graph.importsOf(id)].some((to) => bundled.has(to)));
		const requestIn = (importer: string) =>
			context.sources.imports(importer)?.sites.find(({ request }) => request.startsWith(name))
				?.request;
		findings.set(name, {
			code: 'two-reacts',
			severity: 'warning',
			message: `The entry "${entry.name}" bundles ${name} and also uses WordPress's ${shared.request}. With two Reacts, hooks and context fail.`,
			remedies: [
				`Leave ${name} to WordPress: take it out of bundledPackages, requestToExternal or your aliases.`,
				'Or bundle all of React, and use no WordPress package that renders.',
			],
			...locate(importers.map((importer) => ({ importer, request: requestIn(importer) ?? name }))),
		});
	}
	return [...findings.values()];
}

/** The webpack adapter lists wp-polyfill for a module because DEWP does, although that cannot work. */
export function checkPolyfillModule(requirement: Requirement): Finding[] {
	if (requirement.type !== 'module' || requirement.id !== 'wp-polyfill') return [];
	return [
		{
			code: 'polyfill-in-module',
			severity: 'warning',
			message: "A module's asset file lists wp-polyfill, but WordPress has no module of that name.",
			remedies: [
				'Turn injectPolyfill off for modules, or set scriptsInModules, which lists it under script_dependencies.',
			],
		},
	];
}
