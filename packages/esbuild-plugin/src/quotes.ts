// esbuild does not escape a `"` in the name of an entry that has styles when it writes the metafile,
// and then crashes on reading it. So such an entry is built under another name.
import type { Metafile, PluginBuild } from 'esbuild';
import { listEntryPoints } from './entries';

const STAND_IN = '__wp_assets_quote__';

/** To be called before anything else listens to the end of the build. */
export function hideQuotes(build: PluginBuild): void {
	const config = build.initialOptions;
	const entries = listEntryPoints(config);
	if (!entries.some(({ out }) => out?.includes('"'))) return;

	const given = config.entryPoints;
	config.entryPoints = entries.map((entry) =>
		entry.out === undefined ? entry.in : { in: entry.in, out: entry.out.replaceAll('"', STAND_IN) },
	);
	// By then esbuild has its own copy of the options.
	build.onStart(() => void (config.entryPoints = given));

	build.onEnd((result) => {
		if (!result.metafile) return;
		const json = JSON.stringify(result.metafile).replaceAll(STAND_IN, '\\"');
		result.metafile = JSON.parse(json) as Metafile;
		for (const file of result.outputFiles ?? []) {
			if (!file.path.includes(STAND_IN)) continue;
			file.path = file.path.replaceAll(STAND_IN, '"');
			// The address of its source map.
			file.contents = Buffer.from(file.text.replaceAll(STAND_IN, '%22'));
		}
	});
}
