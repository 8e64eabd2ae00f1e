// `resolve`: how requests become files.
import { resolve } from 'node:path';
import { toAliases } from '../../aliases';
import { type Fields, itemsOf, textsOf } from '../values';
import { checkKeys, type Translation } from './context';
import { translatePlugin } from './plugins';

const READ = [
	'alias',
	'fallback',
	'extensions',
	'modules',
	'mainFields',
	'conditionNames',
	'symlinks',
	'plugins',
];
const PASSED = [
	'cache',
	'cacheWithContext',
	'enforceExtension',
	'extensionAlias',
	'fullySpecified',
	'unsafeCache',
];

export function translateResolve(options: Fields, to: Translation): void {
	checkKeys(to, 'resolve.', options, [...READ, ...PASSED]);
	const { settings, esbuild } = to.config;
	settings.alias = toAliases(options.alias);
	settings.fallback = toAliases(options.fallback);
	settings.modulePaths = textsOf(options.modules)
		.filter((folder) => folder !== 'node_modules' && folder !== '...')
		.map((folder) => resolve(to.context, folder));

	const extensions = textsOf(options.extensions);
	if (extensions.length > 0 && extensions.join() !== '.jsx,.ts,.tsx,...')
		settings.extensions = withDefaults(extensions, ['.js', '.json']).filter((ending) =>
			/^\.\w/.test(ending),
		);
	if (options.mainFields)
		esbuild.mainFields = withDefaults(textsOf(options.mainFields), ['browser', 'module', 'main']);
	if (options.conditionNames) {
		const mode = process.env.NODE_ENV ?? 'production';
		// esbuild sets these by each request's kind.
		esbuild.conditions = withDefaults(textsOf(options.conditionNames), [
			'webpack',
			mode,
			'module',
		]).filter((name) => name !== 'import' && name !== 'require');
	}
	if (options.symlinks === false) esbuild.preserveSymlinks = true;
	itemsOf(options.plugins).forEach((plugin, index) =>
		translatePlugin(plugin, `resolve.plugins[${index}]`, to),
	);
}

function withDefaults(list: string[], defaults: string[]): string[] {
	return [...new Set(list.flatMap((item) => (item === '...' ? defaults : item)))];
}
