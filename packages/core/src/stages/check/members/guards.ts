// Whether a condition in the code keeps a use from running where it would fail.
import type { MemberPath, MemberUse } from '../../../analysis/member-uses';
import { providerAt } from './providers';

/** Whether a guard tests the very value that is used, or for a global also `wp` above it. */
export function isTestedFor({ guards, path }: MemberUse, isMember: boolean): boolean {
	return guards.some(
		(guard) =>
			guard.path.length >= (isMember ? path.length : 1) &&
			guard.path.every((step, index) => step === path[index]),
	);
}

/**
 * Whether a guard tells the releases apart by another name: one that is absent wherever the used
 * one is, or its successor, which is there wherever the used one is gone.
 */
export function isTestedByProxy(use: MemberUse, lacking: string[], supported: string[]): boolean {
	return use.guards.some((guard) => {
		const absent = absentOn(guard, supported);
		const shared = lacking.filter((release) => absent.includes(release));
		return absent.length > 0 && (shared.length === lacking.length || shared.length === 0);
	});
}

function absentOn(member: MemberPath, releases: string[]): string[] {
	const { provider, name } = providerAt(member) ?? {};
	if (!provider) return [];
	const lacking = name === undefined ? [] : provider.lacking(name);
	return releases.filter((one) => !provider.releases.includes(one) || lacking.includes(one));
}
