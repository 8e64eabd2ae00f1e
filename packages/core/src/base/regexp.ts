export function escapeRegExp(text: string): string {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** As `matchAll`, which copies the pattern for each text. That shows when thousands of files are scanned. */
export function matchesOf(text: string, pattern: RegExp): RegExpExecArray[] {
	const matches: RegExpExecArray[] = [];
	pattern.lastIndex = 0;
	for (let match; (match = pattern.exec(text));) matches.push(match);
	return matches;
}
