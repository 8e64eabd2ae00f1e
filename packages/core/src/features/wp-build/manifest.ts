import { type Finding, show } from '../../base/finding';
import type { Host } from '../../base/host';
import { parseJsonObject, positionAt } from '../../base/json';
import type { Test } from '../../base/shapes';
import { closest } from '../../base/suggest';

/** What a field takes. `T` is the type that `accepts` vouches for. */
export interface Field<T> {
	accepts: Test;
	/** Completes "Set it to …". */
	expected: string;
	type?: T;
}

type Problem = Pick<Finding, 'code' | 'message' | 'remedies'>;

/** A package.json that is being read. Its problems are collected, to be reported together. */
export class Manifest {
	readonly file: string;
	readonly data: Record<string, unknown>;
	readonly #text: string;
	readonly #findings: Finding[];

	constructor(file: string, host: Host, findings: Finding[]) {
		this.file = file;
		this.#text = host.readText(file) ?? '{}';
		this.#findings = findings;
		this.data = parseJsonObject(this.#text, file);
	}

	/** The value, if it is there and sound. `path` names it, as in `wpPlugin.name`. */
	take<T>(path: string, value: unknown, { accepts, expected }: Field<T>): T | undefined {
		if (value === undefined || value === null) return undefined;
		if (accepts(value)) return value as T;
		this.error(path.replace(/^.*\./, ''), {
			code: 'invalid-field',
			message: `${path} cannot be ${show(value)}.`,
			remedies: [`Set it to ${expected}.`],
		});
		return undefined;
	}

	require<T>(path: string, value: unknown, field: Field<T>): T | undefined {
		if (value !== undefined && value !== null) return this.take(path, value, field);
		this.error(path.replace(/\W.*$/, ''), {
			code: 'invalid-field',
			message: `${path} is missing.`,
			remedies: [`Set it to ${field.expected}.`],
		});
		return undefined;
	}

	/** Names each of `keys` that nothing reads. */
	warnOfOthers(prefix: string, keys: string[], known: string[]): void {
		for (const key of keys.filter((other) => !known.includes(other))) {
			const meant = closest(key, known);
			this.warn(key, {
				code: 'unsupported-field',
				message: `wp-assets does not support ${prefix}${key}, so it has no effect.`,
				remedies: [meant ? `Did you mean ${meant}?` : `The fields here are ${known.join(', ')}.`],
			});
		}
	}

	/** `word` is the key or value in the file at which the finding points. */
	error(word: string, problem: Problem): void {
		this.#findings.push({ ...problem, severity: 'error', ...this.#placeOf(word) });
	}

	warn(word: string, problem: Problem): void {
		this.#findings.push({ ...problem, severity: 'warning', ...this.#placeOf(word) });
	}

	#placeOf(word: string) {
		// The project's own `name` comes before the one in `wpPlugin`.
		const from = Math.max(0, this.#text.indexOf('"wpPlugin"'));
		const offset = this.#text.indexOf(JSON.stringify(word), from);
		return { file: this.file, ...(offset >= 0 && positionAt(this.#text, offset)) };
	}
}
