// Rollup's CSS plugins tend to gather all styles in one file. So a lazy chunk's stylesheet takes a
// build of its own, as an entry's does.
import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import type { ChunkGraph } from '@wp-assets/core';
import { isStylePath, reach, SPLIT_STYLE, toPosix } from '@wp-assets/core/adapter';
import type { Parent } from '../build';
import type { Bundle } from '../chunk-graph/bundle';

/** Gives each lazy chunk that imports CSS, and has no stylesheet yet, its own. To be called before linking. */
export async function addLazyStyles(
	{ chunks }: ChunkGraph,
	bundle: Bundle,
	{ buildStylesheet, splits }: Parent,
	root: string,
): Promise<void> {
	const lazy = reach(
		chunks.flatMap(({ lazyImports }) => lazyImports),
		({ imports }) => imports,
	);
	// A query asks for a stylesheet's text or URL.
	const isWanted = (id: string) =>
		isStylePath(id) && !id.includes('?') && !(splits.size > 0 && SPLIT_STYLE.test(id));
	for (const chunk of lazy) {
		const sources = chunk.modules.filter(isWanted).map(toPosix);
		if (sources.length === 0 || chunk.styles.length > 0) continue;
		const key = sources.map((file) => toPosix(relative(root, file))).join();
		const hash = createHash('sha256').update(key).digest('hex').slice(0, 8);
		const { styles, files } = await buildStylesheet(`${chunk.name}-${hash}`, sources);
		chunk.styles = styles;
		bundle.add(files);
	}
}
