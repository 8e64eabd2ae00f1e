// `require('webpack')` is Rspack, with the few classes that configs use in ways of webpack's own.
import {
	type BannerPluginArgument,
	Compilation,
	type Compiler,
	CssExtractRspackPlugin,
	type DefinePluginOptions,
	rspack,
} from '@rspack/core';

/** Configs change `definitions` on the plugin of wp-scripts. */
export class DefinePlugin {
	definitions: DefinePluginOptions;

	constructor(definitions: DefinePluginOptions) {
		this.definitions = definitions;
	}

	/** Rspack takes only fixed values, so the function is asked once. */
	static runtimeValue(compute: (context: object) => unknown): unknown {
		return compute({});
	}

	apply(compiler: Compiler): void {
		new rspack.DefinePlugin(this.definitions).apply(compiler);
	}
}

/** It adds its text after the minifier, which would take it for any other comment. */
class BannerPlugin {
	options: Exclude<BannerPluginArgument, string | Function>;

	constructor(given: BannerPluginArgument) {
		this.options = typeof given === 'object' ? given : { banner: given };
	}

	apply(compiler: Compiler): void {
		const stage = Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 1;
		new rspack.BannerPlugin({ stage, ...this.options }).apply(compiler);
	}
}

/** For a plugin that changes no output, or only how small it is. */
function idle(name: string): object {
	const plugin = class {
		apply(): void {}
	};
	return Object.defineProperty(plugin, 'name', { value: name });
}

const idlePlugins = (names: string[]) => Object.fromEntries(names.map((one) => [one, idle(one)]));

export const webpack: Record<string, unknown> = Object.assign(
	(...args: Parameters<typeof rspack>) => rspack(...args),
	rspack,
	{
		DefinePlugin,
		BannerPlugin,
		// The command shows its own progress, and has its own watcher and hot reloading.
		...idlePlugins(['ProgressPlugin', 'HotModuleReplacementPlugin', 'WatchIgnorePlugin']),
		optimize: {
			...rspack.optimize,
			...idlePlugins([
				'ModuleConcatenationPlugin',
				'AggressiveMergingPlugin',
				'MinChunkSizePlugin',
			]),
		},
	},
) as never;

export class MiniCssExtractPlugin extends CssExtractRspackPlugin {}
Object.assign(MiniCssExtractPlugin, { default: MiniCssExtractPlugin });
