// The way back from the data of a build.php, in the shape that releases up to 0.1 gave it, to records.
import { withoutScriptExtension } from '../../base/file-types';
import { relative } from '../../base/paths';
import { adoptedEntry, adoptedRecord, adoptedScript } from '../../model/adopted';
import type { Asset } from '../../model/asset';
import type { BuildRecord, BuiltEntry, BuiltScript } from '../../model/build-record';
import type { Kind } from '../../model/kind';
import type { RegisterOptions } from '../../model/options';
import type { ModuleRecord } from './modules';
import type { RegisterData } from './record';
import type { ScriptRecord } from './scripts';
import type { StyleRecord } from './styles';

type ByHandle<T> = Record<string, T & { debug?: T }>;
type Chunks = Record<string, Record<string, string>>;

interface Sections {
	scripts?: ByHandle<ScriptRecord>;
	modules?: ByHandle<ModuleRecord>;
	styles?: ByHandle<StyleRecord>;
	translations?: {
		domain?: string;
		folder: string;
		path: string;
		scripts: Chunks;
		modules: Chunks;
	};
	'chunk-urls'?: Record<string, string>;
	'jsx-runtime'?: unknown;
}

/** One record for each registration. Throws on data of another shape. */
export function recordsOfBuildPhp(data: unknown): BuildRecord[] {
	const sections = data as Sections;
	const { scripts = {}, modules = {}, styles = {}, translations } = sections;
	const recordOf = (
		kind: Kind,
		entry: BuiltEntry,
		assets: Record<string, Asset>,
		known: Partial<RegisterData>,
	) => {
		const register: RegisterData = {
			options: {},
			handlePrefix: '',
			textDomain: translations?.domain,
			domainPath: translations && relative(translations.folder, translations.path),
			projectFolder: translations?.folder ?? '..',
			lacksJsxRuntime: 'jsx-runtime' in sections,
			...known,
		};
		return adoptedRecord(kind, [entry], { assets, features: { register } });
	};
	const withStrings = (chunks: Chunks | undefined, file: string) =>
		Object.entries(chunks?.[file] ?? {}).map(([handle, path]): BuiltScript => ({
			...adoptedScript(path, handle, { dependencies: [], version: '' }),
			hasStrings: true,
		}));

	const ofScripts = withTwins(scripts).map(([handle, script]) => {
		const { file, dependencies, version, module_dependencies, for_blocks, ...options } = script;
		const name = withoutScriptExtension(file);
		const asset = { dependencies, version, module_dependencies, handle: for_blocks && handle };
		const own = {
			...adoptedScript(file, handle, asset, name),
			urlKey: sections['chunk-urls']?.[file],
		};
		const lazyScripts = withStrings(translations?.scripts, file);
		const entry = adoptedEntry(name, handle, { scripts: [own], lazyScripts });
		return recordOf('script', entry, { [file]: asset }, { options: loadingIn(options) });
	});

	const idOf = (one: Asset['dependencies'][number]) => (typeof one === 'string' ? one : one.id);
	const isChunk = ({ file, dependencies, urls }: ModuleRecord) =>
		dependencies.length === 0 && urls?.[0]?.file === file;
	const idsByFile = new Map(Object.entries(modules).map(([id, { file }]) => [file, id]));
	const ofModules = withTwins(modules).flatMap(([id, module]) => {
		if (isChunk(module)) return [];
		const { file, version, script_dependencies, urls = [] } = module;
		const name = withoutScriptExtension(file);
		const texts = new Set(withStrings(translations?.modules, file).map((one) => one.file));
		const scriptOf = (handle: string, one: ModuleRecord, entry?: string) => ({
			...adoptedScript(one.file, handle, { ...one, dependencies: [] }, entry),
			hasStrings: texts.has(one.file),
		});
		// Another entry that it imports is listed by its URL alone.
		const others = urls.flatMap((url) => (url.file !== file && idsByFile.get(url.file)) || []);
		const dependencies = [...module.dependencies, ...others];
		const lazyScripts = dependencies.map(idOf).flatMap((other) => {
			const chunk = modules[other];
			return chunk ? scriptOf(other, chunk, others.includes(other) ? other : undefined) : [];
		});
		const entry = adoptedEntry(name, id, { scripts: [scriptOf(id, module, name)], lazyScripts });
		const options = { ...loadingIn(module), clientNavigation: module.client_navigation };
		const asset = { dependencies, version, script_dependencies };
		return recordOf('module', entry, { [file]: asset }, { options });
	});

	const parts = new Set(Object.values(styles).flatMap(({ dependencies }) => dependencies));
	const ofStyles = withTwins(styles).flatMap(([handle, style]) => {
		if (parts.has(handle)) return [];
		const sheets = [...style.dependencies.flatMap((other) => styles[other] ?? []), style].flatMap(
			({ file, version = '', rtl }) => (file ? { file, version, rtl } : []),
		);
		// A part's handle is the prefix and its path.
		const [part = ''] = style.dependencies;
		const stem = (sheets[0]?.file ?? '').replace(/(?:\.min)?\.css$/, '');
		const handlePrefix = part.slice(0, part.lastIndexOf(`-${stem}`));
		const name = sheets.at(-1)?.file.replace(/\.css$/, '') ?? handle;
		const entry = adoptedEntry(name, handle, {
			styles: sheets,
			styleHandles: style.optional ?? [],
		});
		return recordOf('script', entry, {}, { handlePrefix });
	});
	return [...ofScripts, ...ofModules, ...ofStyles];
}

function withTwins<T>(byHandle: ByHandle<T>): [string, T][] {
	return Object.entries(byHandle).flatMap(([handle, one]) =>
		[one, ...(one.debug ? [one.debug] : [])].map((twin): [string, T] => [handle, twin]),
	);
}

function loadingIn({ strategy, in_footer, fetchpriority }: RegisterOptions): RegisterOptions {
	return { strategy, in_footer, fetchpriority };
}
