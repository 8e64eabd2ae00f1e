// SVGR's options. It takes them from its loader, from config files of its own, and from SVGO's.
import { dirname } from 'node:path';
import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import type { Config } from 'svgo';
import { configFinder, configIn } from '../../config/load/find-config';
import { loadConfig } from '../../config/load/load-config';
import { type Fields, fieldsOf, unknownKey } from '../../config/values';
import { display } from '../../paths';
import type { Tools, Trace } from '../loader';

export interface SvgrOptions {
	svgo?: boolean;
	svgoConfig?: Config;
	icon?: boolean | string | number;
	dimensions?: boolean;
	expandProps?: boolean | 'start' | 'end';
	svgProps?: Record<string, string>;
	replaceAttrValues?: Record<string, string>;
	titleProp?: boolean;
	descProp?: boolean;
	ref?: boolean;
	memo?: boolean;
	runtimeConfig?: boolean;
	exportType?: 'named' | 'default';
	namedExport?: string;
}

/** The last few change how SVGR spells its code, and not what that does. */
const KNOWN = [
	'svgo',
	'svgoConfig',
	'icon',
	'dimensions',
	'expandProps',
	'svgProps',
	'replaceAttrValues',
	'titleProp',
	'descProp',
	'ref',
	'memo',
	'runtimeConfig',
	'exportType',
	'namedExport',
	'prettier',
	'prettierConfig',
	'typescript',
	'babel',
	'jsxRuntime',
];

/** The first option of the loader, or of the project's SVGR config, that is not carried over. */
export function unknownSvgrOption(given: Fields, tools: Tools): string | undefined {
	const file = tools.compat && given.runtimeConfig !== false && configIn(tools.root, 'svgr');
	return unknownKey({ ...(file && read(file, 'svgr', tools)), ...given }, KNOWN);
}

/** Gives an SVG file's options. Config files change saved markup, so they apply only under `compat`. */
export function svgrOptionsReader(given: Fields, tools: Tools) {
	const [findSvgr, findSvgo] = [configFinder('svgr'), configFinder('svgo')];
	return (path: string, { warnings }: Trace): SvgrOptions => {
		if (given.runtimeConfig === false) return given;
		const file = findSvgr(dirname(path));
		const place = file && { code: 'svgr-config', file: display(tools.root, file) };
		if (!tools.compat) {
			const message =
				"This SVGR config is not applied, so SVG components may differ from wp-scripts'.";
			const remedies = ['To apply it, add "wpAssets": { "compat": "wp-scripts" } to package.json.'];
			if (place) warnings.push({ ...place, severity: 'warning', message, remedies });
			return given;
		}

		const options: SvgrOptions = { ...given, ...(file && read(file, 'svgr', tools)) };
		const unknown = unknownKey(options, KNOWN);
		if (unknown && place) {
			const remedies = ["Move it to the project's folder, and install @svgr/webpack."];
			fail({ ...place, message: `The option "${unknown}" needs the real SVGR.`, remedies });
		}
		const svgoFile = options.svgoConfig ? undefined : findSvgo(dirname(path));
		return svgoFile ? { ...options, svgoConfig: read(svgoFile, 'svgo', tools) } : options;
	};
}

function read(file: string, tool: string, { root, modules }: Tools): Fields {
	try {
		return fieldsOf(loadConfig(file, tool, modules));
	} catch (error) {
		return fail({
			code: 'svgr-config',
			message: `This config cannot be read: ${messageOf(error).split('\n')[0]}`,
			remedies: ['Fix it, or remove it.'],
			file: display(root, file),
		});
	}
}
