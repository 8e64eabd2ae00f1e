import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parse } from '@babel/parser';
import { readManifests } from '../harness/project.js';

/** The code of each finding among a bundler's messages, or the message if it is not one of ours. */
export function codesOf(messages) {
	return messages.flatMap((message) => {
		const codes = [...message.matchAll(/[.?] \[([a-z-]+)\]$/gm)].map(([, code]) => code);
		return codes.length > 0 ? codes : message;
	});
}

/** The manifests in a folder, with each version, which differs by bundler, as `<version>`. */
export function readWithoutVersions(folder) {
	const text = JSON.stringify(readManifests(folder));
	return JSON.parse(text.replace(/"version":"[0-9a-f]{16,20}"/g, '"version":"<version>"'));
}

/** The chunks that these modules import statically. Bundlers split and name them as they like. */
export function sharedChunks(folder, entries) {
	const files = new Set(entries);
	for (const file of files) {
		const { program } = parse(readFileSync(join(folder, file), 'utf8'), { sourceType: 'module' });
		for (const { source } of program.body) {
			if (source?.value.startsWith('.')) files.add(posix.join(posix.dirname(file), source.value));
		}
	}
	return [...files].filter((file) => !entries.includes(file));
}
