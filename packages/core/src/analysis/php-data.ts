// Reads the array that a PHP file returns, and runs none of it.
import { fail } from '../base/finding';
import { positionAt } from '../base/json';
import { type Token, tokenize } from './php-tokens';

/** Stands for a value that only running the file would give, such as `filemtime( … )`. */
export const COMPUTED = Symbol('computed');

/** Far beyond any asset file. */
const MAX_DEPTH = 64;

const CONSTANTS = new Map<string, unknown>([
	['true', true],
	['false', false],
	['null', null],
]);

/** As `json_encode` would give it: an array with the keys 0, 1, 2… is a list, any other an object. */
export function readPhpData(code: string, file: string): unknown {
	const tokens = tokenize(code);
	let token: Token | undefined;
	const advance = () => void (token = tokens.next().value ?? undefined);
	const at = (...texts: string[]) => token?.type !== 'string' && texts.includes(token?.text ?? '');
	const refuse = (problem: string): never =>
		fail({
			code: 'unreadable-asset-file',
			message: `This file ${problem}, so it cannot be checked without running it.`,
			remedies: ['Build it again, or have it return a plain array.'],
			file,
			...positionAt(code, token?.offset ?? code.length),
		});

	/** Moves to the next of these tokens outside any brackets. Returns whether it had to move. */
	function skipTo(...ends: string[]): boolean {
		const start = token;
		for (let depth = 0; token && (depth > 0 || !at(...ends)); advance()) {
			if (at('(', '[', '{')) depth++;
			if (at(')', ']', '}') && --depth < 0) refuse('has a bracket that closes nothing');
		}
		return token !== start;
	}

	function readValue(depth: number): unknown {
		const ends = [',', '=>', ')', ']', ';'];
		if (!token || at(...ends)) refuse('lacks a value here');
		const value = at('array', '[') ? readArray(depth + 1) : readScalar();
		return skipTo(...ends) ? COMPUTED : value;
	}

	function readScalar(): unknown {
		const { type, text = '' } = token ?? {};
		if (type !== 'string' && type !== 'number' && !CONSTANTS.has(text)) return COMPUTED;
		advance();
		return type === 'word' ? CONSTANTS.get(text) : type === 'number' ? Number(text) : text;
	}

	function readArray(depth: number): unknown {
		if (depth > MAX_DEPTH) refuse(`is nested more than ${MAX_DEPTH} levels deep`);
		const close = at('[') ? ']' : ')';
		if (close === ')') advance();
		if (!at('(', '[')) refuse('lacks a bracket here');

		const items = new Map<string, unknown>();
		let nextIndex = 0;
		let hasFixedKeys = true;
		for (advance(); !at(close);) {
			let [key, value]: unknown[] = [nextIndex, readValue(depth)];
			if (at('=>')) {
				advance();
				[key, value] = [value, readValue(depth)];
			}
			hasFixedKeys &&= typeof key === 'string' || typeof key === 'number';
			const name = typeof key === 'string' || typeof key === 'number' ? String(key) : '';
			if (/^(?:0|[1-9]\d{0,14})$/.test(name)) nextIndex = Math.max(nextIndex, Number(name) + 1);
			items.set(name, value);
			if (at(',')) advance();
			else if (!at(close)) refuse('has an array that does not end');
		}
		advance();
		if (!hasFixedKeys) return COMPUTED;
		const isList = [...items.keys()].every((key, index) => key === String(index));
		return isList ? [...items.values()] : Object.fromEntries(items);
	}

	// What comes before is a guard against direct access, which may be a `return` too.
	advance();
	for (skipTo('return'); token; skipTo('return')) {
		advance();
		if (at('array', '[')) return readValue(0);
	}
	return refuse('does not return an array that is written out');
}
