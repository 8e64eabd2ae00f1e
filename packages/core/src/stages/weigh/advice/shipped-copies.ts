// Bundled packages that WordPress has too.
import { formatSize } from '../../../base/sizes';
import { allGzipBytes } from '../../../model/contents';
import type { Advice, EntryReport } from '../../../model/report';
import { BUNDLED_PACKAGES, defaultScript } from '../../../releases/packages';
import { type Provided, releasesWith, weightOf } from '../../../releases/releases';
import { copiesByName, type Copy, entryNamesOf, gzipBytesOf } from './copies';

/** WordPress registers these too, but no default leaves them out. */
const OTHER_VENDORS = new Map([
	['backbone', { global: 'Backbone', handle: 'backbone' }],
	['clipboard', { global: 'ClipboardJS', handle: 'clipboard' }],
	['imagesloaded', { global: 'imagesLoaded', handle: 'imagesloaded' }],
	['masonry-layout', { global: 'Masonry', handle: 'masonry' }],
	['underscore', { global: '_', handle: 'underscore' }],
]);

/** The handle `react-dom` has none of this. */
const SERVER_RENDERER = /react-dom\/(?:cjs\/react-dom-)?server/;

export function findShippedCopies(entries: EntryReport[], release: string): Advice[] {
	return [...copiesByName(entries)].flatMap(([name, all]) => {
		const copies = all.filter((copy) => isAvoidable(copy, release));
		const provided = copies[0] && providedAs(copies[0]);
		if (!provided) return [];
		const theirs = formatSize(weightOf([provided], release));
		return {
			type: 'shipped-by-wordpress',
			subject: name,
			entries: entryNamesOf(copies),
			gzipBytes: gzipBytesOf(copies.flatMap(({ files }) => files)),
			message: `${name} is bundled, although WordPress ${release} ships it as ${provided.id}. A page loads that once for all plugins, at ${theirs} with what it depends on.`,
			remedies: remediesFor(name, copies),
		};
	});
}

function providedAs({ name, entry }: Copy): Provided | undefined {
	if (BUNDLED_PACKAGES.has(name)) return undefined;
	if (entry.kind === 'module') return { type: 'module', id: name };
	const script = OTHER_VENDORS.get(name) ?? defaultScript(name);
	return script && { type: 'script', id: script.handle };
}

function isAvoidable(copy: Copy, release: string): boolean {
	const { entry, files } = copy;
	const provided = providedAs(copy);
	if (!provided || !releasesWith(provided).includes(release)) return false;
	if (files.every(({ file }) => SERVER_RENDERER.test(file))) return false;
	// A visitor is better off with one function of lodash than with all of WordPress's.
	const added =
		weightOf([...entry.dependencies, provided], release) - weightOf(entry.dependencies, release);
	return !entry.isFrontEnd || added <= allGzipBytes(copy);
}

function remediesFor(name: string, copies: Copy[]): string[] {
	const other = OTHER_VENDORS.get(name);
	if (other) {
		return [
			`Read it from the global ${other.global}, and add "${other.handle}" to extraDependencies. requestToExternal can do so for an import.`,
		];
	}
	const [importer] = copies.flatMap(({ importers }) => importers);
	return [
		`Import from "${name}" itself, since a path inside it is bundled.${importer ? ` Start with ${importer}.` : ''}`,
		'Or take it out of bundledPackages, requestToExternal or your aliases.',
	];
}
