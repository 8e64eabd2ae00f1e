// What works on every release today, and is deprecated or about to break. A false alarm costs more
// than a miss, so each of these checks reports only what it is sure of.
import type { Finding } from '../../base/finding';
import { wordpress } from '../../releases/platforms';
import type { CheckContext } from '../check/check-context';
import { findOldBlocks, findOuterDocuments } from './blocks';
import { findChangingMembers, findDroppedHandles } from './members';
import { findDefaultPropsUses, findOldReactCopies } from './react';

/** The same findings without their places, which take most of the time. */
export function outlineUpcoming(checking: CheckContext): Finding[] {
	return findUpcoming({ ...checking, locate: () => ({}), onlyCounts: true });
}

export function findUpcoming(checking: CheckContext): Finding[] {
	if (!checking.isOn(wordpress)) return [];
	return [
		findDroppedHandles,
		findChangingMembers,
		findDefaultPropsUses,
		findOldReactCopies,
		findOldBlocks,
		findOuterDocuments,
	].flatMap((find) => find(checking));
}
