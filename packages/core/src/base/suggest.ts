/** The known name that `typed` is most likely a slip of, if one is close enough. */
export function closest(typed: string, known: Iterable<string>): string | undefined {
	const wanted = typed.toLowerCase();
	let best: string | undefined;
	let limit = wanted.length < 6 ? 1 : 2;
	for (const name of known) {
		if (name === typed || Math.abs(name.length - wanted.length) > limit) continue;
		const edits = distance(wanted, name.toLowerCase());
		if (edits > limit) continue;
		best = name;
		limit = edits - 1;
	}
	return best;
}

/** Edit distance, in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
	const width = b.length + 1;
	const table = new Uint16Array((a.length + 1) * width);
	const at = (i: number, j: number) => (i && j ? (table[i * width + j] ?? 0) : i + j);
	for (let i = 1; i <= a.length; i++) {
		for (let j = 1; j <= b.length; j++) {
			const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
			table[i * width + j] = Math.min(
				at(i - 1, j) + 1,
				at(i, j - 1) + 1,
				at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
				swapped ? at(i - 2, j - 2) + 1 : Infinity,
			);
		}
	}
	return at(a.length, b.length);
}
