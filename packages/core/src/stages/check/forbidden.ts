import type { Finding } from '../../base/finding';
import type { Built } from '../../model/build-record';
import type { ChunkGraph } from '../../model/chunk-graph';
import { allChunksOf } from '../../model/chunk-order';
import { handlesFor } from '../../model/options';
import type { Context } from '../context';
import { createLocate } from './places';
import { gatherRequirements } from './requirements';

export function checkForbidden(graph: ChunkGraph, built: Built, context: Context): Finding[] {
	const offences = new Map<string, { finding: Finding; entries: string[] }>();
	graph.entries.forEach((entry, index) => {
		const forbidden = handlesFor(context.settings.forbiddenHandles, entry.name);
		if (forbidden.length === 0) return;
		for (const { id, uses } of gatherRequirements(
			allChunksOf(entry.chunk),
			built.entries[index]?.scripts ?? [],
		)) {
			if (!forbidden.includes(id)) continue;
			const offence = offences.get(id) ?? {
				entries: [],
				finding: {
					code: 'forbidden-handle',
					severity: 'error',
					message: '',
					remedies: [
						uses[0]
							? `Remove the import of ${uses[0].request}.`
							: 'Remove the option or comment that adds it.',
						`Or take "${id}" out of forbiddenHandles.`,
					],
					...createLocate(graph, [entry], context.sources)(uses),
				},
			};
			offence.entries.push(`"${entry.name}"`);
			offence.finding.message = `${id} is in forbiddenHandles, and is needed by ${offence.entries.join(', ')}.`;
			offences.set(id, offence);
		}
	});
	return [...offences.values()].map(({ finding }) => finding);
}
