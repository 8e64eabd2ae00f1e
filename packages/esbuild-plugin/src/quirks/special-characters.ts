// esbuild takes an entry's path with a `*` for a glob. And it does not escape a quote or a control
// character in the name of an entry that has styles when it writes the metafile, which it then
// cannot read. So esbuild is given stand-ins for these characters.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BuildOptions, BuildResult, Metafile, PluginBuild } from 'esbuild';
import { listEntryPoints, toEntryPoints } from './entry-names';

const BREAKS_JSON = /["\p{Cc}]/gu;
const STAND_IN = /__wp_assets_([\da-f]+)__/g;

const hide = (character: string) => `__wp_assets_${character.charCodeAt(0).toString(16)}__`;

function reveal(text: string, spell = (character: string) => character): string {
	return text.replace(STAND_IN, (_, code: string) =>
		spell(String.fromCharCode(parseInt(code, 16))),
	);
}

/**
 * To be called before anything else listens to the end of the build. The function that it returns
 * gives the entries to hand to esbuild, where they differ from those of the options.
 */
export function handleSpecialCharacters(
	build: PluginBuild,
): (config: BuildOptions) => BuildOptions {
	let hasStandIns = false;
	build.onEnd((result) => {
		if (hasStandIns) revealOutputs(result);
	});

	return (config) => {
		const locate = (path: string) => resolve(config.absWorkingDir ?? '', path);
		const entries = listEntryPoints(config);
		const hidden = entries.map((entry) => ({
			in:
				entry.in.includes('*') && existsSync(locate(entry.in))
					? entry.in.replaceAll('*', hide)
					: entry.in,
			out: entry.out?.replace(BREAKS_JSON, hide),
		}));
		hasStandIns = hidden.some(
			({ in: path, out }, at) => path !== entries[at]?.in || out !== entries[at].out,
		);
		if (!hasStandIns) return {};

		build.onResolve({ filter: /__wp_assets_2a__/ }, ({ path }) => ({
			path: realpathSync(locate(reveal(path))),
		}));
		return { entryPoints: toEntryPoints(hidden) };
	};
}

function revealOutputs(result: BuildResult): void {
	if (!result.metafile) return;
	const json = reveal(JSON.stringify(result.metafile), (character) =>
		JSON.stringify(character).slice(1, -1),
	);
	result.metafile = JSON.parse(json) as Metafile;
	for (const file of result.outputFiles ?? []) {
		if (reveal(file.path) === file.path) continue;
		file.path = reveal(file.path);
		// The address of its source map.
		file.contents = Buffer.from(reveal(file.text, encodeURIComponent));
	}
}
