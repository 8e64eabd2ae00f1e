// What the newest WordPress still provides, and the next ones are about to take away.
import { memoize } from '../base/memoize';
import type { Provided, StoreMembers } from './data';
import { gutenberg, wordpress } from './platforms';

/** The arguments of core's own call of `deprecated()`. */
export interface Deprecation {
	since?: string;
	/** The release that was to remove it. Core often keeps it for longer. */
	version?: string;
	alternative?: string;
	/** Set if the numbers are this plugin's, and not WordPress's. */
	plugin?: string;
}

export interface Change {
	deprecation?: Deprecation;
	/** Whether the newest Gutenberg lacks it. */
	isDropped?: true;
	/** If React 19 removes it, what to do instead. */
	react19?: string;
}

const RENDERING = {
	findDOMNode: 'Put a ref on the element instead.',
	hydrate: 'Use hydrateRoot(container, element).',
	render: 'Use createRoot(container).render(element).',
	unmountComponentAtNode: 'Keep what createRoot() returns, and call its unmount().',
};

/** What React 19 removes, by handle. `wp.element` passes on the functions of ReactDOM. */
const REACT_19: Record<string, Record<string, string>> = {
	react: { createFactory: 'Use JSX or createElement().' },
	'react-dom': { ...RENDERING, unstable_renderSubtreeIntoContainer: 'Use createPortal().' },
	'wp-element': RENDERING,
};

let byOwner: Map<string, Map<string, Deprecation>> | undefined;

/** `owner` is a global such as `wp.editor`, or `selectors core/editor`. */
function deprecationsOf(owner: string): Map<string, Deprecation> {
	if (!byOwner) {
		byOwner = new Map();
		const { members } = require('./deprecations.json') as { members: Record<string, Deprecation> };
		for (const [key, deprecation] of Object.entries(members)) {
			const end = Math.max(key.lastIndexOf('.'), key.lastIndexOf(' '));
			const known = byOwner.get(key.slice(0, end)) ?? new Map<string, Deprecation>();
			byOwner.set(key.slice(0, end), known.set(key.slice(end + 1), deprecation));
		}
	}
	return byOwner.get(owner) ?? new Map();
}

const newest = () => wordpress.measuredReleases().at(-1) ?? '';

/** Whether the newest WordPress has a package or a module, and the newest Gutenberg does not. */
export function isDropped(provided: Provided): boolean {
	return isFromGutenberg(provided) && !hasNewestGutenberg(gutenberg.releasesWith(provided));
}

function isFromGutenberg(provided: Provided): boolean {
	const isPackage = wordpress.globalsOf(provided.id).some((global) => global.startsWith('wp.'));
	return (
		(provided.type === 'module' || isPackage) && wordpress.releasesWith(provided).includes(newest())
	);
}

function hasNewestGutenberg(releases: string[]): boolean {
	return releases.includes(gutenberg.measuredReleases().at(-1) ?? '');
}

/** The exports of a script or a module that are about to change, by name. */
export function changesOf(provided: Provided): Map<string, Change> {
	return known[provided.type](provided.id);
}

const known = {
	script: memoize((id) => findChanges({ type: 'script', id })),
	module: memoize((id) => findChanges({ type: 'module', id })),
};

function findChanges(provided: Provided): Map<string, Change> {
	const changes = new Map<string, Change>();
	const add = (name: string, change: Change) =>
		changes.set(name, { ...changes.get(name), ...change });
	const { id } = provided;
	for (const [name, deprecation] of deprecationsOf(wordpress.globalsOf(id)[0] ?? '')) {
		add(name, { deprecation });
	}
	for (const [name, react19] of Object.entries(
		(Object.hasOwn(REACT_19, id) && REACT_19[id]) || {},
	)) {
		add(name, { react19 });
	}
	for (const name of isFromGutenberg(provided) ? wordpress.knownExports(provided) : []) {
		const isGone = hasNewestGutenberg(gutenberg.releasesLackingExport(provided, name));
		if (isGone && !wordpress.releasesLackingExport(provided, name).includes(newest())) {
			add(name, { isDropped: true });
		}
	}
	return changes;
}

/** The selectors or the actions of a store that are about to change, by name. */
export function changesOfStore(store: string, members: StoreMembers): Map<string, Change> {
	const deprecations = [...deprecationsOf(`${members} ${store}`)];
	return new Map(deprecations.map(([name, deprecation]) => [name, { deprecation }]));
}
