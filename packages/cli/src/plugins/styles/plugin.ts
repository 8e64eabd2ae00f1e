// esbuild is shown empty stylesheets, and so tells only which ones each entry imports and in what
// order. The real ones are put in afterwards: it would drop the comments that steer the RTL twin,
// and it makes one file for an entry where WordPress's blocks have two.
import { dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { SPLIT_STYLE, splitPath } from '@wp-assets/core/internal';
import type { Metafile, Plugin } from 'esbuild';
import { addFindings } from '../../build/messages';
import { replaceOutputs } from '../../build/outputs';
import { joinSheets } from './join';
import { CSS_MODULE, type Sheet, STYLE_FILE } from './sheet';
import type { Compiled, Sheets } from './sheets';

/** Asks for a CSS module's rules rather than for its names. */
const RULES = '?rules';

export function stylesPlugin(sheets: Sheets, split: boolean): Plugin {
	return {
		name: 'wp-assets:styles',
		setup(build) {
			const {
				absWorkingDir: root = '',
				outdir,
				outfile = '',
				minify,
				sourcemap,
			} = build.initialOptions;
			const outputDir = resolve(root, outdir ?? dirname(outfile));
			const variant = { minify: Boolean(minify), sourceMap: Boolean(sourcemap) };
			/** By path and suffix, as the metafile names them. */
			const pending = new Map<string, Promise<Compiled>>();
			const loaded = new Map<string, Sheet>();

			build.onStart(() => {
				pending.clear();
				loaded.clear();
			});
			build.onResolve({ filter: /^\?rules$/ }, ({ importer }) => ({
				path: importer,
				suffix: RULES,
			}));
			build.onLoad({ filter: STYLE_FILE, namespace: 'file' }, async ({ path, suffix }) => {
				const compiled = sheets.get(path, variant);
				pending.set(path + suffix, compiled);
				// Only a CSS module's names must be waited for. The rest compiles while esbuild links.
				if (!CSS_MODULE.test(path) || suffix === RULES) return { contents: '', loader: 'css' };
				const names = JSON.stringify((await compiled).sheet?.names ?? {});
				return { contents: `import "${RULES}"; export default ${names};`, loader: 'js' };
			});

			const filesOf = (
				path: string,
				{ inputs, entryPoint = '' }: Metafile['outputs'][string],
			): OutputFile[] => {
				const all = Object.keys(inputs).flatMap((input) => loaded.get(resolve(root, input)) ?? []);
				const isApart = ({ file }: Sheet) =>
					split && !STYLE_FILE.test(entryPoint) && SPLIT_STYLE.test(file);
				const groups = new Map([
					[splitPath(path), all.filter(isApart)],
					[path, all.filter((sheet) => !isApart(sheet))],
				]);
				return [...groups].flatMap(([at, group]) =>
					group.length > 0 ? joinSheets(group, at, outputDir) : [],
				);
			};

			build.onEnd(async (result) => {
				for (const [id, compiled] of pending) {
					const { sheet, findings } = await compiled;
					if (sheet) loaded.set(id, sheet);
					addFindings(result, findings);
				}
				const outputs = result.metafile?.outputs ?? {};
				const lazy = new Set(lazyStylesheets(outputs).map((path) => resolve(root, path)));
				const standIns = Object.entries(outputs)
					.filter(([path]) => path.endsWith('.css'))
					.map(([path, output]) => [resolve(root, path), output] as const);
				replaceOutputs(
					result,
					standIns.flatMap(([path, output]) => (lazy.has(path) ? [] : filesOf(path, output))),
					standIns.flatMap(([path]) => [path, `${path}.map`]),
				);
			});
		},
	};
}

/** Nothing would load these, and their rules are in the entry's stylesheet too. */
function lazyStylesheets(outputs: Metafile['outputs']): string[] {
	return Object.values(outputs)
		.flatMap(({ imports }) => imports.filter(({ kind }) => kind === 'dynamic-import'))
		.flatMap(({ path }) => outputs[path]?.cssBundle ?? []);
}
