// Changes to the code that Rspack puts around the modules of an entry.
import type { Chunk, Compilation, Compiler, RspackPluginInstance } from '@rspack/core';

/** `compat` keeps webpack's `build/card/../` in URLs, since saved posts hold those. */
export function runtimePlugin(compat: boolean): RspackPluginInstance {
	const apply = ({ hooks }: Compiler) =>
		hooks.thisCompilation.tap('wp-assets', (compilation) => {
			compilation.hooks.runtimeModule.tap('wp-assets', (module, chunk) => {
				const { name, source } = module;
				if (
					!source ||
					!/^(?:auto_public_path|jsonp_chunk_loading|on_chunk_loaded|base_uri)$/.test(name)
				)
					return;
				const code = edit(name, source.source.toString(), compat, () =>
					needsNoChunk(chunk, compilation),
				);
				source.source = Buffer.from(code);
			});
		});
	return { apply };
}

function edit(name: string, code: string, compat: boolean, isAlone: () => boolean): string {
	if (name === 'auto_public_path')
		return compat ? code : `${code}\n__webpack_require__.p = new URL(__webpack_require__.p).href;`;
	// An entry may be started as a worker, which has no document.
	const portable = code.replace(
		'= document.baseURI',
		'= typeof document !== "undefined" && document.baseURI',
	);
	if (name === 'base_uri' || !isAlone()) return portable;
	// An entry waits for the chunks that were split from it, also where those hold only stylesheets.
	if (name === 'on_chunk_loaded')
		return '__webpack_require__.O = function (result, _, start) { return start ? start() : result; };';
	return /^__webpack_require__\.b = .*/m.exec(portable)?.[0] ?? '';
}

/** Whether no other script ever joins the runtime in this chunk. */
function needsNoChunk(chunk: Chunk, { chunkGraph }: Compilation): boolean {
	const groups = [...chunk.groupsIterable];
	const [group] = groups;
	const hasCode = (other: Chunk) =>
		other !== chunk &&
		chunkGraph.getChunkModules(other).some(({ type }) => !type.startsWith('css'));
	return groups.length === 1 && group?.childrenIterable.length === 0 && !group.chunks.some(hasCode);
}
