// The asset files in a folder that some other tool has built.
import { withoutScriptExtension } from '../base/file-types';
import { attempt, fail, type Finding } from '../base/finding';
import type { Host } from '../base/host';
import { parseJsonObject } from '../base/json';
import { basename, dirname, join, relative, withoutQuery } from '../base/paths';
import { isRecord, isText } from '../base/shapes';
import type { Asset } from '../model/asset';
import type { ModuleDependency } from '../model/build-record';
import { readPhpData } from './php-data';

const SINGLE = /\.asset\.(?:php|json)$/;
const COMBINED = /^assets\.(?:php|json)$/;

export interface FoundAsset extends Pick<Asset, 'handle'> {
	/** The asset file, absolute. */
	file: string;
	/** Its script's path in the folder, without the extension. */
	name: string;
	kind: 'script' | 'module';
	handles: string[];
	modules: ModuleDependency[];
}

/** What cannot be read is added to `findings`. */
export function readAssetFiles(folder: string, host: Host, findings: Finding[]): FoundAsset[] {
	const assets: FoundAsset[] = [];

	const read = (file: string) => {
		const shown = relative(host.root, file);
		const text = host.readText(shown) ?? '';
		return file.endsWith('.php') ? readPhpData(text, shown) : parseJsonObject(text, shown);
	};
	const add = (file: string, script: string, data: unknown) =>
		void assets.push({
			file,
			...describe(data, relative(folder, script), relative(host.root, file)),
		});

	const visit = (path: string) => {
		if (SINGLE.test(path)) attempt(() => add(path, path.replace(SINGLE, ''), read(path)), findings);
		if (!COMBINED.test(basename(path))) return;
		// Any plugin may have a file of this name, so only its shape makes it a list of assets.
		attempt(() => {
			for (const [script, data] of Object.entries(read(path) ?? {})) {
				if (!isRecord(data) || !('dependencies' in data)) continue;
				attempt(
					() => add(path, join(dirname(path), withoutScriptExtension(withoutQuery(script))), data),
					findings,
				);
			}
		}, []);
	};

	// Links to folders are not followed, so the walk ends.
	const folders = [folder];
	for (const current of folders) {
		attempt(() => {
			for (const { name, type, isLink } of host.listFolder(current) ?? []) {
				if (name === 'node_modules' || name.startsWith('.')) continue;
				if (type === 'file') visit(`${current}/${name}`);
				if (type === 'folder' && !isLink) folders.push(`${current}/${name}`);
			}
		}, findings);
	}
	return assets.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function describe(data: unknown, name: string, file: string): Omit<FoundAsset, 'file'> {
	const refuse = (field: string): never =>
		fail({
			code: 'unreadable-asset-file',
			message: `"${field}" in this file is not a plain list of handles or module ids, so it cannot be checked.`,
			remedies: ['Build it again, or write the list out.'],
			file,
		});
	const asset = isRecord(data)
		? data
		: Array.isArray(data) && data.length === 0
			? {}
			: refuse('dependencies');
	const list = (field: string): ModuleDependency[] => {
		const value = asset[field] ?? [];
		if (!Array.isArray(value) && !isRecord(value)) refuse(field);
		return Object.values(value).map((item: unknown) => {
			const { id, import: how } = isRecord(item) ? item : { id: item, import: 'static' };
			return { id: isText(id) ? id : refuse(field), import: how === 'dynamic' ? how : 'static' };
		});
	};

	const [main, modules] = [list('dependencies'), list('module_dependencies')];
	const handle = isText(asset.handle) ? asset.handle : undefined;
	if (asset.type === 'module') {
		const handles = list('script_dependencies').map(({ id }) => id);
		return { name, handle, kind: 'module', handles, modules: [...main, ...modules] };
	}
	// `@wordpress/build` gives its modules no `type`, and lists their classic scripts as a script would.
	const isModule = /^(?:modules|routes)\//.test(name) && 'module_dependencies' in asset;
	const kind =
		isModule || modules.some((module) => module.import === 'static') ? 'module' : 'script';
	return { name, handle, kind, handles: main.map(({ id }) => id), modules };
}
