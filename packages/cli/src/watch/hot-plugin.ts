// What a classic script needs under --hot. Rspack's own plugin for this puts the hash of the whole build
// into every entry, so one edit would rewrite them all. Here a page loads just the changed script again,
// and the client takes the new modules from it.
import type { Compiler, RspackOptions, RuleSetRule } from '@rspack/core';

/** A page may have no client, and a worker never has one. */
const CLIENT = '(typeof wpAssetsHot === "object" ? wpAssetsHot : {})';

/** Marks components and hooks for React. As a pass of its own, it follows whichever loader the project has. */
const REFRESH_RULE: RuleSetRule = {
	test: /\.[cm]?[jt]sx?$/,
	exclude: /[\\/]node_modules[\\/]/,
	dependency: { not: 'url' },
	resourceQuery: { not: /./ },
	enforce: 'post',
	loader: 'builtin:swc-loader',
	options: {
		isModule: 'unknown',
		jsc: {
			target: 'esnext',
			parser: { syntax: 'ecmascript', jsx: true, importAttributes: true },
			experimental: { keepImportAttributes: true },
			transform: { react: { development: true, refresh: true } },
		},
	},
};

/** `key` stands for the output folder. */
export function withHotRuntime(options: RspackOptions, key: string): RspackOptions {
	return {
		...options,
		module: { ...options.module, rules: [...(options.module?.rules ?? []), REFRESH_RULE] },
		// Each module keeps its name and its own function from one build to the next.
		optimization: { ...options.optimization, moduleIds: 'named', concatenateModules: false },
		plugins: [...(options.plugins ?? []), { apply: (compiler: Compiler) => apply(compiler, key) }],
	};
}

function apply(compiler: Compiler, key: string): void {
	const { DefinePlugin, RuntimeGlobals, RuntimeModule } = compiler.rspack;
	new DefinePlugin({
		$RefreshReg$: `(${CLIENT}.register || function () {})`,
		$RefreshSig$: `(${CLIENT}.createSignature || function () { return function (type) { return type; }; })`,
	}).apply(compiler);

	class Join extends RuntimeModule {
		override generate(): string {
			const { chunkLoadingGlobal, enabledLibraryTypes = [] } = compiler.options.output;
			const about = JSON.stringify({
				key,
				chunkLoadingGlobal,
				isLibrary: enabledLibraryTypes.length > 0,
			});
			return `(${CLIENT}.joinRuntime || function () {})(__webpack_require__, ${about});`;
		}
	}
	compiler.hooks.thisCompilation.tap('wp-assets', (compilation) => {
		compilation.hooks.additionalTreeRuntimeRequirements.tap('wp-assets', (chunk, needs) => {
			const { interceptModuleExecution, moduleCache, moduleFactories } = RuntimeGlobals;
			for (const one of [interceptModuleExecution, moduleCache, moduleFactories]) needs.add(one);
			// The first stage comes before the runtime starts the entries of chunks that are there already.
			compilation.addRuntimeModule(chunk, new Join('wp-assets-hot', RuntimeModule.STAGE_NORMAL));
		});
	});
}
