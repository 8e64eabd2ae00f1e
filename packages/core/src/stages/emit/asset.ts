import { withoutScriptExtension } from '../../base/file-types';
import { fail, show } from '../../base/finding';
import { basename, extname } from '../../base/paths';
import { isRecord, isText } from '../../base/shapes';
import { fillTemplate } from '../../base/template';
import { callUserCode } from '../../base/user-code';
import type { Settings } from '../../config/settings';
import type { Asset } from '../../model/asset';
import type { BuiltScript } from '../../model/build-record';
import type { Kind } from '../../model/kind';
import type { Context } from '../context';

export function createAsset(
	script: BuiltScript,
	kind: Kind,
	handle: string | undefined,
	{ settings, hooks }: Context,
): Asset {
	const { handles, modules, version } = script;
	// One unregistered dependency drops a script, so chunks are listed only where we register them.
	const { chunks, lazyChunks } =
		settings.register && kind !== 'library' ? script : { chunks: [], lazyChunks: [] };
	const named = handle !== undefined && { handle };
	const asset: Asset =
		kind === 'module'
			? {
					dependencies: [
						...modules.flatMap((module) => (module.import === 'static' ? module.id : [])),
						...chunks,
						...modules.flatMap(({ id, import: how }) =>
							how === 'dynamic' ? { id, import: how } : [],
						),
						...lazyChunks.map((id) => ({ id, import: 'dynamic' as const })),
					],
					version,
					type: 'module',
					...named,
					...(handles.length > 0 && { script_dependencies: handles }),
				}
			: {
					dependencies: [...handles, ...chunks],
					version,
					...named,
					...(modules.length > 0 && { module_dependencies: modules }),
				};
	if (!hooks) return asset;

	const { file, entry } = script;
	const changed = callUserCode('The asset hook', file, () =>
		hooks.asset.call(asset, { file, entry, kind }),
	);
	if (isRecord(changed) && Array.isArray(changed.dependencies)) return changed;
	return fail({
		code: 'callback-failed',
		message: `The asset hook returned ${show(changed)} for "${file}".`,
		remedies: ['Return an object with dependencies and version, or undefined to change nothing.'],
	});
}

/** Where a script's asset file goes. `name` is its chunk's. */
export function assetPath(
	script: BuiltScript,
	name: string | undefined,
	settings: Settings,
): string {
	const { outputFilename, outputFormat } = settings;
	const { file, version } = script;
	if (!outputFilename) return `${withoutScriptExtension(file)}.asset.${outputFormat}`;

	const chunkName = name ?? withoutScriptExtension(basename(file));
	const data = { chunk: { name: chunkName }, filename: file, contentHash: version };
	const template: unknown =
		typeof outputFilename === 'string'
			? outputFilename
			: callUserCode('outputFilename', file, () => outputFilename(data));
	if (!isText(template)) {
		return fail({
			code: 'callback-failed',
			message: `outputFilename returned ${show(template)} for "${file}".`,
			remedies: ['Return a file name, such as "[name].asset.php".'],
		});
	}

	// webpack's placeholders, so that one config serves every adapter.
	const hashes = ['contenthash', 'chunkhash', 'fullhash', 'hash'].map((key) => [key, version]);
	return fillTemplate(template, {
		name: chunkName,
		id: chunkName,
		file,
		base: basename(file),
		path: file.slice(0, -basename(file).length),
		ext: extname(file),
		query: '',
		...Object.fromEntries(hashes),
	});
}
