// The records of a folder once one more build's files are in it.
import type { OutputFile } from '../../model/chunk-graph';
import { digestOf, type FolderRecords, type Writer } from './records';

/**
 * `before` has only the writers that stay. `made` has the new files by their paths from the folder,
 * and `exists` tells whether such a path leads to a file.
 */
export function nextRecords(
	before: FolderRecords,
	{ owner, records }: Omit<Writer, 'files'>,
	made: Map<string, OutputFile>,
	exists: (path: string) => boolean,
): FolderRecords {
	const own: Writer = { owner, records, files: {} };
	const shared: FolderRecords['shared'] = {};
	for (const [name, file] of made)
		(file.feature ? (shared[file.feature] ??= {}) : own.files)[name] = digestOf(file);

	// A feature's files stay for the other builds that use it, unless this one has made them anew.
	for (const [feature, digests] of Object.entries(before.shared)) {
		const uses = (writer: Writer) => writer.records.some(({ features }) => feature in features);
		if (!uses(own) && before.writers.some(uses)) shared[feature] ??= digests;
	}

	const others = before.writers.flatMap((writer) => {
		// A writer that has lost all of its entries only remembers that a build made its files.
		const isOver = writer.records.length === 0 && writer.owner === undefined;
		const files = Object.entries(writer.files).flatMap(([name, hash]) => {
			const file = made.get(name);
			if (file?.feature || (isOver && (file || !exists(name)))) return [];
			return [[name, file ? digestOf(file) : hash]];
		});
		const isEmpty = writer.records.length === 0 && files.length === 0;
		return isEmpty ? [] : { ...writer, files: Object.fromEntries(files) };
	});
	return { writers: [...others, own], shared };
}
