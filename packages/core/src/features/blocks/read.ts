import { fail, type Finding, show, WpAssetsError } from '../../base/finding';
import type { Host } from '../../base/host';
import { parseJsonObject } from '../../base/json';
import { dirname, join, relative, toPosix, withoutQuery } from '../../base/paths';
import { isText } from '../../base/shapes';
import { type Block, type Field, FIELDS, findingAt, type Reference } from './block';
import type { Tree } from './search';

const MAX_PATHS = 200;
const MAX_PATH_LENGTH = 1024;

/** With the `u` flag, a class of surrogates matches only those that have no partner. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** Reads one metadata file. Throws with all that keeps WordPress from reading it. */
export function readBlock(file: string, tree: Tree, host: Host): Block {
	if (!tree.isInProject(file)) {
		fail({
			code: 'path-outside-project',
			message: 'This is a link to a file outside the project.',
			remedies: ['Put the file itself here.'],
			file,
		});
	}
	const text = host.readText(file) ?? '';
	const metadata = parseJsonObject(text, file);
	const block: Block = { file, path: relative(tree.source, file), text, metadata, references: [] };

	const findings = [...checkName(block), ...checkValues(block)];
	for (const field of Object.keys(FIELDS) as Field[]) {
		const value = metadata[field];
		// WordPress passes over what is empty, and a list of variations is data.
		if (!value || (field === 'variations' && typeof value !== 'string')) continue;
		const isPhp = FIELDS[field] === 'php';
		const items: unknown[] = Array.isArray(value) && !isPhp ? value : [value];
		if (items.length > MAX_PATHS) throw new WpAssetsError([tooMany(block, field)]);
		for (const item of items) {
			if (typeof item !== 'string' || item.includes('\0') || item.length > MAX_PATH_LENGTH) {
				if (item) findings.push(wrongValue(block, field, item));
			} else if (isPhp || item.startsWith('file:')) {
				block.references.push(readReference(file, field, item));
			}
		}
	}
	if (findings.length > 0) throw new WpAssetsError(findings);
	return block;
}

function readReference(file: string, field: Field, value: string): Reference {
	// WordPress puts the path after the block's folder, also one that starts with a slash.
	const path = withoutQuery(value.replace(/^file:/, ''));
	return {
		field,
		type: FIELDS[field],
		value,
		target: join(`${dirname(file)}/${toPosix(path)}`),
		skipsEnqueue: /\?(?:.*&)?skip_enqueue\b/.test(value),
	};
}

function tooMany(block: Block, field: Field): Finding {
	const problem = {
		code: 'invalid-block',
		message: `${field} lists more than ${MAX_PATHS} files and handles.`,
		remedies: ['Name one file, and import the others from it.'],
	};
	return findingAt(block, { field }, problem);
}

function wrongValue(block: Block, field: Field, value: unknown): Finding {
	const expected =
		FIELDS[field] === 'php'
			? `a path, such as "file:./${field}.php"`
			: 'a handle, a path that starts with "file:", or a list of those';
	return findingAt(
		block,
		{ field },
		{
			code: 'invalid-block',
			message: `${field} cannot hold ${show(value)}.`,
			remedies: [`Set it to ${expected}. A path may have ${MAX_PATH_LENGTH} characters.`],
		},
	);
}

/** The name may be left to PHP's `register_block_type()`, but it cannot be anything else. */
function checkName(block: Block): Finding[] {
	const { name } = block.metadata;
	if (name === undefined || isText(name)) return [];
	const problem = {
		code: 'invalid-block',
		message: `A block's name cannot be ${show(name)}.`,
		remedies: ['Set it to a name, such as "my-plugin/notice".'],
	};
	return [findingAt(block, { field: 'name' }, problem)];
}

/** Values that the built file could not hold as they were meant. */
function checkValues(block: Block): Finding[] {
	return Object.entries(block.metadata).flatMap((pair) => {
		// The list grows as it is walked.
		const values: unknown[] = [...pair];
		for (const value of values) {
			const fault = faultOf(value);
			if (fault) return findingAt(block, { field: pair[0] }, { code: 'invalid-block', ...fault });
			if (typeof value !== 'object' || value === null) continue;
			for (const inner of Object.entries(value)) values.push(...inner);
		}
		return [];
	});
}

function faultOf(value: unknown): Pick<Finding, 'message' | 'remedies'> | undefined {
	if (typeof value === 'number' && !Number.isFinite(value)) {
		return {
			message: 'This field holds a number that is too large.',
			remedies: ['Use a smaller one.'],
		};
	}
	if (typeof value === 'string' && LONE_SURROGATE.test(value)) {
		return {
			message: 'This field holds half of a UTF-16 pair, so PHP would refuse the whole file.',
			remedies: ['Write the character itself, or both of its \\uD… escapes.'],
		};
	}
	return undefined;
}
