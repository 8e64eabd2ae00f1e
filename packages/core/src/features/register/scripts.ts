import type { Asset } from '../../model/asset';
import { uniqueScripts } from '../../model/build-record';
import type { LoadingSettings } from '../../model/options';
import type { PhpSection } from './php-section';
import type { RegisteredRecord } from './record';
import { byHandle, loadingOf, type Registration } from './registrations';

type Loading = Omit<LoadingSettings, 'clientNavigation'>;

/** What `php/scripts.php` reads. */
export interface ScriptRecord
	extends Loading, Pick<Asset, 'dependencies' | 'version' | 'module_dependencies'> {
	file: string;
	/** Whether blocks use this very handle, since the entry's asset file names it. */
	for_blocks?: true;
}

export const scriptsSection: PhpSection = {
	name: 'scripts',
	data: ({ records }) => byHandle(registerScripts(records)),
};

export function registerScripts(records: RegisteredRecord[]): Registration<ScriptRecord>[] {
	return records
		.filter(({ kind }) => kind === 'script')
		.flatMap((build) => {
			const blocking = neededUndeferred(build);
			return uniqueScripts(build.entries.flatMap(({ scripts }) => scripts)).flatMap(
				(script): Registration<ScriptRecord>[] => {
					const { file, handle, entry } = script;
					const asset = build.assets[file];
					if (!asset) return [];
					const { dependencies, version, module_dependencies } = asset;
					// WordPress moves a chunk up to the head when an entry there needs it.
					const { strategy, in_footer, fetchpriority }: Loading =
						entry === undefined
							? { in_footer: true, strategy: blocking.has(file) ? undefined : 'defer' }
							: loadingOf(build, entry);
					const record = { file, dependencies, version, module_dependencies };
					const for_blocks = (entry !== undefined && asset.handle === handle) || undefined;
					return [[handle, { ...record, strategy, in_footer, fetchpriority, for_blocks }]];
				},
			);
		});
}

/** An entry may be enqueued after its chunk is printed, too late for WordPress to drop `defer`. */
function neededUndeferred(build: RegisteredRecord): Set<string> {
	const entries = build.entries.filter(({ name }) => loadingOf(build, name).strategy !== 'defer');
	return new Set(entries.flatMap(({ scripts }) => scripts.map(({ file }) => file)));
}
