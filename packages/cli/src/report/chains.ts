/** The files from an entry's source to `file`, by a report's `importedBy`. */
export function chainTo(file: string, importedBy: Record<string, string>): string[] {
	const chain = new Set([file]);
	for (const link of chain)
		chain.add((Object.hasOwn(importedBy, link) && importedBy[link]) || link);
	return [...chain].reverse();
}
