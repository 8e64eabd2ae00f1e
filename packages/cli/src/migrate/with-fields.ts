import { applyEdits, findNodeAtLocation, modify, parseTree } from 'jsonc-parser';

/** Sets keys of the objects at these top-level keys, and leaves the rest of the text as it is. */
export function withFields(text: string, sections: Record<string, object>): string {
	const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '';
	const newline = indent ? (/\r?\n/.exec(text)?.[0] ?? '\n') : '';
	// With its own formatting, jsonc-parser would lay out the neighbouring line anew.
	const set = (before: string, [path, value]: [string[], unknown]) => {
		const start = newline + indent.repeat(path.length);
		const json = JSON.stringify(value, undefined, indent).replaceAll('\n', start);
		const edits = modify(before, path, null, {}).map((edit) => ({
			...edit,
			content: edit.content.replace(/^,/, `,${start}`).replace(/null$/, () => json),
		}));
		return applyEdits(before, edits);
	};
	const tree = parseTree(text);
	const changes = Object.entries(sections).flatMap(([name, values]): [string[], unknown][] => {
		const pairs = Object.entries(values);
		const hasKeys = tree && findNodeAtLocation(tree, [name])?.children?.length;
		if (!hasKeys && pairs.length > 0) return [[[name], values]];
		return pairs.map(([key, value]) => [[name, key], value]);
	});
	return changes.reduce(set, text);
}
