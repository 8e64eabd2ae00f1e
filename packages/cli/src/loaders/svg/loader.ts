// The work of @svgr/webpack, without its Babel.
import type { RuleSetRule } from '@rspack/core';
import { toRequest } from '../../config/build-config';
import type { Fields } from '../../config/values';
import { display } from '../../paths';
import { functionLoader, type Tools, transformLoader, type Use } from '../loader';
import { svgrOptionsReader } from './options';

const QUERY = '?wp-assets-component';

/** The component is a module of its own, so that an SVG that is used only for its URL needs no React. */
export const SVG_COMPONENT_RULE: RuleSetRule = {
	resourceQuery: (query) => query === QUERY,
	test: /\.svg$/i,
	type: 'javascript/auto',
	sideEffects: false,
};

/** After a loader that has made a module of the file, it adds `ReactComponent` to that. */
export function svgrLoader(given: Fields, tools: Tools): Use {
	const readOptions = svgrOptionsReader(given, tools);
	return transformLoader(tools, ({ text }, trace, loader) => {
		const { resourcePath: path, resourceQuery } = loader;
		const options = readOptions(path, trace);
		const { exportType, namedExport = 'ReactComponent' } = options;
		if (/^(?:export default|module\.exports =) /.test(text)) {
			const request = `!!${loader.loaders[loader.loaderIndex]?.request}!${toRequest(path)}${QUERY}`;
			const own = text.replace(/^module\.exports =/, 'export default');
			return {
				text: `${own}\nexport { ReactComponent as ${namedExport} } from ${JSON.stringify(request)};`,
			};
		}

		const { svgComponent }: typeof import('./component') = require('./component');
		const isOwn = !tools.compat && Object.keys(given).length === 0;
		const code = svgComponent(text, path, display(tools.root, path), isOwn ? undefined : options);
		const name = exportType === 'named' ? namedExport : 'default';
		const isExported = resourceQuery === QUERY || name === 'ReactComponent';
		return { text: isExported ? code : `${code}\nexport { ReactComponent as ${name} };` };
	});
}

/** url-loader without options, as wp-scripts has it before SVGR. */
export const SVG_URL_LOADER = functionLoader(
	(content) => `export default "data:image/svg+xml;base64,${content.toString('base64')}";`,
);
