// Changes to the code that Rspack puts around the modules of an entry.
import type { Chunk, Compilation, Compiler, RspackPluginInstance } from '@rspack/core';

type Edit = (code: string, chunk: Chunk, compilation: Compilation) => string;

/** Rspack throws where a script has no URL, as when a caching plugin puts it into the page. */
const OWN_URL =
	'(typeof document !== "undefined" && (document.currentScript || 0).src || location.href).replace(/[?#].*/, "").replace(/[^/]*$/, "")';

/** By the name of the runtime module. They come before the adapter's own. */
const EDITS: Record<string, Edit> = {
	auto_public_path(code, _, { outputOptions }) {
		const [, wayUp = '""'] = /\+ *("[./]*"|'[./]*');?\s*$/.exec(code) ?? [];
		return outputOptions.module ? code : `__webpack_require__.p = ${OWN_URL} + ${wayUp};`;
	},
	base_uri: withoutDocument,
	// An entry waits for the chunks that were split from it, also where those hold only stylesheets.
	jsonp_chunk_loading(code, chunk, compilation) {
		if (!isAlone(chunk, compilation)) return withoutDocument(code);
		return withoutDocument(/^__webpack_require__\.b = .*/m.exec(code)?.[0] ?? '');
	},
	on_chunk_loaded: (code, chunk, compilation) =>
		isAlone(chunk, compilation)
			? '__webpack_require__.O = function (result, _, start) { return start ? start() : result; };'
			: code,
};

/** `compat` keeps webpack's `build/card/../` in URLs, since saved posts hold those. */
export function runtimePlugin(compat: boolean): RspackPluginInstance {
	const plainUrl: Edit = (code) =>
		`${code}\n__webpack_require__.p = new URL(__webpack_require__.p).href;`;
	const apply = ({ hooks }: Compiler) =>
		hooks.thisCompilation.tap('wp-assets', (compilation) => {
			const tap = (stage: number, edits: Record<string, Edit>) =>
				compilation.hooks.runtimeModule.tap(
					{ name: 'wp-assets', stage },
					({ name, source }, chunk) => {
						const code = source && edits[name]?.(source.source.toString(), chunk, compilation);
						if (source && code !== undefined) source.source = Buffer.from(code);
					},
				);
			tap(-1, EDITS);
			if (!compat) tap(1, { auto_public_path: plainUrl });
		});
	return { apply };
}

/** An entry may be started as a worker, which has no document. */
function withoutDocument(code: string): string {
	return code.replace(
		'= document.baseURI',
		'= typeof document !== "undefined" && document.baseURI',
	);
}

/** Whether no other script ever joins the runtime in this chunk. */
function isAlone(chunk: Chunk, { chunkGraph }: Compilation): boolean {
	const [group, ...others] = chunk.groupsIterable;
	const hasCode = (other: Chunk) =>
		other !== chunk &&
		chunkGraph.getChunkModules(other).some(({ type }) => !type.startsWith('css'));
	const hasNoChildren = others.length === 0 && group?.childrenIterable.length === 0;
	return hasNoChildren && !group.chunks.some(hasCode);
}
