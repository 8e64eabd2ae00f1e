import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';

const HOLDS_NO_SOURCES = /^(?:\..*|node_modules|vendor|build|dist)$/;

/** The folders that are likely to hold sources, nearest first, each with its files' names. For guesses only. */
export function* sourceFolders(top: string): Generator<[folder: string, files: string[]]> {
	const folders = [top];
	for (const folder of folders) {
		const files: string[] = [];
		for (const item of list(folder)) {
			if (!item.isDirectory()) files.push(item.name);
			else if (!HOLDS_NO_SOURCES.test(item.name)) folders.push(join(folder, item.name));
		}
		yield [folder, files];
	}
}

function list(folder: string): Dirent[] {
	try {
		return readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
