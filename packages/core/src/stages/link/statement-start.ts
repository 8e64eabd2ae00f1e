import type { Path } from '../../analysis/parse';

/** Whether code that starts with a bracket in place of this node could be read as a call of the line above. */
export function needsGuard(start: Path, code: string): boolean {
	const offset = start.node.start ?? 0;
	for (let place = start.parent; place?.node.start === offset; place = place.parent) {
		if (place.node.type === 'ExpressionStatement')
			return !/[;{]\s*$/.test(code.slice(Math.max(0, offset - 40), offset));
	}
	return false;
}
