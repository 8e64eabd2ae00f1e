import { type Fields, fieldsOf } from '../values';
import type { Translation, Unsupported } from './context';
import type { Rule } from './rule-set';

/** What a loader's options ask for that the command does not do. */
export type Gap = Pick<Unsupported, 'what' | 'severity' | 'remedy'> & { word: string };

/** Puts what it understands of the options into the settings. */
export type Translate = (options: Fields, rule: Rule, to: Translation) => Gap[];

export function otherOptions(
	loader: string,
	options: unknown,
	known: string[],
	severity: Gap['severity'],
): Gap[] {
	return Object.entries(fieldsOf(options))
		.filter(([key, value]) => value !== undefined && !known.includes(key))
		.map(([key]) => ({ what: `${loader}'s option ${key}`, severity, word: key }));
}
