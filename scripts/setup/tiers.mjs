import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './workspace.mjs';

/** From the quickest to the slowest. */
export const TIERS = ['unit', 'bundlers', 'wordpress'];

// Where the quick tests lie. One that needs more than Node is left to a later tier.
const QUICK = /^tests\/(?:core\/|check\/|cli\/(?:check|usage)\.)/;
const NEEDS_WORDPRESS = /harness\/wordpress\//;
const NEEDS_MORE_THAN_NODE = /harness\/(?:browser|bundlers|peers|php|scaffold)\b|\breadManifests\b/;

/** Every test file, relative to the checkout. */
export function testFiles(folder = 'tests') {
	return readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((item) => {
		const file = `${folder}/${item.name}`;
		if (item.isDirectory()) return item.name === 'node_modules' ? [] : testFiles(file);
		return file.endsWith('.test.js') ? [file] : [];
	});
}

/** A test file's tier follows from its folder and from the parts of the harness that it imports. */
export function tierOf(file) {
	const code = readFileSync(path.join(root, file), 'utf8');
	if (NEEDS_WORDPRESS.test(code)) return 'wordpress';
	return QUICK.test(file) && !NEEDS_MORE_THAN_NODE.test(code) ? 'unit' : 'bundlers';
}
