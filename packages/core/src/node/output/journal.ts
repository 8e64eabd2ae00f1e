// A build goes into its folder whole. If its process is killed among the renames, the next one
// to write there finishes them from the journal.
import { dirname, join, resolve } from 'node:path';
import type { Finding } from '../../base/finding';
import { relative } from '../../base/paths';
import type { OutputFile } from '../../model/chunk-graph';
import { backUp } from './backups';
import { draftOf, writeAll } from './drafts';
import { type Place, orUndefined } from './file-system';
import { PROCESS_TOKEN } from './process-token';
import type { Digests } from './records';
import { removeStale } from './stale-files';

const JOURNAL = '.wp-assets.journal';

/** Paths are from the output folder. */
interface Journal {
	token: string;
	paths: string[];
	stale: Digests;
}

/** Writes the files in their order, and then removes the stale ones. To be called under the lock. */
export function commit(files: OutputFile[], stale: Digests, place: Place) {
	const { dir, fs } = place;
	const file = join(dir, JOURNAL);
	const paths = files.map(({ path }) => relative(dir, path));
	const journal: Journal = { token: PROCESS_TOKEN, paths, stale };
	try {
		// If this fails, so do the drafts, whose error names a file that the user knows.
		orUndefined(() => fs.writeFileSync(`${file}.open`, JSON.stringify(journal)));
		const seal = () => orUndefined(() => fs.renameSync(`${file}.open`, file));
		return { written: writeAll(files, fs, seal), removed: removeStale(stale, place) };
	} finally {
		for (const path of [file, `${file}.open`]) orUndefined(() => fs.rmSync(path));
	}
}

/** Finishes a killed build whose drafts were complete, and takes back any other. To be called under the lock. */
export function recover(place: Place): Finding[] {
	const { root, dir, fs } = place;
	const sealed = join(dir, JOURNAL);
	const file = [sealed, `${sealed}.open`].find((path) => fs.existsSync(path));
	if (file === undefined) return [];

	const warnings: Finding[] = [];
	orUndefined(() => {
		const { token, paths, stale }: Journal = JSON.parse(fs.readFileSync(file, 'utf8'));
		const killedAt = fs.statSync(file).ctimeMs;
		for (const path of paths.map((name) => resolve(dir, name))) {
			const draft = draftOf(path, token);
			if (!fs.existsSync(draft)) continue;
			if (file !== sealed) {
				fs.rmSync(draft);
				orUndefined(() => fs.rmdirSync(dirname(draft)));
				continue;
			}
			// Someone may have put a file there since.
			if ((fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > killedAt)
				warnings.push(...backUp([{ path, content: fs.readFileSync(draft) }], root, fs));
			fs.renameSync(draft, path);
		}
		if (file === sealed) removeStale(stale, place);
	});
	fs.rmSync(file, { force: true });
	return warnings;
}
