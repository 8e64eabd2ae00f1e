import type { Asset } from '../emit/asset';
import type { Contribution } from '../emit/collector';
import type { BuiltScript, ModuleDependency } from '../graph/built';
import type { LoadingSettings } from '../project/options';
import type { Part } from './part';
import { byHandle, type Claim, loadingOf } from './records';

/** What `php/modules.php` reads. */
export interface ModuleRecord
	extends
		Pick<LoadingSettings, 'in_footer' | 'fetchpriority'>,
		Pick<Asset, 'dependencies' | 'version' | 'script_dependencies'> {
	file: string;
	/** The files whose plain URLs the import map must lead to their versioned ones. */
	urls?: Record<string, ModuleDependency['import']>;
	client_navigation?: boolean;
}

export const modulesPart: Part = {
	name: 'modules',
	data: ({ builds }) => byHandle(claimModules(builds)),
};

export function claimModules(builds: Contribution[]): Claim<ModuleRecord>[] {
	return builds.filter(({ kind }) => kind === 'module').flatMap(claimsOf);
}

/**
 * WordPress recurses for ever on a cycle of ids, and chunks do form cycles. So an entry lists all
 * of its chunks, a chunk lists none, and an entry that is imported is listed by its URL alone.
 */
function claimsOf(build: Contribution): Claim<ModuleRecord>[] {
	const all = new Set(build.entries.flatMap((entry) => [...entry.scripts, ...entry.lazyScripts]));
	const entryFiles = new Map(
		[...all].flatMap(({ entry, handle, file }) => (entry === undefined ? [] : [[handle, file]])),
	);
	const imported = new Set([
		...[...all].flatMap(({ chunks }) => chunks),
		...build.entries.flatMap(({ lazyScripts }) => lazyScripts.map(({ handle }) => handle)),
	]);

	const describe = (script: BuiltScript): ModuleRecord => {
		const { file, handle, entry, version } = script;
		const urls: ModuleRecord['urls'] = imported.has(handle) ? { [file]: 'dynamic' } : {};
		const asset = build.assets.get(file);
		if (entry === undefined || !asset) {
			for (const other of script.chunks.flatMap((id) => entryFiles.get(id) ?? [])) {
				urls[other] = 'dynamic';
			}
			return { file, dependencies: [], version: asset?.version ?? version, urls };
		}

		const dependencies = asset.dependencies.filter((dependency) => {
			const isStatic = typeof dependency === 'string';
			const other = entryFiles.get(isStatic ? dependency : dependency.id);
			if (other !== undefined) urls[other] = isStatic ? 'static' : 'dynamic';
			return other === undefined;
		});
		const { in_footer, fetchpriority, clientNavigation } = loadingOf(build, entry);
		return {
			file,
			dependencies,
			version: asset.version,
			script_dependencies: asset.script_dependencies,
			urls: Object.keys(urls).length > 0 ? urls : undefined,
			in_footer,
			fetchpriority,
			client_navigation: clientNavigation,
		};
	};
	return [...all].map((script) => [script.handle, describe(script)]);
}
