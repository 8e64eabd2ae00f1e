// Handles that a project loads with a script by hand, where no asset file shows them.
import { isAssetFile } from '../../../base/file-types';
import { findFiles } from '../../../base/find-files';
import type { Host } from '../../../base/host';
import { basename, dirname } from '../../../base/paths';
import { escapeRegExp } from '../../../base/regexp';
import { releasesWith } from '../../../releases/releases';

const SKIPPED_FOLDER = /^(?:\..*|node_modules|vendor|build|dist|tests?)$/;
/** What an earlier build wrote says nothing about this one. */
const GENERATED = /^(?:build|blocks-manifest)\.php$/;
/** Handles such as `post` and `editor` are left out: PHP has these words for other reasons. */
const HANDLE = /['"]((?:w[pc]-|jquery|react|lodash|moment|backbone)[\w-]*)['"]/g;

interface Registration {
	file: string;
	text: string;
	handles: string[];
}

/**
 * Gives, for a built script, the platforms' handles in each PHP file or block.json that names it.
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
	const files = findFiles(host, {
		wants: (name) =>
			/\.php$|block\.json$/.test(name) && !GENERATED.test(name) && !isAssetFile(name),
		skips: (name) => SKIPPED_FOLDER.test(name),
		mostReads: 1500,
	});
	return [...files].flatMap((file) => {
		const text = (file && host.readSource(file)) ?? '';
		const handles = Array.from(text.matchAll(HANDLE), ([, id = '']) => id).filter(
			(id) => releasesWith({ type: 'script', id }).length > 0,
		);
		return file && handles.length > 0 ? { file, text, handles } : [];
	});
}
