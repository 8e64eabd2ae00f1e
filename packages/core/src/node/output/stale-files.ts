import { dirname, join, sep } from 'node:path';
import { isInside } from '../../base/paths';
import { removeAbandonedDrafts } from './drafts';
import { type FileSystem, orUndefined } from './file-system';
import { digest } from './store';

/**
 * Removes files that are no longer made, given as digests by absolute path, and the folders that this
 * empties below the `limits`. A file that someone has changed since is theirs, and stays.
 */
export function removeStale(
	stale: Map<string, string>,
	limits: string[],
	fs: FileSystem,
): string[] {
	return [...stale].flatMap(([path, hash]) => {
		if (!limits.some((limit) => isInside(limit, path))) return [];
		const isRemoved = orUndefined(() => {
			if (digest(fs.readFileSync(path)) !== hash) return false;
			fs.rmSync(path);
			return true;
		});
		removeAbandonedDrafts(dirname(path), fs);
		// The first folder that holds something ends it.
		orUndefined(() => {
			for (let at = dirname(path); !limits.includes(at); at = dirname(at)) fs.rmdirSync(at);
		});
		return isRemoved ? path : [];
	});
}

/**
 * On a disk that ignores case, `Card/index.js` is not stale when `card/index.js` is made: it is that
 * file. It is given the new spelling, which a server that heeds case will look for.
 */
export function respell(stale: Map<string, string>, made: string[], fs: FileSystem): void {
	if (stale.size === 0) return;
	const byLowerCase = new Map(made.map((path) => [path.toLowerCase(), path]));
	for (const old of stale.keys()) {
		const path = byLowerCase.get(old.toLowerCase());
		if (path === undefined || !isSameFile(old, path, fs)) continue;
		stale.delete(old);
		const names = path.split(sep);
		for (const [depth, name] of old.split(sep).entries()) {
			if (name === names[depth]) continue;
			const parent = names.slice(0, depth).join(sep);
			orUndefined(() => fs.renameSync(join(parent, name), join(parent, names[depth] ?? name)));
		}
	}
}

function isSameFile(a: string, b: string, fs: FileSystem): boolean {
	const [first, second] = [a, b].map((path) =>
		orUndefined(() => fs.statSync(path, { bigint: true }).ino),
	);
	return first !== undefined && first === second;
}
