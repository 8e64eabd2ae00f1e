// Which entries the keys of `budgets` stand for.
import type { Finding } from '../../base/finding';
import { closest } from '../../base/suggest';

const MOST_LISTED = 8;

/** An entry's own name wins, and else the last glob that matches. */
export function budgetOf(
	entry: string,
	budgets: Record<string, string>,
): { pattern: string; size: string } | undefined {
	const all = Object.entries(budgets).map(([pattern, size]) => ({ pattern, size }));
	return (
		all.find(({ pattern }) => pattern === entry) ??
		all.findLast(({ pattern }) => matches(entry, pattern))
	);
}

/** `entries` has the names from all builds, since one build may make only some. */
export function findUnusedBudgets(patterns: string[], entries: string[]): Finding[] {
	const names = [...new Set(entries)].sort();
	const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
	const listed = names.slice(0, MOST_LISTED).map((name) => `"${name}"`);
	return [...new Set(patterns)]
		.filter((pattern) => names.length > 0 && !names.some((name) => matches(name, pattern)))
		.map((pattern) => {
			const meant = likelyMeant(pattern, names);
			return {
				code: 'unused-budget',
				severity: 'warning',
				message: `No entry matches "${pattern}" in budgets, so it limits nothing.`,
				remedies: [
					...(meant ? [`Did you mean "${meant}"?`] : []),
					`Name an entry, or remove it. The entries are ${listed.join(', ')}${more}.`,
				],
			};
		});
}

/** People name the file in place of the entry, and expect `*` to cross folders. */
function likelyMeant(pattern: string, names: string[]): string | undefined {
	const bare = pattern.replace(/^(?:\.\/)?(?:src|build)\/|\.\w+$/g, '');
	const guesses = [bare, bare.replace(/(?<!\*)\*$/, '**'), `${bare}/index`, `**/${bare}`];
	return (
		guesses.find((guess) => guess && names.some((name) => matches(name, guess))) ??
		closest(pattern, names)
	);
}

function matches(entry: string, pattern: string): boolean {
	if (entry === pattern) return true;
	if (!/[*?{[(!]/.test(pattern)) return false;
	// Loaded here because most builds have no budgets.
	const picomatch: typeof import('picomatch') = require('picomatch');
	return picomatch.isMatch(entry, pattern, { dot: true, windows: false });
}
