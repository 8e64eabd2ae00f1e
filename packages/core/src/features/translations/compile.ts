import { attempt, type Finding } from '../../base/finding';
import { memoize } from '../../base/memoize';
import type { Configuration } from '../../config/configuration';
import type { BuiltScript } from '../../model/build-record';
import type { Chunk } from '../../model/chunk-graph';
import { allChunksOf } from '../../model/chunk-order';
import { readCatalog } from './catalog';
import { jsonContent, sourceOf } from './json-files';
import { type Languages, misnamed } from './po-files';
import { stringsOf } from './script-strings';

/** One script's translations into one language. */
export interface JsonFile {
	name: string;
	/** The script's path within the plugin. */
	source: string;
	content: string;
}

/** By a script's `sourceOf`, the keys of its strings. */
type KeysByScript = Map<string, string[]>;

/** Gives each script a JSON file for each `.po` file that translates any of its strings. */
export function compile(
	scripts: Map<BuiltScript, Chunk>,
	languages: Languages,
	prefix: string,
	config: Configuration,
): { files: JsonFile[]; findings: Finding[] } {
	const { host } = config;
	const keysIn = keyFinder(scripts, prefix, config);
	const findings: Finding[] = [];
	const files = new Map<string, JsonFile>();
	const hashes = new Map<string, string>();
	const hasFile = (locale?: string) =>
		languages.files.some((po) => locale && po.locale === locale && po.domain === languages.domain);

	// `acme-de_DE.po` comes last, and so wins over `de_DE.po`.
	for (const po of languages.files.toSorted((a, b) => a.file.length - b.file.length)) {
		const { domain, locale } = po;
		const catalog = attempt(() => readCatalog(po.file, host), findings);
		if (!catalog) continue;
		const isTranslated = (key: string) => catalog.messages.has(key);

		let isUsed = false;
		for (const [source, keys] of locale ? keysIn(domain) : []) {
			const translated = keys.filter(isTranslated);
			if (!locale || translated.length === 0) continue;
			if (!hashes.has(source)) hashes.set(source, host.md5(source));
			const name = `${domain}-${locale}-${hashes.get(source)}.json`;
			files.set(name, { name, source, content: jsonContent(source, locale, catalog, translated) });
			isUsed = true;
		}

		// Another domain's file, such as a PHP library's, may share a few words with the project.
		const isOthers = hasFile(locale) || (catalog.domain ?? languages.domain) !== languages.domain;
		if (isUsed || isOthers) continue;
		if ([...keysIn(languages.domain).values()].some((keys) => keys.some(isTranslated))) {
			findings.push(misnamed(po, languages.domain));
		}
	}
	return { files: [...files.values()], findings };
}

/** Gives, for a domain, the strings that each script's JSON file is to hold. */
function keyFinder(
	scripts: Map<BuiltScript, Chunk>,
	prefix: string,
	{ settings, sources }: Configuration,
): (domain: string) => KeysByScript {
	const strings = new Map([...scripts.values()].map((chunk) => [chunk, stringsOf(chunk, sources)]));
	return memoize((domain) => {
		const keys: KeysByScript = new Map();
		for (const [{ file, entry }, chunk] of scripts) {
			// Without build.php, WordPress knows only of the entry.
			const held = entry === undefined || settings.register ? [chunk] : allChunksOf(chunk);
			const own = held
				.flatMap((one) => strings.get(one) ?? [])
				.flatMap((string) => ((string.domain ?? domain) === domain ? string.key : []));
			const source = sourceOf(prefix, file);
			keys.set(source, [...new Set([...(keys.get(source) ?? []), ...own])].sort());
		}
		return keys;
	});
}
