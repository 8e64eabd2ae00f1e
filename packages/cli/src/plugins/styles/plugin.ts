// esbuild is shown empty stylesheets, and so tells only which ones each entry imports and in what
// order. The real ones are put in afterwards: esbuild would drop RTLCSS's directives, and it makes
// one file for an entry where WordPress's blocks have two.
import { dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import type { Plugin } from 'esbuild';
import { addFindings } from '../../build/messages';
import { replaceOutputs } from '../../build/outputs';
import type { Job } from '../../build/plan';
import type { BuildSettings } from '../../config/settings';
import { display } from '../../paths';
import { assetClashes, nameClashes, sameName } from './clashes';
import { renameOutput, type StandIn, standInsOf } from './entries';
import { applyConvention } from './export-names';
import { joinSheets, rtlPathOf } from './join';
import { type EntryStyles, type OutputSheet, placeSheets } from './placement';
import { CSS_MODULE, type Sheet, STYLE_FILE } from './sheet';
import type { Compiled, Sheets } from './sheets';
import { countSheets } from './sizes';

/** Asks for a CSS module's rules rather than for its names. */
const RULES = '?rules';

export function stylesPlugin(sheets: Sheets, job: Job): Plugin {
	return {
		name: 'wp-assets:styles',
		setup(build) {
			const { settings } = sheets;
			const options = build.initialOptions;
			const { absWorkingDir: root = '', outdir, outfile = '' } = options;
			const outputDir = resolve(root, outdir ?? dirname(outfile));
			const variant = { minify: Boolean(options.minify), sourceMap: Boolean(options.sourcemap) };
			/** By path and suffix, as the metafile names them. */
			const pending = new Map<string, Promise<Compiled>>();

			build.onStart(() => pending.clear());
			build.onResolve({ filter: /^\?rules$/ }, ({ importer }) => ({
				path: importer,
				suffix: RULES,
			}));
			build.onLoad({ filter: STYLE_FILE, namespace: 'file' }, async ({ path, suffix }) => {
				const compiled = sheets.get(path, variant);
				pending.set(path + suffix, compiled);
				// Only a CSS module's names must be waited for. The rest compiles while esbuild links.
				if (!CSS_MODULE.test(path) || suffix === RULES) return { contents: '', loader: 'css' };
				const { names: locals = {} } = (await compiled).sheet ?? {};
				const names = JSON.stringify(
					applyConvention(locals, settings.cssModules?.exportLocalsConvention),
				);
				return { contents: `import "${RULES}"; export default ${names};`, loader: 'js' };
			});

			build.onEnd(async (result) => {
				const loaded = new Map<string, Sheet>();
				for (const [id, compiled] of [...pending].sort(([a], [b]) => (a < b ? -1 : 1))) {
					const { sheet, findings } = await compiled;
					if (sheet) loaded.set(id, sheet);
					addFindings(result, findings);
				}
				nameClashes(result, root, outputDir);
				if (!result.metafile) return;
				countSheets(result.metafile, loaded, root, settings);

				const standIns = standInsOf(result.metafile, options, outputDir);
				const entries = standIns.map((standIn) => ({
					...standIn,
					sheets: standIn.inputs.flatMap((input) => loaded.get(input) ?? []),
					split: splitOf(standIn, job, sheets),
				}));
				const { outputs, findings } = placeSheets(entries, settings);
				const shared = standIns.filter(({ isShared }) => isShared);
				const files = outputs.flatMap((output) => filesOf(output, outputDir, settings));
				addFindings(result, [...findings, ...shared.map(({ path }) => sameName(path))]);
				// Only an asset rule can give a copy a name without its hash.
				if (settings.assetRules.length > 0)
					addFindings(result, assetClashes([...loaded.values()], result, outputDir));
				replaceOutputs(
					result,
					files,
					Object.keys(result.metafile.outputs)
						.filter((id) => /\.css(?:\.map)?$/.test(id))
						.map((id) => resolve(root, id)),
				);
				for (const { name, path } of standIns) {
					const idOf = (file: string) => display(root, resolve(outputDir, file));
					const file = settings.stylePath?.(name, false).file ?? path;
					if (file !== path) renameOutput(result.metafile, idOf(path), idOf(file));
				}
			});
		},
	};
}

function filesOf(
	{ file, rtl, sheets }: OutputSheet,
	outputDir: string,
	settings: BuildSettings,
): OutputFile[] {
	const twins = settings.rtl ? [rtlPathOf(file), rtl ?? []].flat() : [];
	return joinSheets(
		sheets,
		resolve(outputDir, file),
		outputDir,
		twins.map((twin) => resolve(outputDir, twin)),
	);
}

function splitOf({ name, isStyleEntry }: StandIn, job: Job, sheets: Sheets): EntryStyles['split'] {
	const { compat, splitStyles } = sheets.settings;
	if (!job.splitStyles || !splitStyles) return false;
	if (!isStyleEntry) return true;
	// A stylesheet that a block.json names is no entry in wp-scripts, and keeps its name.
	if (!compat || Object.hasOwn(job.known?.blocks?.entriesFor('script').styles ?? {}, name))
		return false;
	// For an entry on the command line we wrote `<name>.css` before, and the project's PHP may name it.
	return compat === 'inferred' && sheets.command.entries.length > 0 ? 'both' : true;
}
