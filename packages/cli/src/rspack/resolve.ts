// `resolve` as Rspack is to run it: the config's, with `wpAssets.alias` and the paths of tsconfig.json.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { ResolveOptions } from '@rspack/core';
import { WpAssetsError } from '@wp-assets/core';
import { PluginStandIn } from '../config/stand-ins/plugin';
import { findTsconfig, readTsconfig } from '../config/tsconfig';
import { fieldsOf, itemsOf, textOf } from '../config/values';
import type { Tools } from '../loaders/loader';
import { placeInConfig, refuse } from './unsupported';

const EXTENSIONS = ['.js', '.mjs', '.mts', '.json', '.cjs', '.cts', '.wasm'];

export function toRspackResolve(
	given: ResolveOptions = {},
	context: string,
	tools: Tools,
): ResolveOptions {
	const { root, own, compat } = tools;
	const {
		plugins,
		alias,
		extensions = ['.jsx', '.ts', '.tsx', '...'],
		...rest
	} = given as ResolveOptions & { plugins?: unknown };
	const aliases = Object.entries(own.alias ?? {}).map(([name, to]) => [
		name,
		to && pathOrPackage(to, root),
	]);
	const helpers = dirname(require.resolve('@swc/helpers/package.json'));
	return {
		roots: [context],
		tsConfig: tsconfigWithPaths(plugins, tools),
		// TypeScript has imports name the built file.
		extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'] },
		...(!compat &&
			!given.mainFields && { byDependency: { commonjs: { mainFields: ['browser', 'main'] } } }),
		...rest,
		extensions: extensions.flatMap((one) => (one === '...' ? EXTENSIONS : one)),
		// The first that matches applies.
		alias: { ...Object.fromEntries(aliases), ...aliasesOf(alias), ...Object.fromEntries(aliases) },
		// SWC's helpers come with the command. wp-scripts takes lodash for lodash-es.
		fallback: { '@swc/helpers': helpers, 'lodash-es': 'lodash', ...aliasesOf(given.fallback) },
	};
}

/** webpack also takes a list of `{ name, alias, onlyModule }`. */
function aliasesOf(given: unknown): object {
	if (!Array.isArray(given)) return fieldsOf(given);
	const pairs = given
		.map(fieldsOf)
		.map(({ name, alias, onlyModule }) => [`${String(name)}${onlyModule ? '$' : ''}`, alias]);
	return Object.fromEntries(pairs);
}

function pathOrPackage(target: string, root: string): string {
	const isPath =
		/^\.\.?(?:\/|$)/.test(target) ||
		isAbsolute(target) ||
		(target.includes('/') && existsSync(resolve(root, target)));
	return isPath ? resolve(root, target) : target;
}

/** Rspack's resolver takes no plugins, but does the work of the one for tsconfig.json itself. */
function tsconfigWithPaths(plugins: unknown, tools: Tools): string | undefined {
	const { root, compat } = tools;
	let file = findTsconfig(root);
	for (const plugin of itemsOf(plugins)) {
		if (
			!(plugin instanceof PluginStandIn) ||
			plugin.origin().name !== 'tsconfig-paths-webpack-plugin'
		) {
			const { name } = (Object(plugin) as object).constructor;
			refuse(
				`Rspack cannot run ${name} in resolve.plugins.`,
				'Use resolve.alias in its place.',
				placeInConfig(name, tools),
			);
		}
		const named = textOf(fieldsOf(plugin.options).configFile);
		if (named) file = resolve(root, named);
	}
	try {
		const { paths, baseUrl } = file ? readTsconfig(file, root) : {};
		return paths || baseUrl ? file : undefined;
	} catch (error) {
		// wp-scripts does not read the file, so what it extends may never have been installed.
		if (compat && error instanceof WpAssetsError) return undefined;
		throw error;
	}
}
