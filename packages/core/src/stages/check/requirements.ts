// Gathers what a build needs from WordPress: each handle or module once, with who asks for it.
import type { ImportedName } from '../../analysis/imports';
import { SCRIPT_EXTENSIONS } from '../../base/file-types';
import { memoize } from '../../base/memoize';
import { extname, withoutQuery } from '../../base/paths';
import { packageNameOf } from '../../base/request';
import type { Built } from '../../model/build-record';
import { type Chunk, type ExternalUse, textOf } from '../../model/chunk-graph';
import { REFRESH_RUNTIME } from '../../releases/packages';
import type { Platform } from '../../releases/platform';
import { platformOf } from '../../releases/platforms';
import type { Provided } from '../../releases/releases';
import type { Context } from '../context';
import { glueFor } from '../glue/glue';

export interface Use extends ExternalUse {
	chunk: Chunk;
	/** Set if the importer names a local file, which has the package's names through `export *`. */
	through?: { request: string; has: (name: string) => boolean };
}

export interface Requirement extends Provided {
	/** Empty for a handle that an option or a comment adds. */
	uses: Use[];
}

export function providedBy({ resolution }: ExternalUse): Provided {
	return resolution.type === 'global'
		? { type: 'script', id: resolution.handle }
		: { type: 'module', id: resolution.id };
}

/** The handles and modules that these chunks import, and those that the `listed` scripts name without an import. */
export function gatherRequirements(chunks: Chunk[], listed: Built['scripts']): Requirement[] {
	const requirements = new Map<string, Requirement>();
	const requirementOf = ({ type, id }: Provided) => {
		const key = `${type} ${id}`;
		const requirement = requirements.get(key) ?? { type, id, uses: [] };
		requirements.set(key, requirement);
		return requirement;
	};
	const byResolution = new Map<ExternalUse['resolution'], Requirement>();
	for (const chunk of chunks) {
		for (const use of chunk.externals) {
			const { request, resolution, importer, lazy, names } = use;
			let requirement = byResolution.get(resolution);
			if (!requirement)
				byResolution.set(resolution, (requirement = requirementOf(providedBy(use))));
			requirement.uses.push({ request, resolution, importer, lazy, names, chunk });
		}
	}
	for (const script of listed) {
		for (const id of script.handles) requirementOf({ type: 'script', id });
		for (const { id } of script.modules) requirementOf({ type: 'module', id });
	}
	return [...requirements.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Whether `assumeProvided` lists it, or it is among the project's `own` handles. */
export function isAssumed(
	requirement: Requirement,
	own: Set<string>,
	{ settings }: Context,
): boolean {
	if (own.has(requirement.id) || requirement.id === REFRESH_RUNTIME.handle) return true;
	const assumed = new Set(settings.assumeProvided);
	const { id } = requirement;
	if (assumed.size === 0) return false;
	if (assumed.has(id) || assumed.has(platformOf(id).requestOfHandle(id))) return true;
	return requirement.uses.some(({ request }) => assumed.has(request));
}

/** Whether it is the platform that would have to provide it, rather than some other plugin. */
export function isExpectedOf(platform: Platform, requirement: Requirement): boolean {
	if (platform.releasesWith(requirement).length > 0) return true;
	return requirement.uses.some(({ request, resolution }) => {
		if (resolution.declared !== undefined) return false;
		if (requirement.type === 'module') return request.startsWith(platform.scope);
		return requirement.id === platform.scriptOf(request)?.handle;
	});
}

/** Whether the exports that were measured for the handle or module are those that this use reads. */
export function readsMeasuredExports({ request, resolution }: ExternalUse): boolean {
	if (resolution.type === 'module') return true;
	// Our own glue supplies an adapted request's names, and a subpath has a finding of its own.
	if (resolution.flaw || glueFor(request, resolution).isAdapted) return false;
	const platform = platformOf(resolution.handle);
	const globals = platform.globalsOf(resolution.handle);
	// Only an unpacked release can have a handle that the data lacks.
	const expected = globals.length > 0 ? globals : [platform.scriptOf(request)?.global.join('.')];
	return expected.includes(resolution.global.join('.'));
}

export function isScriptSource(module: string): boolean {
	return SCRIPT_EXTENSIONS.includes(extname(withoutQuery(module)));
}

const outputs = new WeakMap<Chunk, (name: string) => boolean>();

/** Inside an `eval` string, as webpack's development mode writes it, `\n` is glued to a word. */
const BEFORE_WORD = /(?:^|\\[nt]|[^\w$])$/;

function hasWord(text: string, word: string): boolean {
	for (let at = text.indexOf(word); at >= 0 && word; at = text.indexOf(word, at + 1)) {
		const isEnd = !/[\w$]/.test(text.charAt(at + word.length));
		if (isEnd && BEFORE_WORD.test(text.slice(Math.max(at - 2, 0), at))) return true;
	}
	return false;
}

/** Whether tree shaking kept a name. A minifier cannot rename an external's member, so it is a word of the output. */
export function reachesOutput(name: string, chunk: Chunk): boolean {
	if (name === 'default' || !chunk.script || chunk.isStub) return true;
	let has = outputs.get(chunk);
	if (!has) {
		const text = textOf(chunk.script);
		outputs.set(chunk, (has = memoize((word) => hasWord(text, word))));
	}
	return has(name);
}

/**
 * The names that a use cannot do without, among those that `matters` picks. The parser runs only
 * on a file in which a scan finds such a name. What the `entries` export counts as used.
 */
export function neededNames(
	use: Use,
	matters: (name: string) => boolean,
	entries: Set<string>,
	{ settings, sources }: Context,
): ImportedName[] {
	const { importer, request, resolution, chunk, through } = use;
	if (importer === undefined) return [];
	const written = through?.request ?? request;
	const likely = use.names ?? sources.likelyNames(importer, written);
	if (!likely.some(matters)) return [];

	const mayExport = entries.has(importer) && !/\.[cm]?tsx?$/.test(importer);
	const suspects = likely.filter(
		(name) =>
			matters(name) && (through?.has(name) ?? true) && (mayExport || reachesOutput(name, chunk)),
	);
	if (suspects.length === 0 || !readsMeasuredExports(use)) return [];

	const owners = [request, packageNameOf(request), providedBy(use).id];
	return (sources.imports(importer)?.names ?? []).filter(({ name, ...imported }) => {
		if (imported.request !== written || !suspects.includes(name)) return false;
		if (owners.some((owner) => settings.assumeProvided.includes(`${owner}#${name}`))) return false;
		// A native import of a missing name fails before any test of it can run.
		if (imported.use === 'tested' && resolution.type === 'global') return false;
		return (mayExport && imported.use === 'exported') || reachesOutput(name, chunk);
	});
}
