import { fail } from './finding';
import { isRecord } from './shapes';

/** As deep as PHP's `json_decode` goes. */
const MAX_DEPTH = 512;

/** Reads a JSON file that must hold an object, and says where it does not. */
export function parseJsonObject(json: string, file: string): Record<string, unknown> {
	const refuse = (problem: string, remedy: string, offset?: number): never =>
		fail({
			code: 'invalid-json',
			message: `This file ${problem}.`,
			remedies: [remedy],
			file,
			...(offset !== undefined && positionAt(json, offset)),
		});

	let value: unknown;
	try {
		value = JSON.parse(json);
	} catch {
		if (json.trim() === '') refuse('is empty', 'Put a JSON object in it, such as {}.', 0);
		const offset = firstFault(json);
		const found = offset < json.length ? JSON.stringify(json[offset]) : 'end of file';
		refuse(
			`is not valid JSON: unexpected ${found}`,
			'Fix it there. JSON takes straight double quotes, and no comments or trailing commas.',
			offset,
		);
	}
	if (!isRecord(value))
		return refuse('does not hold a JSON object', 'Put { … } around its fields.', 0);
	if (isTooDeep(value)) refuse(`is nested more than ${MAX_DEPTH} levels deep`, 'Flatten it.');
	return value;
}

export function positionAt(text: string, offset: number): { line: number; column: number } {
	const lines = text.slice(0, offset).split(/\r\n?|\n/);
	return { line: lines.length, column: lines.at(-1)?.length ?? 0 };
}

// V8 names no position for many faults, but it tells a text that is cut short from one that is
// wrong. So the fault is at the end of the longest start of the text that is merely cut short.
function firstFault(json: string): number {
	let sound = 0;
	let wrong = json.length + 1;
	while (wrong - sound > 1) {
		const middle = (sound + wrong) >> 1;
		if (couldGoOn(json.slice(0, middle))) sound = middle;
		else wrong = middle;
	}
	return sound;
}

function couldGoOn(start: string): boolean {
	try {
		JSON.parse(start);
		return true;
	} catch (error) {
		const message = String(error);
		const position = / at position (\d+)(?: \(.*\))?$/.exec(message)?.[1];
		return position ? Number(position) >= start.length : message.endsWith('end of JSON input');
	}
}

function isTooDeep(root: object): boolean {
	let level: unknown[] = [root];
	for (let depth = 0; level.length > 0; depth++) {
		if (depth >= MAX_DEPTH) return true;
		level = level
			.flatMap((value) => Object.values(value as object))
			.filter((value) => typeof value === 'object' && value !== null);
	}
	return false;
}
