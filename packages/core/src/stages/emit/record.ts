import { withoutScriptExtension } from '../../base/file-types';
import type { BuildRecord, Built, BuiltScript } from '../../model/build-record';
import type { Chunk, Target } from '../../model/chunk-graph';
import type { Context } from '../context';
import { assetPath, createAsset } from './asset';
import { projectFilePaths } from './project-files';

/** Decides what each script's asset file says and where it goes. `chunkOf` leads back from a script. */
export function createRecord(
	built: Built,
	chunkOf: Map<BuiltScript, Chunk>,
	target: Target,
	context: Context,
): BuildRecord {
	const { settings, features } = context;
	const named = new Set(features.flatMap((feature) => feature.namedScripts?.(built, target) ?? []));
	const record: BuildRecord = {
		...built,
		// A pattern may be the text of a function, whose line ends differ between machines.
		variant: target.variant?.replace(/\s+/g, ' '),
		assets: {},
		assetPaths: {},
		projectFiles: projectFilePaths(settings),
		features: {},
	};
	// With `register`, the handles are those of build.php.
	const prefix = settings.register ? undefined : target.assetHandlePrefix;

	for (const script of built.scripts) {
		const { file, version } = script;
		const byPath = prefix === undefined ? undefined : `${prefix}-${withoutScriptExtension(file)}`;
		const handle = named.has(script) ? script.handle : byPath;
		record.assets[file] = createAsset(script, built.kind, handle, context);
		if (settings.combineAssets) continue;
		const chunk = chunkOf.get(script);
		const custom = settings.outputFilename && chunk && target.assetPath?.(chunk, version);
		record.assetPaths[file] = custom || assetPath(script, chunk?.name, settings);
	}
	return features.reduce(
		(kept, feature) => feature.record?.(kept, target, context) ?? kept,
		record,
	);
}
