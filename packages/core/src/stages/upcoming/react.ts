// What stops working once WordPress ships React 19, besides the exports that it removes.
import { findDefaultProps } from '../../analysis/default-props';
import type { Finding } from '../../base/finding';
import { isInstalled, packageOrFile } from '../../base/installed';
import { positionAt } from '../../base/json';
import { withoutQuery } from '../../base/paths';
import { allChunksOf } from '../../model/chunk-order';
import type { CheckContext } from '../check/check-context';
import type { Occurrence } from '../check/places';
import { isScriptSource, providedBy, reachesOutput } from '../check/requirements';
import { REACT_HANDLES } from '../check/runtime-conflicts';

/** React 18 and its JSX runtime read this internal, which 19 no longer has. */
const OLD_INTERNAL = 'ReactCurrentOwner';
/** They also mark elements with this symbol, which 19 refuses to render. */
const OLD_ELEMENT = /['"`]react\.element['"`]/;

export function findDefaultPropsUses(checking: CheckContext): Finding[] {
	const { sources } = checking.context;
	const found = new Map<string, { names: Set<string>; occurrences: Occurrence[] }>();
	for (const importer of modulesWith('defaultProps', checking)) {
		for (const { name, ...position } of findDefaultProps(
			sources.text(importer) ?? '',
			withoutQuery(importer),
		)) {
			const owner = ownerOf(importer, checking);
			const group = found.get(owner) ?? { names: new Set(), occurrences: [] };
			group.names.add(name);
			group.occurrences.push({ importer, request: '', position });
			found.set(owner, group);
		}
	}
	return [...found].map(([owner, { names, occurrences }]) => {
		const [first, ...others] = names;
		const components =
			others.length > 0 ? `components ${first} and ${others.length} more` : `component ${first}`;
		return {
			code: 'removed-from-react',
			severity: 'warning',
			message: `${owner} sets defaultProps on the function ${components}. React 19, which WordPress is moving to, does not apply them.`,
			remedies: [
				isInstalled(occurrences[0]?.importer ?? '')
					? `Update ${owner} to a version that supports React 19.`
					: "Give the defaults in the parameters, as in function Title({ tag = 'h2' }).",
			],
			...checking.locate(occurrences),
		};
	});
}

export function findOldReactCopies(checking: CheckContext): Finding[] {
	const found = new Map<string, Occurrence[]>();
	for (const importer of modulesWith(OLD_INTERNAL, checking)) {
		const text = checking.context.sources.text(importer) ?? '';
		const index = text.includes(OLD_INTERNAL) ? text.search(OLD_ELEMENT) : -1;
		// Code that knows the new symbol too works with either.
		if (index < 0 || text.includes('react.transitional.element')) continue;
		const owner = ownerOf(importer, checking).replace(/^react-dom$/, 'react');
		const occurrence = { importer, request: '', position: positionAt(text, index) };
		found.set(owner, [...(found.get(owner) ?? []), occurrence]);
	}
	return [...found].map(([owner, occurrences]) => ({
		code: 'removed-from-react',
		severity: 'warning',
		message: `${owner === 'react' ? 'The build has' : `${owner} brings`} a copy of React or of its JSX runtime from version 18 or older. React 19, which WordPress is moving to, does not render the elements that it makes.`,
		remedies: [
			owner === 'react'
				? 'Leave react and react/jsx-runtime to WordPress: take them out of bundledPackages, requestToExternal and your aliases.'
				: `Use a version of ${owner} that imports react/jsx-runtime, and has no copy of it.`,
		],
		...checking.locate(occurrences),
	}));
}

/** The scripts in the chunks that have a word. An entry that runs only on a React of its own is not affected. */
function modulesWith(word: string, { graph }: CheckContext): Set<string> {
	const having = new Set(graph.chunks.filter((chunk) => reachesOutput(word, chunk)));
	const modules = new Set<string>();
	for (const entry of having.size > 0 ? graph.entries : []) {
		const chunks = allChunksOf(entry.chunk);
		const sharesReact = chunks.some(({ externals }) =>
			externals.some((use) => REACT_HANDLES.has(providedBy(use).id)),
		);
		for (const chunk of sharesReact ? chunks.filter((one) => having.has(one)) : []) {
			for (const module of chunk.modules.filter(isScriptSource)) modules.add(module);
		}
	}
	return modules;
}

/** A package's name, or the path of one of the project's files. */
function ownerOf(module: string, { context }: CheckContext): string {
	return packageOrFile(context.sources.display(module));
}
