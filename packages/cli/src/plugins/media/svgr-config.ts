// wp-scripts makes components with SVGR, which reads config files of its own and SVGO's.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { messageOf } from '@wp-assets/core/internal';
import type { Config } from 'svgo';
import { readPackageJson } from '../../config/package-json';
import type { Compat } from '../../config/settings';
import { isFile } from '../../disk';
import { display } from '../../paths';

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
}

const UNSUPPORTED = ['template', 'native', 'plugins', 'jsx', 'namedExport'];
const RC_ENDINGS = ['', '.json', '.yaml', '.yml', '.js', '.cjs'];

/** The options for the SVG file at `path`. They change saved markup, so they apply only under `compat`. */
export function readSvgrConfig(
	path: string,
	root: string,
	compat: Compat,
): { options: SvgrOptions; findings: Finding[] } {
	const findings: Finding[] = [];
	const warn = (file: string, why: string, remedy: string) =>
		findings.push({
			code: 'svgr-config',
			severity: 'warning',
			message: `${why}, so SVG components may differ from wp-scripts'.`,
			remedies: [remedy],
			file: display(root, file),
		});
	const read = (tool: string): object | undefined => {
		const file = findConfig(tool, dirname(path));
		if (!file) return undefined;
		try {
			if (!compat) {
				const remedy = 'To apply it, add "wpAssets": { "compat": "wp-scripts" } to package.json.';
				return void warn(file, 'This SVGR config is not applied', remedy);
			}
			const config = { ...load(tool, file) };
			for (const key of tool === 'svgr' ? UNSUPPORTED.filter((name) => config[name]) : [])
				warn(file, `The option "${key}" is not applied`, 'Remove it, or use the webpack plugin.');
			return config;
		} catch (error) {
			const why = `This config cannot be read (${messageOf(error).split('\n')[0]})`;
			return void warn(file, why, 'Write it as JSON or as a CommonJS module.');
		}
	};

	const options: SvgrOptions = { ...read('svgr') };
	if (compat && options.runtimeConfig !== false) options.svgoConfig ??= read('svgo');
	return { options, findings };
}

function findConfig(tool: string, folder: string): string | undefined {
	if (tool in readPackageJson(folder)) return join(folder, 'package.json');
	const names = [
		...RC_ENDINGS.map((end) => `.${tool}rc${end}`),
		`${tool}.config.js`,
		`${tool}.config.cjs`,
	];
	const above = dirname(folder);
	return (
		names.map((name) => join(folder, name)).find(isFile) ??
		(above === folder ? undefined : findConfig(tool, above))
	);
}

function load(tool: string, file: string): Record<string, unknown> | undefined {
	if (basename(file) === 'package.json') return Object(readPackageJson(dirname(file))[tool]);
	if (!/\.c?js$/.test(file)) return JSON.parse(readFileSync(file, 'utf8').trim());
	const loaded = require(file);
	return loaded.default ?? loaded;
}
