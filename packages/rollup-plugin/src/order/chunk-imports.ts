import { posix } from 'node:path';
import { escapeRegExp } from '@wp-assets/core/adapter';
import type { Plugin, PluginContext, RenderedChunk } from 'rollup';
import { planOf } from '../output';
import type MagicString from 'magic-string';

/** Starts a chunk with imports of the chunks that the plan lists for the module that it is run for. */
export const importingInOrder: Plugin = {
	name: 'wp-assets:order',
	renderChunk: {
		order: 'pre',
		handler(code, chunk, output, { chunks }) {
			const { importOrder: imports } = planOf(output);
			if (!imports) return null;
			const fileOf = filesOf(chunks);
			const needless = chunk.imports.filter((file) => hasRun(this, chunks[file], chunk));
			const heads = [chunk.facadeModuleId ?? '', ...chunk.moduleIds.toReversed()];
			const ids = heads.flatMap((id) => imports.get(id) ?? []);
			const wanted = [...new Set(ids.flatMap((id) => fileOf.get(id) ?? []))].filter(
				(file) => file !== chunk.fileName && !needless.includes(file),
			);
			const present = chunk.imports.filter((file) => file in chunks && !needless.includes(file));
			const added = wanted.every((file, at) => file === present[at]) ? [] : wanted;
			if (added.length + needless.length === 0) return null;

			const Text: typeof MagicString = require('magic-string');
			const text = new Text(code);
			for (const file of needless) {
				text.replace(new RegExp(`import ?['"]${escapeRegExp(requestFor(file, chunk))}['"];`), '');
			}
			text.prepend(
				added.map((file) => `import ${JSON.stringify(requestFor(file, chunk))};\n`).join(''),
			);
			chunk.imports = [...new Set([...added, ...chunk.imports])].filter(
				(file) => !needless.includes(file),
			);
			return {
				code: text.toString(),
				map: output.sourcemap ? text.generateMap({ hires: 'boundary' }) : null,
			};
		},
	},
};

const FILES = new WeakMap<object, Map<string, string>>();

/** The file of each module. */
function filesOf(chunks: Record<string, RenderedChunk>): Map<string, string> {
	const files =
		FILES.get(chunks) ??
		new Map(
			Object.values(chunks).flatMap(({ moduleIds, fileName }) =>
				moduleIds.map((id) => [id, fileName]),
			),
		);
	FILES.set(chunks, files);
	return files;
}

/**
 * Whether a lazy chunk imports its entry's file only for the effects of modules in it. Those have run,
 * and would run again, since WordPress loaded the entry with `?ver=` in its address.
 */
function hasRun(
	context: PluginContext,
	imported: RenderedChunk | undefined,
	chunk: RenderedChunk,
): boolean {
	if (!imported?.isEntry || chunk.isEntry || chunk.importedBindings[imported.fileName]?.length)
		return false;
	const entry = context.getModuleInfo(imported.facadeModuleId ?? '');
	return entry?.importers.length === 0 && entry.dynamicImporters.length === 0;
}

function requestFor(file: string, { fileName }: RenderedChunk): string {
	const path = posix.relative(posix.dirname(fileName), file);
	return path.startsWith('../') ? path : `./${path}`;
}
