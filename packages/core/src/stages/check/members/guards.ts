// Whether a condition in the code keeps a use from running where it would fail.
import type { MemberUse } from '../../../analysis/member-uses';
import type { Provider, Providers } from './providers';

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
export function isTestedByProxy(
	use: MemberUse,
	lacking: string[],
	{ supported }: Provider,
	providers: Providers,
): boolean {
	return use.guards.some((guard) => {
		const { provider, name } = providers.at(guard) ?? {};
		// Another platform's name tells nothing of this one's releases.
		if (provider?.supported !== supported) return false;
		const without = [...provider.absentOn, ...(name === undefined ? [] : provider.lacking(name))];
		const absent = supported.releases.filter((release) => without.includes(release));
		const shared = lacking.filter((release) => absent.includes(release));
		return absent.length > 0 && (shared.length === lacking.length || shared.length === 0);
	});
}
