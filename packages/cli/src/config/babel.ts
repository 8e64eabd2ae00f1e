// The command runs no Babel. Most configs only ask for what it does anyway, and those need no word.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { Finding } from '@wp-assets/core';
import { toPosix } from '@wp-assets/core/adapter';
import { fromPackageName, packageNameOf } from '@wp-assets/core/internal';
import { readPackageJson } from './package-json';
import { ModuleLoader } from './webpack/load/module-loader';
import { babelPreset, createStandIns } from './webpack/stand-ins/stand-ins';
import { fieldsOf, isCallback, itemsOf, textOf } from './webpack/values';

/** Presets and plugins that only turn standard syntax, JSX and TypeScript into older JavaScript. */
const BUILT_IN = [
	/^@wordpress\/(?:babel-preset-)?default$|^@wordpress\/(?:babel-plugin-)?import-jsx-pragma$/,
	/^@babel\/(?:preset-)?(?:env|react|typescript)$/,
	/^@babel\/(?:plugin-)?(?:syntax-|transform-(?!flow)|proposal-(?:class-|private-|object-rest|optional-|nullish-|logical-|numeric-))/,
	/^react-refresh$|^(?:babel-plugin-)?transform-react-remove-prop-types$/,
];

const REACT_PRAGMA =
	/^(?:(?:React|wp\.element)\.)?createElement$|^el$|^react$|^@wordpress\/element$/;

/** The names of the presets and plugins among Babel's options whose work the command does not do. */
export function foreignBabelParts(options: unknown): string[] {
	const { presets, plugins, env, overrides } = fieldsOf(options);
	const nested = [...itemsOf(fieldsOf(env)[process.env.NODE_ENV ?? '']), ...itemsOf(overrides)];
	const own = [...itemsOf(presets), ...itemsOf(plugins)].flatMap((item) => {
		const [target, settings]: unknown[] = [item].flat();
		if (target === babelPreset) return [];
		const path = toPosix(textOf(target) ?? 'a plugin that is given as code');
		const name = path.startsWith('.') ? path : packageNameOf(fromPackageName(path));
		if (!BUILT_IN.some((pattern) => pattern.test(name))) return name;
		const { pragma, importSource } = fieldsOf(settings);
		const jsx = textOf(pragma ?? importSource);
		return jsx && !REACT_PRAGMA.test(jsx) ? `${name} with JSX from "${jsx}"` : [];
	});
	return [...new Set([...own, ...nested.flatMap(foreignBabelParts)])];
}

/** A warning if the Babel config in this file of the project asks for more than the command does. */
export async function checkBabelConfig(root: string, file: string): Promise<Finding[]> {
	const parts = await readBabelConfig(root, file).then(foreignBabelParts, () => ['this config']);
	if (parts.length === 0) return [];
	return [
		{
			code: 'config-not-read',
			severity: 'warning',
			message: `wp-assets does not run Babel, so the build goes without ${parts.join(' and ')}.`,
			remedies: [
				'If the build needs that, run webpack with @wp-assets/webpack-plugin instead.',
				'If only tests need it, move it under env.test. If nothing does, remove it.',
			],
			file,
		},
	];
}

async function readBabelConfig(root: string, file: string): Promise<unknown> {
	if (file === 'package.json') return readPackageJson(root).babel;
	const path = join(root, file);
	// These are JSON5, which is a part of JavaScript.
	if (!/\.[cm]?js$/.test(file)) return runInNewContext(`(${readFileSync(path, 'utf8')}\n)`);

	const config = await new ModuleLoader(root, createStandIns(root)).load(path);
	const mode = process.env.NODE_ENV;
	const pass = () => {};
	const api = {
		cache: Object.assign(() => {}, { forever: pass, never: pass, using: pass, invalidate: pass }),
		env: (test?: unknown) =>
			isCallback(test) ? test(mode) : test ? itemsOf(test).includes(mode) : mode,
		caller: (test: (caller: object) => unknown) => test({ name: 'babel-loader' }),
		assertVersion: pass,
	};
	return isCallback(config) ? config(api) : config;
}
