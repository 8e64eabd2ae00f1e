// Handles that a project loads with a script by hand, where no asset file shows them.
import { isAssetFile } from '../../../base/file-types';
import type { FolderItem, Host } from '../../../base/host';
import { basename, dirname, join } from '../../../base/paths';
import { escapeRegExp } from '../../../base/regexp';
import { releasesWith } from '../../../releases/releases';

/** Keeps a build quick in a folder as large as a whole site. The nearest files are read first. */
const MOST_READS = 1500;

const SKIPPED_FOLDER = /^(?:\..*|node_modules|vendor|build|dist|tests?)$/;
/** What an earlier build wrote says nothing about this one. */
const GENERATED = /^(?:build|blocks-manifest)\.php$/;
/** Handles such as `post` and `editor` are left out: PHP has these words for other reasons. */
const HANDLE = /['"]((?:wp-|jquery|react|lodash|moment|backbone)[\w-]*)['"]/g;

interface Registration {
	file: string;
	text: string;
	handles: string[];
}

/**
 * Gives, for a built script, WordPress's handles in each PHP file or block.json that names it.
 * PHP is not run, so a handle anywhere in such a file counts.
 */
export function findHandlesBeside(host: Host): (script: string) => string[] {
	let registrations: Registration[] | undefined;
	return (script) =>
		(registrations ??= readRegistrations(host))
			.filter((registration) => namesScript(registration, script))
			.flatMap(({ handles }) => handles);
}

function namesScript({ file, text }: Registration, script: string): boolean {
	const stem = script.replace(/(?:\.min)?\.\w+$/, '');
	const isBlock = file.endsWith('.json');
	if (isBlock && stem.includes('/') && basename(dirname(stem)) !== basename(dirname(file))) {
		return false;
	}
	const name = escapeRegExp(isBlock ? basename(stem) : stem);
	return new RegExp(String.raw`(?<![\w-])${name}\.(?:min\.)?(?:[jt]sx?|asset)\b`).test(text);
}

function readRegistrations(host: Host): Registration[] {
	const registrations: Registration[] = [];
	const folders = ['.'];
	let reads = 0;
	for (const folder of folders) {
		if (++reads > MOST_READS) break;
		for (const { name, type } of itemsOf(folder, host)) {
			const file = join(folder, name);
			if (type === 'folder' && !SKIPPED_FOLDER.test(name)) folders.push(file);
			const mayRegister = /\.php$|block\.json$/.test(name) && !GENERATED.test(name);
			if (type !== 'file' || !mayRegister || isAssetFile(name) || ++reads > MOST_READS) continue;
			const text = host.readSource(file) ?? '';
			const handles = Array.from(text.matchAll(HANDLE), ([, id = '']) => id).filter(
				(id) => releasesWith({ type: 'script', id }).length > 0,
			);
			if (handles.length > 0) registrations.push({ file, text, handles });
		}
	}
	return registrations;
}

function itemsOf(folder: string, host: Host): FolderItem[] {
	try {
		return host.listFolder(folder) ?? [];
	} catch {
		// A folder that cannot be read is no reason to fail the build.
		return [];
	}
}
