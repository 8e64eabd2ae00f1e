import { fail, type Finding, show } from '../../base/finding';
import { withoutQuery, withoutScriptExtension } from '../../base/paths';
import { serialize } from '../../base/serialize';
import { isRecord, isText } from '../../base/shapes';
import { callUserCode } from '../../base/user-code';
import { blockFiles } from '../../features/blocks/emit';
import { sharedScripts } from '../../features/blocks/shared';
import { isRegistered, registerFiles } from '../../features/register/register';
import { inLayoutShape } from '../../features/wp-build/asset';
import type { Built, BuiltScript } from '../../model/build-record';
import type { Chunk, OutputFile, Target } from '../../model/chunk-graph';
import type { Context } from '../context';
import { assetPath, createAsset } from './asset';
import type { Contribution } from './collector';
import { projectFiles } from './project-files';

/** Decides what each script's asset file says and where it goes. */
export function contribute(
	built: Built,
	chunkOf: Map<BuiltScript, Chunk>,
	target: Target,
	context: Context,
): Contribution {
	const { settings, header } = context;
	const assets: Contribution['assets'] = new Map();
	const assetPaths: Contribution['assetPaths'] = new Map();
	const blocks = context.blocks(target.outputDir);
	const shared = sharedScripts(built, blocks);
	for (const script of built.scripts) {
		const handle = shared.has(script) ? script.handle : assetHandle(script, built, target, context);
		assets.set(script.file, createAsset(script, built.kind, handle, context));
		if (settings.combineAssets || settings.share?.isDebug) continue;
		const chunk = chunkOf.get(script);
		const custom = settings.outputFilename && chunk && target.assetPath?.(chunk, script.version);
		assetPaths.set(script.file, custom || assetPath(script, chunk?.name, settings));
	}
	const owner = target.owner && new WeakRef(target.owner);
	return { ...built, assets, assetPaths, settings, header, blocks, variant: target.variant, owner };
}

/** With a `handle`, WordPress registers a script once however many blocks name it. */
function assetHandle(script: BuiltScript, { kind }: Built, target: Target, { settings }: Context) {
	// An entry goes without: WordPress skips `defer` and translations for a handle that it knows.
	if (settings.register) {
		return kind === 'script' && script.entry === undefined ? script.handle : undefined;
	}
	const prefix = target.assetHandlePrefix;
	return prefix === undefined ? undefined : `${prefix}-${withoutScriptExtension(script.file)}`;
}

/** The files of one build: its asset files, and the project-wide ones over all `builds`. */
export function emit(
	build: Contribution & { leavesBlocks?: boolean },
	builds: Contribution[],
	target: Target,
	context: Context,
): OutputFile[] {
	const { settings, hooks } = context;
	// Of two scripts that are given one asset file, the later has it.
	const scripts = new Map([...build.assetPaths].map(([file, path]) => [path, file]));
	const files = [
		...[...scripts].map(([path, file]) => {
			const own = build.assets.get(file);
			const asset = own && settings.share?.role ? inLayoutShape(own) : own;
			return {
				path,
				content: target.serialize?.(asset) ?? serialize(asset, settings.outputFormat),
			};
		}),
		...projectFiles(builds, settings, target),
		...(build.kind === 'library' || build.leavesBlocks
			? []
			: blockFiles(builds, target.outputDir, context)),
		...(isRegistered(build) ? registerFiles(builds, target.outputDir, context) : []),
	];
	if (!hooks) return files;

	const changed: unknown = callUserCode('The emit hook', 'the files', () => hooks.emit.call(files));
	if (Array.isArray(changed) && changed.every(isOutputFile)) return changed;
	return fail({
		code: 'callback-failed',
		message: `The emit hook returned ${show(changed)}.`,
		remedies: ['Return a list of { path, content }, or undefined to change nothing.'],
	});
}

function isOutputFile(file: unknown): file is OutputFile {
	return (
		isRecord(file) &&
		isText(file.path) &&
		(typeof file.content === 'string' || ArrayBuffer.isView(file.content))
	);
}

/** Scripts whose asset files have one name, so that one of them is described wrongly. */
export function findClashes(build: Contribution, builds: Contribution[]): Finding[] {
	const own = new Set([...build.assetPaths.values()].map(withoutQuery));
	const scripts = new Map<string, string[]>();
	// The CommonJS and the ES build of a library need the same things.
	for (const other of build.kind === 'library' ? [build] : builds) {
		for (const [file, name] of other.assetPaths) {
			const path = withoutQuery(name);
			if (own.has(path)) scripts.set(path, [...(scripts.get(path) ?? []), file]);
		}
	}
	return [...scripts]
		.filter(([, files]) => files.length > 1)
		.map(([path, files]) => ({
			code: 'asset-file-clash',
			severity: 'warning',
			message: `${files.join(' and ')} both have the asset file ${path}, which can describe only one of them.`,
			remedies: [
				'Give the scripts different names or folders, or set outputFilename to "[file].asset.php".',
			],
		}));
}
