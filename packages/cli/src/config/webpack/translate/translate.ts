// One webpack config becomes one `BuildConfig`.
import { join, resolve } from 'node:path';
import { show } from '@wp-assets/core/internal';
import { type BuildConfig, defaultConfig } from '../../build-config';
import { getProjectSourcePath } from '../stand-ins/wp-scripts-utils';
import { type Fields, fieldsOf, textOf, textsOf } from '../values';
import { checkKeys, report, type Translation } from './context';
import { translateEntry } from './entry';
import { translateExternals } from './externals';
import { translateModule } from './loaders';
import { translateOptimization } from './optimization';
import { checkFileName, translateOutput } from './output';
import { translatePlugins } from './plugins';
import { translateResolve } from './resolve';

const READ = [
	'context',
	'devtool',
	'entry',
	'experiments',
	'externals',
	'externalsType',
	'module',
	'optimization',
	'output',
	'plugins',
	'resolve',
	'target',
];

/** How webpack serves, watches, caches and reports. The command's own mode stands for `mode`. */
const PASSED = [
	'bail',
	'cache',
	'dependencies',
	'devServer',
	'ignoreWarnings',
	'infrastructureLogging',
	'mode',
	'name',
	'parallelism',
	'performance',
	'profile',
	'recordsPath',
	'resolveLoader',
	'snapshot',
	'stats',
	'watch',
	'watchOptions',
];

export async function translate(
	webpack: Fields,
	project: Pick<Translation, 'root' | 'findings' | 'find' | 'placeOf'>,
): Promise<BuildConfig> {
	const { root } = project;
	const output = fieldsOf(webpack.output);
	const isModule = output.module ?? fieldsOf(webpack.experiments).outputModule;
	const config = defaultConfig(resolve(root, getProjectSourcePath()), join(root, 'build'));
	const context = resolve(root, textOf(webpack.context) ?? '');
	const to: Translation = { ...project, context, config, kind: isModule ? 'module' : 'script' };

	// webpack does none of this unasked. A config without entries only adds to the command's defaults.
	const hasEntries = webpack.entry !== undefined;
	if (hasEntries) {
		Object.assign(config, { hasBlocks: false, keepsEmptyScripts: true });
		Object.assign(config.settings, { rtl: false, splitStyles: false });
	}

	checkKeys(to, '', webpack, [...READ, ...PASSED]);
	checkKeys(to, 'experiments.', webpack.experiments, [
		'outputModule',
		'topLevelAwait',
		'backCompat',
		'cacheUnaffected',
	]);
	checkTarget(webpack.target, to);
	if (webpack.devtool !== undefined) config.esbuild.sourcemap = sourceMapOf(webpack.devtool);
	translateOutput(hasEntries ? output : { path: config.outputDir, ...output }, to);
	translateResolve(fieldsOf(webpack.resolve), to);
	if (hasEntries) await translateEntry(webpack.entry, output, to);
	translateExternals(webpack, to);
	translatePlugins(webpack.plugins, hasEntries, to);
	translateModule(fieldsOf(webpack.module), output, to);
	translateOptimization(fieldsOf(webpack.optimization), output, to);

	const { styleFile } = config;
	for (const { name } of styleFile ? config.entries[to.kind] : [])
		checkFileName(styleFile?.(name) ?? '', '.css', "MiniCssExtractPlugin's filename", to);
	return config;
}

function checkTarget(target: unknown, to: Translation): void {
	for (const name of textsOf(target).filter((item) =>
		/node|electron|nwjs/.test(item.split(':')[0] ?? ''),
	))
		report(to, { what: `the target ${show(name)}`, severity: 'error', place: to.find('target') });
}

function sourceMapOf(devtool: unknown): boolean | 'inline' | 'external' {
	if (typeof devtool !== 'string' || !devtool.includes('source-map')) return false;
	return /inline|eval/.test(devtool) ? 'inline' : devtool.includes('hidden') ? 'external' : true;
}
