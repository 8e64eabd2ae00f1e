import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import type { Plugin } from 'esbuild';
import { replaceOutputs } from '../run/outputs';
import { declareOutputUrl, OUTPUT_URL } from './output-url';
import { MEDIA_FILE, mediaFile, svgUrl } from './files';

const COMPONENT = '?component';

/** Lets scripts import images and fonts for their address, and SVG as an address or a component. */
export function mediaPlugin(): Plugin {
	return {
		name: 'wp-assets:media',
		setup(build) {
			const { absWorkingDir: root = '', outdir, outfile = '', format } = build.initialOptions;
			const outputDir = resolve(root, outdir ?? dirname(outfile));
			/** By path and suffix, as the metafile names them. */
			const loaded = new Map<string, OutputFile>();

			build.onStart(() => loaded.clear());
			build.onLoad({ filter: MEDIA_FILE, namespace: 'file' }, ({ path, suffix }) => {
				const { url, ...file } = mediaFile(path, readFileSync(path));
				loaded.set(path + suffix, { ...file, path: resolve(outputDir, file.path) });
				return { contents: `export default ${OUTPUT_URL} + ${JSON.stringify(url)};` };
			});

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
				if (loaded.size === 0) return;
				const built = new Map(result.outputFiles?.map((file) => [file.path, file]));
				const files = Object.entries(result.metafile?.outputs ?? {}).flatMap(
					([output, { inputs }]) => {
						const used = Object.keys(inputs).flatMap(
							(input) => loaded.get(resolve(root, input)) ?? [],
						);
						const script = built.get(resolve(root, output));
						if (!script || used.length === 0) return [];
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
