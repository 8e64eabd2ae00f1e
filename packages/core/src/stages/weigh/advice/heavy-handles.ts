// Scripts of WordPress's that visitors download for the sake of one name.
import { formatSize } from '../../../base/sizes';
import type { Advice, EntryReport } from '../../../model/report';
import { weightOf } from '../../../releases/releases';
import { entryNamesOf, groupBy } from './copies';

/** Gzipped bytes. */
const HEAVY = 10_000;

/** Names that stand for the whole library. */
const WHOLE = new Set(['default', '*', 'createRoot', 'hydrate', 'hydrateRoot', 'render']);

export function findHeavyHandles(entries: EntryReport[], release: string): Advice[] {
	const uses = entries
		.filter(({ isFrontEnd }) => isFrontEnd)
		.flatMap((entry) => {
			const scripts = entry.dependencies.filter(({ type }) => type === 'script');
			return scripts.flatMap((script) => {
				const [name, ...others] = script.names;
				if (!name || others.length > 0 || WHOLE.has(name)) return [];
				// Not what another of its handles would load anyway.
				const rest = scripts.filter((other) => other !== script);
				const gzipBytes = weightOf(scripts, release) - weightOf(rest, release);
				return gzipBytes < HEAVY ? [] : { ...script, entry, name, gzipBytes };
			});
		});

	return [...groupBy(uses, ({ id, name }) => `${id} ${name}`).values()].flatMap((same) => {
		const [worst] = same.toSorted((a, b) => b.gzipBytes - a.gzipBytes);
		if (!worst) return [];
		const { id, name, gzipBytes, importers } = worst;
		return {
			type: 'heavy-handle',
			subject: id,
			entries: entryNamesOf(same),
			gzipBytes,
			message: `Visitors load ${formatSize(gzipBytes)} of WordPress's scripts for one name: ${name} from ${id}.`,
			remedies: [
				`Replace ${name} in ${importers.join(', ')} with code of your own, or with a small package.`,
				`Then put "${id}" into forbiddenHandles for ${same.length > 1 ? 'these entries' : 'this entry'}, so that it stays out.`,
			],
		};
	});
}
