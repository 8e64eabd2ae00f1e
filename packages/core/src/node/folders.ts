import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { fail, messageOf } from '../base/finding';
import type { FolderItem } from '../base/host';
import { toPosix } from '../base/paths';
import { ABSENT, errorCode } from './read';

/** What is in a folder, or `undefined` if it is none. `name` is what messages call it. */
export function listFolder(path: string, name: string): FolderItem[] | undefined {
	try {
		return readdirSync(path, { withFileTypes: true }).map((item) => {
			const isLink = item.isSymbolicLink();
			const type = isLink ? typeBehind(join(path, item.name)) : typeOf(item);
			return { name: item.name, type, isLink };
		});
	} catch (error) {
		if (ABSENT.has(errorCode(error))) return undefined;
		return fail(
			{
				code: 'unreadable-file',
				message: `This folder cannot be read: ${messageOf(error)}`,
				remedies: ['Make it readable.'],
				file: name,
			},
			error,
		);
	}
}

export function realPath(path: string): string | undefined {
	try {
		return toPosix(realpathSync.native(path));
	} catch {
		return undefined;
	}
}

function typeOf(item: Dirent | Stats): FolderItem['type'] {
	if (item.isDirectory()) return 'folder';
	return item.isFile() ? 'file' : 'other';
}

function typeBehind(link: string): FolderItem['type'] {
	try {
		return typeOf(statSync(link));
	} catch (error) {
		return errorCode(error) === 'ELOOP' ? 'loop' : 'other';
	}
}
