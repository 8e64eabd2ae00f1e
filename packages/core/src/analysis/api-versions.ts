// Finds the `apiVersion` that a script gives to `registerBlockType()`.
import { isCall, memberName, nameOf, parse, type Position, positionOf, walk } from './parse';

/** The versions below 3 that are written out in a block's settings. */
export function findOldApiVersions(code: string, file: string): (Position & { version: number })[] {
	const isSuspect =
		code.includes('registerBlockType') && /\bapiVersion['"]?\s*:\s*[12]\b/.test(code);
	const program = isSuspect ? parse(code, file)?.program : undefined;
	return (program ? [...walk(program)] : []).flatMap(({ node }) => {
		if (!isCall(node) || (memberName(node.callee) ?? nameOf(node.callee)) !== 'registerBlockType') {
			return [];
		}
		const settings = node.arguments.at(-1);
		return (settings?.type === 'ObjectExpression' ? settings.properties : []).flatMap(
			(property) => {
				if (property.type !== 'ObjectProperty' || memberName(property) !== 'apiVersion') return [];
				const { value } = property;
				const isOld = value.type === 'NumericLiteral' && value.value < 3;
				return isOld ? { version: value.value, ...positionOf(property) } : [];
			},
		);
	});
}
