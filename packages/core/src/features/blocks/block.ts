import type { Finding } from '../../base/finding';
import { positionAt } from '../../base/json';

/** The fields of block.json that name files, and what they name. */
export const FIELDS = {
	editorScript: 'script',
	script: 'script',
	viewScript: 'script',
	viewScriptModule: 'module',
	editorStyle: 'style',
	style: 'style',
	viewStyle: 'style',
	render: 'php',
	variations: 'php',
} as const;

export type Field = keyof typeof FIELDS;
export type FileType = (typeof FIELDS)[Field];

/** A block.json or a `*-block.json`. */
export interface Block {
	/** Absolute. */
	file: string;
	/** Relative to the source folder, and so to the output folder. */
	path: string;
	text: string;
	metadata: Record<string, unknown>;
	references: Reference[];
}

/** One `file:` path of a block. */
export interface Reference {
	field: Field;
	type: FileType;
	/** As it is written. */
	value: string;
	/** What it names: absolute, and without its query. */
	target: string;
	skipsEnqueue: boolean;
	/** Where the file comes from. If absent, some build must make a file at this very path. */
	origin?: Origin;
}

export type Origin =
	/** An entry's script, or its styles: those `split` off as `style-<entry>.css`, or the rest. */
	| { type: 'entry'; name: string; split?: boolean }
	| { type: 'copy' }
	/** A finished file elsewhere in the project, which stays there. */
	| { type: 'in-place' };

type Problem = Pick<Finding, 'code' | 'message' | 'remedies'> & Partial<Pick<Finding, 'severity'>>;

/** A finding at a top-level field of a block, or at one of that field's values. */
export function findingAt(
	{ file, text }: Pick<Block, 'file' | 'text'>,
	{ field, value }: { field: string; value?: string },
	problem: Problem,
): Finding {
	let offset = 0;
	let key: string | undefined;
	for (const string of stringsOf(text)) {
		if (string.isField) key = string.value;
		// Of two equal keys, the later counts.
		if (key === field && (string.isField || string.value === value)) offset = string.offset;
	}
	return { severity: 'error', ...problem, file, ...positionAt(text, offset) };
}

/** The strings in valid JSON. One pattern for a whole string would overflow the stack on a long one. */
function* stringsOf(json: string): Generator<{ value: string; offset: number; isField: boolean }> {
	const colon = /\s*:/y;
	let depth = 0;
	let offset = -1;
	for (const { 0: token, index } of json.matchAll(/\\.|["{}[\]]/g)) {
		if (offset < 0 && token === '"') offset = index;
		else if (offset < 0) depth += token === '{' || token === '[' ? 1 : -1;
		else if (token === '"') {
			colon.lastIndex = index + 1;
			const value: string = JSON.parse(json.slice(offset, index + 1));
			yield { value, offset, isField: depth === 1 && colon.test(json) };
			offset = -1;
		}
	}
}
