// `require('webpack')`: a stand-in for each of its plugins, under whatever name a config asks for.
import { memoize } from '@wp-assets/core/internal';
import { pluginClass, type Role } from './plugin';

const PASSED =
	/^(?:Progress|HotModuleReplacement|NoEmitOnErrors|WatchIgnore|(?:Eval)?SourceMapDevTool|LimitChunkCount|MinChunkSize|AggressiveMerging|ModuleConcatenation|Profiling|\w+Ids)Plugin$/;

const ROLES = new Map<string, Role>([
	['DefinePlugin', 'define'],
	['EnvironmentPlugin', 'environment'],
	['ProvidePlugin', 'provide'],
	['BannerPlugin', 'banner'],
	['NormalModuleReplacementPlugin', 'output'],
	['ModuleFederationPlugin', 'output'],
	['DllPlugin', 'output'],
	['DllReferencePlugin', 'output'],
	['ExternalsPlugin', 'output'],
]);

export const webpackPlugin = memoize((name: string) =>
	pluginClass(
		name,
		ROLES.get(name) ?? (PASSED.test(name) ? 'passed' : 'unknown'),
		`webpack.${name}`,
	),
);

const NAMESPACES = new Set(['container', 'debug', 'ids', 'optimize', 'sources', 'util', 'web']);

export const webpack: object = new Proxy(
	{ version: '5.0.0' },
	{
		get(target, key) {
			if (typeof key !== 'string' || key in target) return Reflect.get(target, key);
			if (NAMESPACES.has(key)) return webpack;
			return /^[A-Z]/.test(key) ? webpackPlugin(key) : undefined;
		},
	},
);
