// `optimization`. Most of it changes only how large the output is. What changes its files is read.
import { posix } from 'node:path';
import { PluginStandIn } from '../stand-ins/plugin';
import { STYLE_GROUP_TEST, styleChunkName } from '../stand-ins/wp-scripts-config';
import { type Fields, fieldsOf, isCallback, isObject, itemsOf, textOf } from '../values';
import { checkKeys, report, type Translation } from './context';
import { chunkFile } from './output';
import { translatePlugin } from './plugins';
import { matchesCondition } from './rule-set';

const READ = ['minimize', 'minimizer', 'splitChunks', 'runtimeChunk'];
const PASSED = [
	'avoidEntryIife',
	'checkWasmTypes',
	'chunkIds',
	'concatenateModules',
	'emitOnErrors',
	'flagIncludedChunks',
	'innerGraph',
	'mangleExports',
	'mergeDuplicateChunks',
	'moduleIds',
	'noEmitOnErrors',
	'nodeEnv',
	'portableRecords',
	'providedExports',
	'realContentHash',
	'removeAvailableModules',
	'removeEmptyChunks',
	'sideEffects',
	'usedExports',
];

export function translateOptimization(options: Fields, output: Fields, to: Translation): void {
	checkKeys(to, 'optimization.', options, [...READ, ...PASSED]);
	const { esbuild } = to.config;
	if (typeof options.minimize === 'boolean') esbuild.minify = options.minimize;
	if (options.sideEffects === false) esbuild.ignoreAnnotations = true;
	for (const [index, minimizer] of itemsOf(options.minimizer).entries()) {
		if (minimizer !== '...') translatePlugin(minimizer, `optimization.minimizer[${index}]`, to);
		const { terserOptions } = fieldsOf(minimizer instanceof PluginStandIn && minimizer.options);
		const dropsConsole = fieldsOf(fieldsOf(terserOptions).compress).drop_console === true;
		if (dropsConsole && (esbuild.minify ?? process.env.NODE_ENV === 'production'))
			esbuild.drop = ['console'];
	}

	const { cacheGroups, ...common } = fieldsOf(options.splitChunks);
	for (const [key, group] of Object.entries(fieldsOf(cacheGroups))) {
		if (isObject(group)) translateCacheGroup(key, { ...common, ...group }, output, to);
	}
	if (typeof common.name === 'string') translateCacheGroup('', common, output, to);

	const runtime =
		options.runtimeChunk === 'single' ? 'runtime' : textOf(fieldsOf(options.runtimeChunk).name);
	if (runtime) addEmptyScript(runtime, 'runtimeChunk', output, to);
	else if (options.runtimeChunk)
		report(to, {
			what: 'optimization.runtimeChunk',
			severity: 'error',
			place: to.find('runtimeChunk'),
		});
}

function translateCacheGroup(key: string, group: Fields, output: Fields, to: Translation): void {
	const { test, name, type, chunks = 'async' } = group;
	const { settings } = to.config;
	// A lazy chunk is loaded by the script, whatever it is called.
	if (chunks === 'async') return;
	if (String(test) === String(STYLE_GROUP_TEST) && name === styleChunkName && key === 'style') {
		settings.splitStyles = true;
		return;
	}

	const path = key ? `splitChunks.cacheGroups.${key}` : 'splitChunks';
	const isForStyles =
		type === 'css/mini-extract' || (test instanceof RegExp && /ss\)?\$?$/.test(test.source));
	if (isForStyles && name && !group.filename) {
		if (!group.enforce && group.minSize !== 0)
			report(to, {
				what: `optimization.${path}.minSize`,
				severity: 'warning',
				effect:
					'these styles always get a file of their own, which webpack leaves out while they are small',
				remedy: 'Set enforce: true in the group, and see that PHP enqueues its file.',
				place: to.find(key),
			});
		const moduleOf = (resource: string) => ({
			resource,
			type: 'css/mini-extract',
			nameForCondition: () => resource,
			identifier: () => resource,
		});
		settings.styleGroups.push({
			test: (file) =>
				isCallback(test) ? Boolean(test(moduleOf(file), {})) : matchesCondition(test, file),
			name(entry) {
				const chunk = isCallback(name) ? name(moduleOf(''), [{ name: entry }], key) : name;
				return posix.normalize(String(chunk));
			},
		});
	} else if (typeof name === 'string')
		addEmptyScript(name, path, group.filename ? group : output, to);
	else if (name)
		report(to, {
			what: `optimization.${path}`,
			severity: 'error',
			effect: 'PHP would not find its files',
			place: to.find(key),
		});
}

/** Each entry holds all that it needs. PHP still enqueues the shared chunk, so its files must be there. */
function addEmptyScript(
	name: string,
	path: string,
	{ filename = '[name].js' }: Fields,
	to: Translation,
): void {
	const file = chunkFile(filename, name);
	const entries = to.config.entries[to.kind];
	if (!entries.some((entry) => entry.name === name))
		entries.push({ name, imports: [], out: file.replace(/\.js$/, '') });
	report(to, {
		what: `optimization.${path}`,
		severity: 'warning',
		effect: `each entry has its own copy of the modules that it shares, and ${file} holds none of them`,
		remedy: `Remove it, and the PHP that enqueues ${file}.`,
		place: to.find(path.split('.').at(-1) ?? path),
	});
}
