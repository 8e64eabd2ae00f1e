// What each part of the translation works with, and how it words what it does not understand.
import type { Finding } from '@wp-assets/core';
import { escapeRegExp } from '@wp-assets/core/adapter';
import type { BuildConfig, EntryKind, Place } from '../../build-config';
import { fieldsOf } from '../values';

const USE_THE_ADAPTER = 'To keep it, run webpack with @wp-assets/webpack-plugin instead.';

export interface Translation {
	root: string;
	/** webpack's `context`, which relative paths start from. */
	context: string;
	kind: EntryKind;
	/** Filled in part by part. */
	config: BuildConfig;
	findings: Finding[];
	/** The first line of the config's files that has this word. */
	find: (word: string) => Place;
	/** Where the config's files were when this error was made. */
	placeOf: (error: Error) => Place;
}

export interface Unsupported {
	/** The key, plugin or loader, as the config spells it. */
	what: string;
	/** `error` where the output would be wrong, `warning` where we cannot tell. */
	severity: Finding['severity'];
	/** Completes "…, so". */
	effect?: string;
	remedy?: string;
	place: Place;
}

export function toFinding({ what, severity, effect, remedy, place }: Unsupported): Finding {
	const usual = severity === 'error' ? 'the output would be wrong' : 'the build goes without it';
	return {
		code: 'unsupported-config',
		severity,
		message: `wp-assets does not support ${what}, so ${effect ?? usual}.`,
		remedies: [remedy ?? 'If the build does not need it, remove it.', USE_THE_ADAPTER],
		...place,
	};
}

export function report(to: Translation, unsupported: Unsupported): void {
	to.findings.push(toFinding(unsupported));
}

/** Reports the keys that are set and not among the `known`. `path` is the section's, with its dot. */
export function checkKeys(
	to: Translation,
	path: string,
	section: unknown,
	known: string[],
	severity: Finding['severity'] = 'warning',
): void {
	for (const [key, value] of Object.entries(fieldsOf(section))) {
		if (value === undefined || known.includes(key)) continue;
		report(to, { what: path + key, severity, place: to.find(key) });
	}
}

/** The first line with `word` in these texts, by path from the project's root. */
export function findWord(sources: Map<string, string>, word: string): Place | undefined {
	const pattern = new RegExp(`^(?!\\s*(?://|/?\\*)).*(?<![\\w-])${escapeRegExp(word)}(?![\\w-])`);
	for (const [file, text] of sources) {
		const index = text.split('\n').findIndex((line) => pattern.test(line));
		if (index >= 0) return { file, line: index + 1 };
	}
	return undefined;
}
