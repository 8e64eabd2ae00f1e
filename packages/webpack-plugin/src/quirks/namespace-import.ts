// webpack and Rspack 1 turn `ns.name` into `import { name }`. A release that lacks the name then
// refuses the whole module, although the code was written to test for it.
import { WpAssetsError } from '@wp-assets/core';
import { unevenExports } from '@wp-assets/core/adapter';
import type { Compilation, Compiler, ExternalModule } from 'webpack';
import { isExternal } from '../chunk-graph/modules';
import type { Session } from '../session';

// A match in a comment or a string costs only a few bytes of output.
const STAR_IMPORT = /\*\s*(?:as\s+[^\s'"]+\s+)?from\s*['"]([^'"]+)['"]/g;

/** Keeps `import * as` of an external. That is not DEWP's output, so only where it can matter. */
export function keepNamespaceImports(compiler: Compiler, session: Session): void {
	// Rspack 2 keeps them by itself, and has no exports to change at this stage.
	const { webpack } = compiler;
	if ('rspackVersion' in webpack && !String(webpack.rspackVersion).startsWith('1.')) return;

	compiler.hooks.thisCompilation.tap('wp-assets', (compilation) => {
		if (!compilation.options.output.module) return;
		compilation.hooks.finishModules.tap('wp-assets', (modules) => {
			const project = session.tryProject();
			if (project instanceof WpAssetsError) return;
			for (const module of modules) {
				if (!isExternal(module) || !session.plugin.externalizedDeps.has(module.userRequest))
					continue;
				const uneven = unevenExports({ type: 'module', id: module.userRequest });
				const matters = (code: string) =>
					Boolean(project.settings.wordpress) || uneven.some((name) => code.includes(name));
				if (wholeImporters(module, compilation).some(matters)) {
					compilation.moduleGraph.getExportsInfo(module).setUsedInUnknownWay(undefined);
				}
			}
		});
	});
}

/** The code of each module that imports all of it. */
function wholeImporters(external: ExternalModule, { moduleGraph }: Compilation): string[] {
	const connections = [...moduleGraph.getIncomingConnections(external)];
	return [...new Set(connections.map(({ originModule }) => originModule))]
		.map((importer) => importer?.originalSource()?.source().toString() ?? '')
		.filter((code) =>
			[...code.matchAll(STAR_IMPORT)].some(([, request]) => request === external.userRequest),
		);
}
