// How a classic script learns its own URL, from which it finds its chunks and its media.
import type { Host } from '../../base/host';
import { relative } from '../../base/paths';
import type { Settings } from '../../config/settings';
import type { ScriptUrl } from '../../model/link-options';

/**
 * An optimizer may inline a script, or load it as a module or from a `blob:` URL. It then has no
 * URL that others can start from, and the page's at least lets it run.
 */
const LOADED_FROM =
	'(function(s){return/^http/.test(s)?s:location.href.replace(/^blob:/,"")})((self.document&&document.currentScript||{}).src)';

/** What the project's scripts share on a page is kept under this key. */
export function pageKeyOf(outputDir: string, settings: Settings, host: Host): string {
	return `${settings.handlePrefix}/${relative(host.root, outputDir)}`;
}

/** It is no property of `window` that a script could list or come upon. */
export function registryOf(key: string): string {
	return `self[Symbol.for(${JSON.stringify(key)})]`;
}

/** A plugin that concatenates scripts gives a script another URL, so build.php tells the right one. */
export function scriptUrlOf(path: string, key: string, { register }: Settings): ScriptUrl {
	if (!register) return { expression: LOADED_FROM };
	const folder = `(${registryOf(key)}||{}).url`;
	const told = `${folder}&&${folder}+${JSON.stringify(encodePath(path))}`;
	return { expression: `(${told}||${LOADED_FROM})`, told: { key, folder } };
}

export function encodePath(path: string): string {
	return path.split('/').map(encodeURIComponent).join('/');
}
