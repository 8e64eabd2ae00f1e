// The two forms in which npm gets a package's scripts. Rspack makes ES modules, and SWC turns those
// into CommonJS, since Rspack's own CommonJS has no live bindings and hides `export *` from Node.
import { compileFunction } from 'node:vm';
import {
	type Asset,
	Compilation,
	DefinePlugin,
	experiments,
	type RspackOptions,
	type RspackPluginInstance,
	sources,
} from '@rspack/core';
import { messageOf } from '@wp-assets/core/internal';
import type { LayoutPackage } from '@wp-assets/core/internal/wp-build';
import { toError } from '../rspack/findings';
import { assetsPlugin } from './assets';

export type Format = LayoutPackage['formats'][number];

export const OUTPUTS = {
	cjs: { folder: 'build', ending: '.cjs' },
	esm: { folder: 'build-module', ending: '.mjs' },
};

/** How Rspack ends the file of a source that is CommonJS itself. It leaves out the exports. */
const RUNS_COMMONJS = /^__webpack_require__\(".*"\);\s*(?!.)/m;
/** A native `import()` would take all of a CommonJS file for its default export. */
const LAZY_TWIN = /\bimport\(("\.\.?\/[^"]*\.cjs")\)/g;
const LAZY_REQUIRE =
	'Promise.resolve().then(() => require($1)).then((all) => all.__esModule ? all : { ...all, default: all })';

/** Leaves all that depends on where a file runs as it is written. */
export function formatConfig(format: Format): RspackOptions {
	const javascript = {
		importMeta: format === 'cjs',
		url: false,
		worker: false,
		requireAsExpression: false,
		requireResolve: false,
	};
	return {
		devtool: 'source-map',
		node: false,
		amd: false,
		output: { filename: `[name]${OUTPUTS[format].ending}`, publicPath: '' },
		optimization: { nodeEnv: false },
		module: { parser: { javascript } },
	};
}

export function formatPlugins(format: Format): RspackPluginInstance[] {
	const converter = assetsPlugin(Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE, (compilation) => {
		const all = compilation.getAssets().filter(({ name }) => /\.[cm]js$/.test(name));
		return Promise.all(all.map((asset) => convert(asset, format, compilation)));
	});
	// What only the ES build has is empty in the other, as its authors know.
	const defines = format === 'cjs' ? [new DefinePlugin({ 'import.meta.url': 'undefined' })] : [];
	return [...defines, converter];
}

async function convert(
	{ name, source }: Asset,
	format: Format,
	compilation: Compilation,
): Promise<void> {
	const text = source.source().toString();
	const end = RUNS_COMMONJS.exec(text);
	const module = new sources.ReplaceSource(source);
	if (end && end.index + end[0].length === text.length)
		module.insert(end.index, format === 'esm' ? 'export default ' : 'module.exports = ');
	if (format === 'esm') return compilation.updateAsset(name, module);

	const input = module.map();
	const { code, map } = await experiments.swc.transform(module.source().toString(), {
		swcrc: false,
		isModule: true,
		sourceMaps: Boolean(input),
		...(input && { inputSourceMap: JSON.stringify(input) }),
		jsc: { target: 'esnext' },
		module: {
			type: 'commonjs',
			ignoreDynamic: true,
			exportInteropAnnotation: true,
			strictMode: !end,
		},
	});
	const script = code.replace(LAZY_TWIN, LAZY_REQUIRE);
	try {
		compileFunction(script);
	} catch (error) {
		compilation.errors.push(toError([notCommonJs(name, error)]));
	}
	const { SourceMapSource, RawSource } = sources;
	compilation.updateAsset(
		name,
		map ? new SourceMapSource(script, name, map) : new RawSource(script),
	);
}

function notCommonJs(name: string, error: unknown) {
	return {
		code: 'rspack',
		severity: 'error' as const,
		message: `${name} would not run as CommonJS: ${messageOf(error)}`,
		remedies: ['If only an ES module can do this, take "main" out of the package\'s package.json.'],
	};
}
