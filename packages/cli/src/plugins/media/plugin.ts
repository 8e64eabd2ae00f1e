import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import type { Plugin } from 'esbuild';
import { mentions, replaceOutputs } from '../../build/outputs';
import { ADDRESS, MEDIA_FILE, mediaFile, svgUrl } from './files';
import { declareOutputUrl, OUTPUT_URL } from './output-url';

const COMPONENT = '?component';

/**
 * Lets scripts import images and fonts for their address, and SVG as an address or a component.
 * With `anyFile`, at some cost in speed, they may ask for the address of other files too.
 */
export function mediaPlugin({ anyFile = false } = {}): Plugin {
	return {
		name: 'wp-assets:media',
		setup(build) {
			const { absWorkingDir: root = '', outdir, outfile = '', format } = build.initialOptions;
			const outputDir = resolve(root, outdir ?? dirname(outfile));
			/** By path and suffix, as the metafile names them. */
			const loaded = new Map<string, OutputFile>();

			build.onStart(() => loaded.clear());
			// In webpack, require() gives the address itself and not a module that has it as default.
			build.onResolve({ filter: MEDIA_FILE }, async ({ path, kind, importer, resolveDir }) => {
				if (kind !== 'require-call') return undefined;
				const found = await build.resolve(path + ADDRESS, { kind, importer, resolveDir });
				return found.errors.length > 0 ? undefined : found;
			});
			build.onLoad(
				{ filter: anyFile ? /./ : MEDIA_FILE, namespace: 'file' },
				({ path, suffix }) => {
					if (suffix !== ADDRESS && !MEDIA_FILE.test(path)) return undefined;
					const { url, ...file } = mediaFile(path, readFileSync(path));
					loaded.set(path + suffix, { ...file, path: resolve(outputDir, file.path) });
					const give = suffix === ADDRESS ? 'module.exports =' : 'export default';
					return { contents: `${give} ${OUTPUT_URL} + ${JSON.stringify(url)};` };
				},
			);

			// The component is a module of its own, so that using only the address needs no React.
			build.onResolve({ filter: /^\?component$/ }, ({ importer }) => ({
				path: importer,
				suffix: COMPONENT,
				sideEffects: false,
			}));
			build.onLoad({ filter: /\.svg$/i, namespace: 'file' }, ({ path, suffix }) => {
				const content = readFileSync(path);
				if (suffix === COMPONENT) {
					const { svgComponent }: typeof import('./svg') = require('./svg');
					return { contents: svgComponent(content.toString(), path, root) };
				}
				return {
					contents: `export { ReactComponent } from "${COMPONENT}"; export default "${svgUrl(content)}";`,
				};
			});

			build.onEnd((result) => {
				const built = new Map(result.outputFiles?.map((file) => [file.path, file]));
				const files = Object.entries(result.metafile?.outputs ?? {}).flatMap(
					([output, { inputs }]) => {
						const script = built.get(resolve(root, output));
						if (!script || output.endsWith('.map') || !mentions(script, OUTPUT_URL)) return [];
						const used = Object.keys(inputs).flatMap(
							(input) => loaded.get(resolve(root, input)) ?? [],
						);
						return [
							...used,
							...declareOutputUrl(script, built.get(`${script.path}.map`), outputDir, format),
						];
					},
				);
				replaceOutputs(result, files);
			});
		},
	};
}
