import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { toMessages } from '../../build/messages';
import type { Compat } from '../../config/settings';
import { dataUrl } from './files';

/** From an SVG file's module, asks for its component. */
export const COMPONENT = '?component';

/** Gives an SVG file's data URL as its default export, and a component as `ReactComponent`. */
export function svgPlugin(compat: Compat): Plugin {
	return {
		name: 'wp-assets:svg',
		setup(build) {
			const { absWorkingDir: root = '' } = build.initialOptions;
			// The component is a module of its own, so that using only the address needs no React.
			build.onResolve({ filter: /^\?component$/ }, ({ importer }) => ({
				path: importer.replace(/(?<=\.svg)[?#][^\\/]*$/i, ''),
				suffix: COMPONENT,
				sideEffects: false,
			}));
			build.onLoad({ filter: /\.svg$/i, namespace: 'file' }, ({ path, suffix }) => {
				if (suffix === COMPONENT) {
					const { svgComponent }: typeof import('./svg') = require('./svg');
					const { code, findings } = svgComponent(path, root, compat);
					return { contents: code, ...toMessages(findings) };
				}
				const url = dataUrl(path, readFileSync(path));
				return {
					contents: `export { ReactComponent } from "${COMPONENT}"; export default "${url}";`,
				};
			});
		},
	};
}
