// What a built file is made of, as its source map tells.
import type { Host } from '../../base/host';
import { isInstalled } from '../../base/installed';
import { dirname, join, withoutQuery } from '../../base/paths';
import type { OutputPart } from '../../model/chunk-graph';
import { takeMap } from '../link/source-maps';

/** Gives `undefined` if the file at this absolute path has no map that can be read. */
export function partsByMap(path: string, text: string, host: Host): OutputPart[] | undefined {
	const codec: typeof import('@jridgewell/sourcemap-codec') = require('@jridgewell/sourcemap-codec');
	try {
		const { code, map } = takeMap(text, host.readText(`${path}.map`));
		if (!map) return undefined;
		const lines = code.split('\n');
		const sizes = map.sources.map(() => 0);
		codec.decode(map.mappings).forEach((segments, line) => {
			for (const [at, [column, source]] of segments.entries()) {
				const stretch = lines[line]?.slice(column, segments[at + 1]?.[0]) ?? '';
				if (source !== undefined) sizes[source] = (sizes[source] ?? 0) + host.byteLength(stretch);
			}
		});
		return map.sources.map((source, index) => {
			// webpack names a source from the project's folder, after a scheme and the project's name.
			const [, inProject] = /^webpack:\/\/(?:@[^/]+\/)?[^/]*\/(.*)/.exec(source) ?? [];
			const from = inProject === undefined ? join(dirname(path), map.sourceRoot ?? '') : host.root;
			const module = join(from, withoutQuery(inProject ?? source));
			const isFile = isInstalled(module) || host.exists(module);
			return { ...(isFile && { module }), bytes: sizes[index] };
		});
	} catch {
		return undefined;
	}
}
