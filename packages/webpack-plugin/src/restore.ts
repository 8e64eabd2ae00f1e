// The option `restoreGettext`: gives back the calls and comments that a minifier takes from make-pot.
import { type Finding, type Kind, type Project, WpAssetsError } from '@wp-assets/core';
import { isScriptPath } from '@wp-assets/core/adapter';
import type { Chunk, Compilation, Compiler } from 'webpack';
import { isExternal, nameOf, partsOf } from './chunk-graph/modules';
import { report } from './findings';
import { NAME, type Session } from './session';

const EVAL_HIDES_STRINGS: Finding = {
	code: 'hidden-strings',
	severity: 'warning',
	message:
		'An eval devtool turns each module into a string, so make-pot finds no text to translate.',
	remedies: ['Set devtool to "source-map" or false in production.'],
};

export function restoreGettext(compiler: Compiler, session: Session): void {
	// After the minifier, and before source maps are taken out of the scripts.
	const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 2;
	compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
		compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
			const project = session.tryProject();
			if (project instanceof WpAssetsError || compilation.errors.length > 0) return;
			const {
				register,
				translations,
				restoreGettext: isOn = register || translations,
			} = project.settings;
			if (!isOn) return;
			const { devtool, mode } = compilation.options;
			if (!JSON.stringify(devtool ?? '').includes('eval')) {
				for (const chunk of compilation.chunks)
					restoreChunk(chunk, compilation, project, session.kindOf(project));
			} else if (mode === 'production') report(compilation, [EVAL_HIDES_STRINGS]);
		});
	});
}

function restoreChunk(chunk: Chunk, compilation: Compilation, project: Project, kind: Kind): void {
	const { chunkGraph, compiler, options } = compilation;
	const asset = [...chunk.files]
		.filter(isScriptPath)
		.map((file) => compilation.getAsset(file))
		.find((one) => !one?.info.hotModuleReplacement);
	if (!asset) return;
	const modulesOf = (one: Chunk) =>
		[...chunkGraph.getChunkModulesIterable(one)]
			.flatMap(partsOf)
			.filter((module) => !isExternal(module) && module.type.startsWith('javascript'))
			.map(nameOf);
	const lazy = chunk.canBeInitial() ? [...chunk.getAllAsyncChunks()] : [];
	const about = { kind, modules: modulesOf(chunk), lazyModules: lazy.flatMap(modulesOf) };

	const code = asset.source.source().toString();
	const restored = project.restore({ code }, about);
	if (!restored) return;
	// Most scripts need no change, which spares making their maps here.
	const map = options.devtool ? asset.source.map() : null;
	const mappings = map && project.restore({ code, mappings: map.mappings }, about)?.mappings;
	const { RawSource, SourceMapSource } = compiler.webpack.sources;
	const source = mappings
		? new SourceMapSource(restored.code, asset.name, { ...map, mappings })
		: new RawSource(restored.code);
	compilation.updateAsset(asset.name, source);
}
