import { withoutScriptExtension } from '../../base/file-types';
import { relative } from '../../base/paths';
import type { Built, BuiltScript } from '../../model/build-record';
import type { Blocks } from './plan';

/**
 * The scripts that several blocks load. WordPress would register such a script for each of them,
 * and so run it as often, unless its asset file names a handle.
 */
export function sharedScripts(built: Built, blocks: Blocks): BuiltScript[] {
	const shared = new Set<BuiltScript>();
	if (built.kind !== 'script') return [];

	const entries = new Map(
		built.entries.flatMap(({ name, scripts }) => (scripts.length > 0 ? [[name, scripts]] : [])),
	);
	const seen = new Set<BuiltScript>();
	for (const { references } of blocks.blocks) {
		const scripts = references.flatMap(({ type, origin, target }) => {
			const name =
				origin?.type === 'entry'
					? origin.name
					: withoutScriptExtension(relative(blocks.source, target));
			return (type === 'script' && entries.get(name)) || [];
		});
		for (const script of new Set(scripts)) (seen.has(script) ? shared : seen).add(script);
	}
	return [...shared];
}
