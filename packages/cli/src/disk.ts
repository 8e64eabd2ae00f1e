// What the disk says about a path. None of these throws.
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The names of folders that a guess about the project's sources passes over. */
export const HOLDS_NO_SOURCES = /^(?:\..*|node_modules|vendor|build|dist)$/;

/** Where a path leads once links are followed, whether or not its end exists yet. */
export function realPath(path: string): string {
	try {
		return realpathSync.native(path);
	} catch {
		return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
	}
}

function statsOf(path: string): Stats | undefined {
	try {
		return statSync(path, { throwIfNoEntry: false });
	} catch {
		return undefined;
	}
}

export function isFile(path: string): boolean {
	return statsOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
	return statsOf(path)?.isDirectory() ?? false;
}

export function itemsIn(folder: string): Dirent[] {
	try {
		return readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}

/** When a file was last written or replaced. For one that is gone, later than any time. */
export function changedAt(path: string): number {
	return statsOf(path)?.ctimeMs ?? Infinity;
}
