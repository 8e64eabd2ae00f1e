// Scripts that a plugin registers for admin pages only, and that a block lists for its visitors.
import type { Finding } from '../../base/finding';
import { allChunksOf } from '../../model/chunk-order';
import type { CheckContext } from './check-context';
import { createLocate } from './places';
import { affected } from './release-mismatch';
import { gatherRequirements, type Requirement } from './requirements';

export function checkAdminOnly({ type, id }: Requirement, checking: CheckContext): Finding[] {
	const { graph, built, target, context } = checking;
	const supported = checking.supportedFor(id);
	const adminOnly = supported.platform.adminOnlyOn({ type, id });
	const asked = supported.declared ? supported.releases : supported.releases.slice(-1);
	const releases = asked.filter((release) => adminOnly.includes(release));
	if (releases.length === 0) return [];

	const audiences = new Map(
		context.features.flatMap((one) => one.audiences?.(built, target) ?? []),
	);
	return graph.entries.flatMap((entry, index): Finding[] => {
		if (audiences.get(entry.name) !== 'visitors') return [];
		const uses = gatherRequirements(
			allChunksOf(entry.chunk),
			built.entries[index]?.scripts ?? [],
		).find((requirement) => requirement.id === id)?.uses;
		if (!uses) return [];
		return [
			{
				code: 'admin-only-handle',
				severity: supported.severity,
				message: `${supported.platform.nameReleases(releases)} registers ${id} only on admin pages, so visitors will not get the entry "${entry.name}".`,
				remedies: [
					...(uses[0] ? [`Install ${uses[0].request} and add it to bundledPackages.`] : []),
					`If something else provides it, add "${id}" to assumeProvided.`,
				],
				...affected(releases, supported),
				...createLocate(graph, [entry], context.sources)(uses),
			},
		];
	});
}
