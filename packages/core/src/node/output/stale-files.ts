import { dirname, join, resolve, sep } from 'node:path';
import { isInside } from '../../base/paths';
import type { OutputFile } from '../../model/chunk-graph';
import { type FileSystem, orUndefined, type Place } from './file-system';
import { digest, type Digests } from './records';

/**
 * Removes files that are no longer made, and the folders that this empties. A file that someone has
 * changed since is theirs, and stays. Returns the absolute paths of those that went.
 */
export function removeStale(stale: Digests, { root, dir, fs }: Place): string[] {
	const limits = [root, dir];
	return Object.entries(stale).flatMap(([name, hash]) => {
		const path = resolve(dir, name);
		if (!limits.some((limit) => isInside(limit, path))) return [];
		const isRemoved = orUndefined(() => {
			if (digest(fs.readFileSync(path)) !== hash) return false;
			fs.rmSync(path);
			return true;
		});
		// The first folder that holds something ends it.
		orUndefined(() => {
			for (let at = dirname(path); !limits.includes(at); at = dirname(at)) fs.rmdirSync(at);
		});
		return isRemoved ? path : [];
	});
}

/**
 * On a disk that ignores case, `Card/index.js` is not stale when `card/index.js` is made: it is that
 * file. It is given the new spelling, which a server that heeds case will look for. Returns those paths.
 */
export function respell(stale: Digests, made: OutputFile[], { dir, fs }: Place): Set<string> {
	const respelled = new Set<string>();
	const byLowerCase = new Map(made.map(({ path }) => [path.toLowerCase(), path]));
	for (const key of Object.keys(stale)) {
		const old = resolve(dir, key);
		const path = byLowerCase.get(old.toLowerCase());
		if (path === undefined || !isSameFile(old, path, fs)) continue;
		delete stale[key];
		respelled.add(path);
		const names = path.split(sep);
		for (const [depth, name] of old.split(sep).entries()) {
			if (name === names[depth]) continue;
			const parent = names.slice(0, depth).join(sep);
			orUndefined(() => fs.renameSync(join(parent, name), join(parent, names[depth] ?? name)));
		}
	}
	return respelled;
}

function isSameFile(a: string, b: string, fs: FileSystem): boolean {
	const [first, second] = [a, b].map((path) =>
		orUndefined(() => fs.statSync(path, { bigint: true }).ino),
	);
	return first !== undefined && first === second;
}
