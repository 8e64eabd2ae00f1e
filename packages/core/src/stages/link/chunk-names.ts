import type { Sources } from '../../analysis/sources';
import { join } from '../../base/paths';

/** The name that a `webpackChunkName` comment gives to an `import()` of this request. */
export function chunkNameOf(
	importer: string,
	request: string,
	sources: Sources,
): string | undefined {
	const code = sources.text(importer) ?? '';
	if (!code.includes('webpackChunkName')) return undefined;
	for (const [call = ''] of code.matchAll(/\bimport\s*\((?:\/\*[^]*?\*\/|\/\/.*|[^()])*\)/g)) {
		const [, , name] = /webpackChunkName\s*:\s*(["'`])(.+?)\1/.exec(call) ?? [];
		if (!name || !['"', "'", '`'].some((quote) => call.includes(quote + request + quote))) continue;
		const stem = request.replace(/\.\w+$|^[./]+/g, '').replace(/\W+/g, '-');
		const path = join(name.replace(/\[(?:request|index)\]/g, stem));
		// It becomes a path, which must stay in the output folder.
		return path.replace(/^(?:\.\.\/|\/)+/, '').replace(/[^\p{L}\p{N}_@~./-]/gu, '-');
	}
	return undefined;
}
