import type { Finding } from '../../base/finding';
import { isInside, join, relative } from '../../base/paths';
import type { Configuration } from '../../config/configuration';
import { type BuildRecord, type BuiltScript, withFeature } from '../../model/build-record';
import type { Chunk } from '../../model/chunk-graph';
import type { Derived, Feature, FolderBuild } from '../../stages/context';
import { compile, type JsonFile } from './compile';
import { JSON_FOLDER, scriptPrefix, sourceIfOurs, sourceOf } from './json-files';
import { checkFolderExists, findLanguages, type Languages } from './po-files';

/** What a build that has `.po` files keeps in its record. */
export interface TranslationsData {
	/** What stands before a script's file in the path that names its JSON files. */
	prefix: string;
	/** The text domains of the `.po` files. */
	domains: string[];
}

/** Turns the project's `.po` files into the JSON files that WordPress loads for scripts. */
export function translationsFeature(config: Configuration): Feature {
	const { host } = config;
	const languages = findLanguages(config);
	if (!languages) return {};
	const { folder, files } = languages;

	return {
		watchFiles: files.map(({ file }) => join(host.root, file)),
		watchFolders: host.exists(folder) ? [join(host.root, folder)] : [],
		record(record, { outputDir }) {
			if (files.length === 0 || record.kind === 'library') return record;
			const data: TranslationsData = {
				prefix: scriptPrefix(outputDir, folder, config),
				domains: [...new Set(files.map(({ domain }) => domain))],
			};
			return withFeature(record, 'translations', data);
		},
		check: (findings) => [...findings, ...checkFolderExists(config)],
		derive: (scripts, build) =>
			build.record.kind === 'library' ? undefined : deriveJson(scripts, build, languages, config),
	};
}

function deriveJson(
	scripts: Map<BuiltScript, Chunk>,
	{ record, target: { outputDir } }: FolderBuild,
	languages: Languages,
	config: Configuration,
): Derived {
	const { host, settings } = config;
	const prefix = scriptPrefix(outputDir, languages.folder, config);
	const { files, findings } =
		languages.files.length > 0
			? compile(scripts, languages, prefix, config)
			: { files: [], findings: [] };

	const folder = settings.register
		? join(outputDir, JSON_FOLDER)
		: join(host.root, languages.folder);
	const pathOf = (name: string) => relative(outputDir, join(folder, name));
	const present = new Map(
		(host.listFolder(folder) ?? [])
			.filter(({ name }) => /-[\da-f]{32}\.json$/.test(name))
			.map(({ name }) => [name, sourceIfOurs(join(folder, name), host)]),
	);
	const isForeign = ({ name }: JsonFile) => present.has(name) && !present.get(name);
	const foreign = files
		.filter(isForeign)
		.map(({ name }) => relative(host.root, join(folder, name)));
	const made = new Set(files.map(({ name }) => name));
	const own = new Set(filesOf(record).map((file) => sourceOf(prefix, file)));

	return {
		findings: [...findings, ...checkNoneIsForeign(foreign)],
		files(records) {
			// `x.js` and `x.min.js` have one JSON file. If two builds make them, that of `x.js` writes it.
			const plain = new Set(records.flatMap(filesOf).map((file) => prefix + file));
			for (const file of filesOf(record)) plain.delete(prefix + file);
			return files
				.filter((file) => !isForeign(file) && !plain.has(file.source))
				.map(({ name, content }) => ({ path: pathOf(name), content }));
		},
		// These files may outlive the output folder, and with it the record of who wrote them.
		stale(records) {
			const built = new Set(records.flatMap(filesOf).map((file) => sourceOf(prefix, file)));
			const isGone = (source: string) =>
				!built.has(source) &&
				isInside(prefix, source) &&
				!host.exists(join(outputDir, relative(prefix, source)));
			return [...present].flatMap(([name, source]) =>
				source && !made.has(name) && (own.has(source) || isGone(source)) ? pathOf(name) : [],
			);
		},
	};
}

function filesOf({ entries }: BuildRecord): string[] {
	return entries
		.flatMap((entry) => [...entry.scripts, ...entry.lazyScripts])
		.map(({ file }) => file);
}

function checkNoneIsForeign([file, ...alsoIn]: string[]): Finding[] {
	if (file === undefined) return [];
	return [
		{
			code: 'unused-translations',
			severity: 'warning',
			message:
				'Another tool has written this file, so it stays, and WordPress loads it in place of what the .po file says.',
			remedies: ['Delete it, and stop running make-json: the build writes these files.'],
			file,
			alsoIn,
		},
	];
}
