import { readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { writeFiles } from '@wp-assets/core/node';
import { draftOf } from '@wp-assets/core/node/internal';
import type { Request } from '../args/request';
import { display, isWithin } from '../paths';
import type { Result } from '../run/result';
import { digest, readRecord, saveRecord, type Written } from './record';

/** Paths from the project's root. */
export interface Changes {
	written: string[];
	removed: string[];
}

/** Writes all of the files or none, then removes those of earlier builds that are no longer made. */
export function writeOutput({ files, inputs }: Result, request: Request): Changes {
	const { root, outputDir } = request;
	const earlier = readRecord(request);
	const now = files.map(({ path, content }): Written => [display(root, path), digest(content)]);
	const known = new Set(earlier.map(String));
	const fresh = now.filter((item) => !known.has(String(item)));

	// Noted first, so that the next build can clear up after one that is killed.
	if (fresh.length > 0) saveRecord(request, [...earlier, ...fresh]);
	const written = writeFiles(
		outputDir,
		files.toSorted((a, b) => rank(a.path) - rank(b.path)),
	);

	const kept = new Set([...files.map(({ path }) => path), ...inputs]);
	const removed = earlier.filter(
		([path, hash]) => !kept.has(resolve(root, path)) && remove(resolve(root, path), hash, request),
	);
	if (earlier.length + fresh.length > now.length) saveRecord(request, now);
	return {
		written: written.map((path) => display(root, path)),
		removed: removed.map(([path]) => path),
	};
}

/** A file comes after those that it names, so a site that loads it mid-write finds them all. */
function rank(path: string): number {
	return [/\.(?:js|css)$/, /\.php$/, /block\.json$/, /(?:manifest|[\\/]build)\.php$/].findLastIndex(
		(kind) => kind.test(path),
	);
}

/** A file that someone has changed since is theirs, and stays. */
function remove(path: string, hash: string, { root, outputDir }: Request): boolean {
	if (!isWithin(outputDir, path) && !isWithin(root, path)) return false;
	try {
		rmSync(draftOf(path), { force: true });
		if (digest(readFileSync(path)) !== hash) return false;
		rmSync(path);
		return true;
	} catch {
		return false;
	} finally {
		removeEmptyFolders(dirname(path), [root, outputDir]);
	}
}

function removeEmptyFolders(folder: string, limits: string[]): void {
	try {
		for (let at = folder; !limits.includes(at); at = dirname(at)) rmdirSync(at);
	} catch {
		// The first folder that holds something ends it.
	}
}
