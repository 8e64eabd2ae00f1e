// A package.json names built files. Bundles start from the sources instead, so that findings and
// source maps point at what people edit, and nothing has to be written before the checks pass.
import type { Host } from '../../base/host';
import { join } from '../../base/paths';
import { isRecord, isText } from '../../base/shapes';

export const SOURCE_ENDINGS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'];

const CONDITIONS = new Set(['browser', 'import', 'module', 'default']);

/** The file in a package's folder that an import of this subpath stands for, such as `./view`. */
export function exportedPath(manifest: Record<string, unknown>, subpath: string) {
	const { exports } = manifest;
	const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
	const targets = hasSubpaths ? exports : { '.': exports };
	if (subpath === '.') {
		const declared = [choose(targets['.']), manifest.module, manifest.main].find(isText);
		return declared ?? 'build-module/index.js';
	}
	if (exports === undefined) return subpath;
	if (Object.hasOwn(targets, subpath)) return choose(targets[subpath]);

	const longestFirst = Object.keys(targets).sort((a, b) => b.indexOf('*') - a.indexOf('*'));
	for (const key of longestFirst) {
		const [start = '', end] = key.split('*');
		if (end === undefined || !subpath.startsWith(start) || !subpath.endsWith(end)) continue;
		const middle = subpath.slice(start.length, subpath.length - end.length);
		return choose(targets[key])?.split('*').join(middle);
	}
	return undefined;
}

function choose(target: unknown): string | undefined {
	if (Array.isArray(target)) return target.map(choose).find(isText);
	if (!isRecord(target)) return isText(target) ? target : undefined;
	const fitting = Object.keys(target).filter((condition) => CONDITIONS.has(condition));
	return [...fitting, 'require'].map((condition) => choose(target[condition])).find(isText);
}

/** The source that `path` in a package's folder is built from, or the file itself if it is not built. */
export function sourceOf(folder: string, path: string, host: Host): string | undefined {
	const [, output, rest = ''] = /^(build(?:-module|-style)?)(?:\/(.*))?$/.exec(join(path)) ?? [];
	const own = join(folder, path);
	const stem = join(folder, 'src', rest.replace(/\.(?:[cm]?js|css)$/, ''));
	// What an earlier build left must not stand in for a source that is gone.
	const isBuilt = output !== undefined && host.exists(`${folder}/src`);
	const sources =
		output === 'build-style' ? [`${stem}.scss`] : [join(folder, 'src', rest), ...scriptsAt(stem)];
	const candidates = isBuilt ? sources : [own, ...scriptsAt(own)];
	return candidates.find((file) => host.readHead(file) !== undefined);
}

/** The files that an import without an ending may mean, the likeliest first. */
export function scriptsAt(stem: string): string[] {
	return [stem, `${stem}/index`].flatMap((base) => SOURCE_ENDINGS.map((ending) => base + ending));
}
