import { type FoundAsset, readAssetFiles } from '../analysis/asset-files';
import type { Finding } from '../base/finding';
import { join, relative } from '../base/paths';
import type { Chunk, ChunkGraph, ExternalUse } from '../model/chunk-graph';
import type { Report } from '../model/report';
import { WORDPRESS_SCOPE } from '../releases/packages';
import { check } from './check/check';
import { createCheckContext } from './check/check-context';
import { createReport } from './check/report';
import type { Context } from './context';
import { summarize } from './summarize/summarize';

/**
 * Checks a folder that any tool has built. Its asset files tell the handles and not the imported
 * names, so exports go unchecked. There is a report for classic scripts and one for modules.
 */
export function checkFolder(
	folder: string,
	given: Context,
): { findings: Finding[]; reports: Report[] } {
	const findings: Finding[] = [];
	const assets = readAssetFiles(folder, given.host, findings);
	if (assets.length === 0 && findings.length === 0) {
		findings.push({
			code: 'no-asset-files',
			severity: 'error',
			message: 'This folder has no asset files, so there is nothing to check.',
			remedies: ['Build first, and name the folder that holds the *.asset.php files.'],
			file: relative(given.host.root, folder) || '.',
		});
	}

	const context: Context = {
		...given,
		// The asset files have all that options once added.
		settings: { ...given.settings, extraDependencies: [], injectPolyfill: false },
		// They stand in as the importers, and are not JavaScript.
		sources: {
			...given.sources,
			text: () => undefined,
			imports: () => undefined,
			likelyNames: () => [],
		},
	};
	const own = new Set(assets.flatMap(({ handle }) => handle ?? []));
	const reports = (['script', 'module'] as const).flatMap((kind) => {
		const entries = assets
			.filter((asset) => asset.kind === kind)
			.map((asset) => ({
				name: asset.name,
				sources: [asset.file],
				chunk: chunkOf(asset, folder, context),
			}));
		if (entries.length === 0) return [];
		const graph: ChunkGraph = {
			kind,
			entries,
			chunks: entries.map(({ chunk }) => chunk),
			importsOf: () => [],
		};
		const target = { outputDir: folder };
		const { built } = summarize(graph, target, context);
		const checking = createCheckContext({ graph, built, target, own }, context);
		return createReport(checking, check(checking), 'imports');
	});
	return { findings: [...findings, ...reports.flatMap((report) => report.findings)], reports };
}

function chunkOf(
	{ file: importer, name, handles, modules }: FoundAsset,
	folder: string,
	{ host }: Context,
): Chunk {
	const externals: ExternalUse[] = [
		...handles.map((handle): ExternalUse => ({
			// Tools turn any `@wordpress/x` into `wp-x`, whether or not WordPress has it.
			request: handle.replace(/^wp-/, WORDPRESS_SCOPE),
			resolution: { type: 'global', global: [], handle },
			importer,
			lazy: false,
		})),
		...modules.map(({ id, import: how }): ExternalUse => ({
			request: id,
			resolution: { type: 'module', id },
			importer,
			lazy: how === 'dynamic',
		})),
	];
	const paths = ['.js', '.mjs', '.cjs'].map((extension) => name + extension);
	const path = paths.find((script) => host.exists(join(folder, script))) ?? `${name}.js`;
	return {
		name,
		script: { path, content: '' },
		styles: [],
		imports: [],
		lazyImports: [],
		externals,
		modules: [],
	};
}
