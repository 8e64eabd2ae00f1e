// webpack and Rspack 1 turn `ns.name` into `import { name }`. A release that lacks the name then
// refuses the whole module, although the code was written to test for it.
import type { Compilation, Compiler, ExternalModule } from 'webpack';
import { isExternal } from '../graph/modules';

// A match in a comment or a string costs only a few bytes of output.
const STAR_IMPORT = /\*\s*(?:as\s+[^\s'"]+\s+)?from\s*['"]([^'"]+)['"]/g;

/** Keeps `import * as` of the `requests` that are left out of a module. */
export function keepNamespaceImports(compiler: Compiler, requests: () => Set<string>): void {
	// Rspack 2 keeps them by itself, and has no exports to change at this stage.
	const { webpack } = compiler;
	if ('rspackVersion' in webpack && !String(webpack.rspackVersion).startsWith('1.')) return;

	compiler.hooks.thisCompilation.tap('wp-assets', (compilation) => {
		if (!compilation.options.output.module) return;
		compilation.hooks.finishModules.tap('wp-assets', (modules) => {
			for (const module of modules) {
				if (!isExternal(module) || !requests().has(module.userRequest)) continue;
				if (isImportedWhole(module, compilation)) {
					compilation.moduleGraph.getExportsInfo(module).setUsedInUnknownWay(undefined);
				}
			}
		});
	});
}

function isImportedWhole(external: ExternalModule, { moduleGraph }: Compilation): boolean {
	const connections = [...moduleGraph.getIncomingConnections(external)];
	return [...new Set(connections.map(({ originModule }) => originModule))].some((importer) => {
		const code = importer?.originalSource()?.source().toString() ?? '';
		return [...code.matchAll(STAR_IMPORT)].some(([, request]) => request === external.userRequest);
	});
}
