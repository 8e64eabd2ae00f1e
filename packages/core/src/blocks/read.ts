import { fail, type Finding, show, WpAssetsError } from '../findings/finding';
import { dirname, join, relative, toPosix, withoutQuery } from '../paths';
import type { Host } from '../project/host';
import { parseJsonObject } from '../project/json';
import { isText } from '../project/shapes';
import { type Block, type Field, FIELDS, findingAt, type Reference } from './block';
import type { Tree } from './search';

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
	const text = (host.readText(file) ?? '').replace(/^\uFEFF/, '');
	const metadata = parseJsonObject(text, file);
	const block: Block = { file, path: relative(tree.source, file), text, metadata, references: [] };

	const findings = [...checkName(block), ...checkText(block)];
	for (const field of Object.keys(FIELDS) as Field[]) {
		const value = metadata[field];
		// WordPress passes over what is empty, and a list of variations is data.
		if (!value || (field === 'variations' && typeof value !== 'string')) continue;
		const isPhp = FIELDS[field] === 'php';
		for (const item of Array.isArray(value) && !isPhp ? value : [value]) {
			if (typeof item !== 'string' || item.includes('\0')) {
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
			remedies: [`Set it to ${expected}.`],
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

function checkText(block: Block): Finding[] {
	if (!/\\ud[89a-f]/i.test(block.text) && !LONE_SURROGATE.test(block.text)) return [];
	const isBroken = (value: unknown): boolean =>
		typeof value === 'object' && value !== null
			? Object.entries(value).some(isBrokenField)
			: typeof value === 'string' && LONE_SURROGATE.test(value);
	const isBrokenField = (pair: [string, unknown]) => pair.some(isBroken);

	const problem = {
		code: 'invalid-block',
		message: 'This field holds half of a UTF-16 pair, so PHP would refuse the whole file.',
		remedies: ['Write the character itself, or both of its \\uD… escapes.'],
	};
	return Object.entries(block.metadata)
		.filter(isBrokenField)
		.map(([field]) => findingAt(block, { field }, problem));
}
