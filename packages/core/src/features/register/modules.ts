import type { Asset } from '../../model/asset';
import { type BuiltScript, type ModuleDependency, uniqueScripts } from '../../model/build-record';
import type { LoadingSettings } from '../../model/options';
import type { PhpSection } from './php-section';
import type { RegisteredRecord } from './record';
import { byHandle, loadingOf, type Registration } from './registrations';

type Url = Pick<BuiltScript, 'file' | 'version'> & Pick<ModuleDependency, 'import'>;

/** What `php/modules.php` reads. */
export interface ModuleRecord
	extends
		Pick<LoadingSettings, 'in_footer' | 'fetchpriority'>,
		Pick<Asset, 'dependencies' | 'version' | 'script_dependencies'> {
	file: string;
	/** The files whose plain URLs the import map must lead to their versioned ones. */
	urls?: Url[];
	client_navigation?: boolean;
}

export const modulesSection: PhpSection = {
	name: 'modules',
	data: ({ records }) => byHandle(registerModules(records)),
};

export function registerModules(records: RegisteredRecord[]): Registration<ModuleRecord>[] {
	return records.filter(({ kind }) => kind === 'module').flatMap(registrationsOf);
}

/**
 * WordPress recurses for ever on a cycle of ids, and chunks do form cycles. So an entry lists all
 * of its chunks, a chunk lists none, and an entry that is imported is listed by its URL alone.
 */
function registrationsOf(build: RegisteredRecord): Registration<ModuleRecord>[] {
	const all = uniqueScripts(
		build.entries.flatMap((entry) => [...entry.scripts, ...entry.lazyScripts]),
	);
	const entries = new Map(
		all.filter(({ entry }) => entry !== undefined).map((script) => [script.handle, script]),
	);
	const imported = new Set([
		...all.flatMap(({ chunks }) => chunks),
		...build.entries.flatMap(({ lazyScripts }) => lazyScripts.map(({ handle }) => handle)),
	]);

	const versionOf = ({ file, version }: BuiltScript) => build.assets[file]?.version ?? version;
	const urlOf = (script: BuiltScript, how: Url['import'] = 'dynamic'): Url => ({
		file: script.file,
		version: versionOf(script),
		import: how,
	});

	const describe = (script: BuiltScript): ModuleRecord => {
		const { file, handle, entry } = script;
		const version = versionOf(script);
		const urls = imported.has(handle) ? [urlOf(script)] : [];
		const asset = build.assets[file];
		if (entry === undefined || !asset) {
			urls.push(...script.chunks.flatMap((id) => entries.get(id) ?? []).map((one) => urlOf(one)));
			return { file, dependencies: [], version, urls };
		}

		const dependencies: Asset['dependencies'] = [];
		for (const dependency of asset.dependencies) {
			const isStatic = typeof dependency === 'string';
			const other = entries.get(isStatic ? dependency : dependency.id);
			if (other) urls.push(urlOf(other, isStatic ? 'static' : 'dynamic'));
			else dependencies.push(dependency);
		}
		const { in_footer, fetchpriority, clientNavigation } = loadingOf(build, entry);
		return {
			file,
			dependencies,
			version,
			script_dependencies: asset.script_dependencies,
			urls: urls.length > 0 ? urls : undefined,
			in_footer,
			fetchpriority,
			client_navigation: clientNavigation,
		};
	};
	return all.map((script) => [script.handle, describe(script)]);
}
