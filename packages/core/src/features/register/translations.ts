import { join } from '../../base/paths';
import type { BuiltScript } from '../../model/build-record';
import type { TranslationsData } from '../translations/feature';
import type { PhpSection } from './php-section';

const I18N = 'wp-i18n';

/** By a script's file, the files to print translations for when it is used, by their handles. */
type Chunks = Record<string, Record<string, string>>;

export const translationsSection: PhpSection = {
	name: 'translations',
	data({ records }) {
		const scripts: Chunks = {};
		const modules: Chunks = {};
		for (const { kind, entries } of records) {
			for (const { scripts: initial, lazyScripts } of entries) {
				const own = initial.at(-1);
				// The import may be in one chunk and the strings in another.
				if (!own || !initial.some(({ handles }) => handles.includes(I18N))) continue;
				if (kind === 'module') {
					modules[own.file] = withStrings([...initial, ...lazyScripts]);
					continue;
				}
				for (const { file, hasStrings, handles } of initial) {
					if (hasStrings || handles.includes(I18N)) scripts[file] ??= {};
				}
				const lazy = withStrings(lazyScripts);
				if (Object.keys(lazy).length > 0) scripts[own.file] = lazy;
			}
		}
		if (Object.keys({ ...scripts, ...modules }).length === 0) return undefined;

		const settings = records.map(({ features }) => features.register);
		const folder = settings[0]?.projectFolder;
		const domainPath = settings.map((one) => one.domainPath).find(Boolean);
		const compiled = records.flatMap(
			({ features }) => (features.translations as TranslationsData) ?? [],
		);
		return {
			domain: settings.map((one) => one.textDomain).find(Boolean),
			folder,
			path: join(`${folder}/${domainPath ?? 'languages'}`),
			prefix: compiled[0]?.prefix,
			domains: [...new Set(compiled.flatMap(({ domains }) => domains))],
			scripts,
			modules,
		};
	},
};

function withStrings(scripts: BuiltScript[]): Record<string, string> {
	return Object.fromEntries(
		scripts.filter(({ hasStrings }) => hasStrings).map(({ handle, file }) => [handle, file]),
	);
}
