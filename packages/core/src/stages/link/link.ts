import { ltrPath } from '../../base/style-names';
import {
	type Chunk,
	type ChunkGraph,
	type OutputFile,
	scriptPartsOf,
} from '../../model/chunk-graph';
import { allChunksOf, inLoadOrder } from '../../model/chunk-order';
import { combineFiles } from '../../model/combine-files';
import type { Linked, LinkOptions } from '../../model/link-options';
import type { Context } from '../context';
import { addRtlTwins } from '../styles/rtl';
import { convert, type Converted } from './convert';
import { refuseChunk } from './factory';
import { listStrings } from './lazy-strings';
import {
	aroundChunks,
	aroundEntry,
	assignmentTo,
	type EntryParts,
	EXPORTS,
	publicPathOf,
	RUNTIME,
} from './loader';
import { planFiles, type PlannedEntry, type PlannedFile } from './plan-files';
import { encodePath, pageKeyOf, scriptUrlOf } from './script-url';
import { joinPieces, type Piece } from './source-maps';

/** Turns chunks that are ES modules into classic scripts, with a loader where an entry needs one. */
export function link(graph: ChunkGraph, options: LinkOptions, context: Context): Linked {
	const linker = new Linker(graph, options, context);

	const planned = planFiles(graph, options, context);
	// An entry of only styles has nothing to link.
	const entries = planned.map((plan) => ({
		...plan.entry,
		chunk: plan.path ? linker.entry(plan) : plan.entry.chunk,
	}));
	const chunks = [...new Set(entries.flatMap(({ chunk }) => allChunksOf(chunk)))];
	return { graph: { ...graph, entries, chunks }, files: combineFiles(linker.files) };
}

class Linker {
	readonly files: OutputFile[] = [];
	readonly #options: LinkOptions;
	readonly #context: Context;
	/** What the project's scripts share on a page is kept under it. */
	readonly #key: string;
	readonly #ids: Map<Chunk, string>;
	readonly #converted = new Map<Chunk, Converted>();
	readonly #urls = new Map<OutputFile, string>();
	readonly #written = new Map<PlannedFile, Chunk>();

	constructor({ chunks }: ChunkGraph, options: LinkOptions, context: Context) {
		const { host, settings } = context;
		this.#options = options;
		this.#context = context;
		this.#key = pageKeyOf(options.outputDir, settings, host);

		const hashes = new Map(
			chunks.map((chunk) => [
				chunk,
				host.hash([chunk.script?.path ?? '', chunk.script?.content ?? '']),
			]),
		);
		const idOf = (chunk: Chunk) => {
			const hash = host.hash(
				[chunk, ...allChunksOf(chunk)].map((other) => hashes.get(other) ?? ''),
			);
			return `_${parseInt(hash.slice(0, 10), 16).toString(36)}`;
		};
		this.#ids = new Map(chunks.map((chunk) => [chunk, idOf(chunk)]));
	}

	entry(plan: PlannedEntry): Chunk {
		const { settings, sources } = this.#context;
		const { globalName } = this.#options;
		const { entry, path } = plan;
		const lazyFiles = [...new Set([...plan.lazy.values()].flat())];
		const lazyImports = lazyFiles.map((file) => this.#chunkFile(file));
		const imports = plan.shared.map((file) => this.#chunkFile(file));

		const own = this.#convert(entry.chunk);
		const all = allChunksOf(entry.chunk).filter(({ script }) => script);
		for (const chunk of all.flatMap((importer) => importer.imports)) {
			if (chunk.script && this.#convert(chunk).waits)
				refuseChunk(chunk.script.path, 'it has a top-level await, and other chunks import it');
		}
		const needsUrl =
			lazyFiles.length > 0 || all.some((chunk) => this.#convert(chunk).usesPublicPath);
		const { expression, told } = scriptUrlOf(path, this.#key, settings);
		const url = publicPathOf(path, expression, Boolean(settings.compat));

		const around = aroundEntry({
			id: this.#idOf(entry.chunk),
			key: this.#key,
			...this.#downloadsOf(plan),
			loadsLazily: all.some((chunk) => this.#convert(chunk).loadsLazily),
			runsOncePerPage: Boolean(settings.sharedChunks),
			publicPath: needsUrl ? url : undefined,
			exposesDefault: this.#options.exposesDefault?.(entry.chunk),
			assignment: globalName ? assignmentTo(globalName) : '',
		});

		const standsAlone =
			!own.usesRuntime &&
			!own.waits &&
			!own.head(false).includes(EXPORTS) &&
			!globalName &&
			imports.length === 0;
		const pieces = standsAlone
			? [{ code: `(()=>{${own.head(false)}` }, own, { code: `${own.tail}})();` }]
			: this.#factories(plan.chunks, around);
		const lazyModules = lazyImports.flatMap(({ modules }) => modules);
		if (!settings.register) pieces.push({ code: listStrings(lazyModules, sources) });

		// A chunk of only styles has no file of ours, so its styles go with those that import it.
		const styles = inLoadOrder(entry.chunk).filter(
			(chunk) => !plan.shared.some(({ chunks }) => chunks.includes(chunk)),
		);
		return {
			...this.#write(plan, pieces),
			name: entry.chunk.name,
			styles: styles.flatMap((chunk) => chunk.styles),
			imports,
			lazyImports,
			urlKey: needsUrl ? told?.key : undefined,
		};
	}

	/** What the loader of an entry has to fetch for each lazy chunk. */
	#downloadsOf({ lazy }: PlannedEntry): Pick<EntryParts, 'files' | 'needs'> {
		const files: EntryParts['files'] = [];
		const indexes = new Map<string, number>();
		const indexOf = (file: EntryParts['files'][number]) =>
			indexes.get(file[0]) ?? indexes.set(file[0], files.push(file) - 1).size - 1;
		const downloads = (file: PlannedFile): EntryParts['files'] => {
			const chunk = this.#chunkFile(file);
			if (this.#context.settings.rtl) this.files.push(...addRtlTwins({ chunks: [chunk] }));
			const { script, styles } = chunk;
			const twinOf = (sheet: OutputFile) =>
				styles.find((other) => other !== sheet && ltrPath(other.path) === sheet.path);
			const twins = new Set<OutputFile | undefined>(styles.map(twinOf));
			const sheets = styles
				.filter((sheet) => !twins.has(sheet))
				.map((sheet): EntryParts['files'][number] => {
					const twin = twinOf(sheet);
					return twin ? [this.#urlOf(sheet), 0, this.#urlOf(twin)] : [this.#urlOf(sheet), 0];
				});
			return [...sheets, [this.#urlOf(script), this.#idOf(file.chunks[0])]];
		};
		const needs = [...lazy].map(([root, needed]) => [
			this.#idOf(root),
			needed.flatMap(downloads).map(indexOf),
		]);
		return { files, needs: Object.fromEntries(needs) };
	}

	/** A lazy or shared file, which only defines its chunks. */
	#chunkFile(file: PlannedFile): Chunk {
		const chunk =
			this.#written.get(file) ??
			this.#write(file, this.#factories(file.chunks, aroundChunks(this.#key)));
		this.#written.set(file, chunk);
		return chunk;
	}

	#factories(chunks: Chunk[], [before, after]: [string, string]): Piece[] {
		const pairs = chunks.flatMap((chunk, index) => {
			const converted = this.#convert(chunk);
			const head = `${index > 0 ? ',' : ''}${this.#idOf(chunk)}(${RUNTIME},${EXPORTS}){${converted.head(true)}`;
			return [{ code: head }, converted, { code: `${converted.tail}}` }];
		});
		return [{ code: before }, ...pairs, { code: after }];
	}

	#write({ chunks, path }: PlannedFile, pieces: Piece[]): Chunk {
		const style = chunks.map((chunk) => this.#convert(chunk).style).find(Boolean);
		const files = joinPieces(pieces, path, style);
		this.files.push(...files);
		return {
			script: files[0],
			styles: chunks.flatMap(({ styles }) => styles),
			imports: [],
			lazyImports: [],
			externals: chunks.flatMap(({ externals }) => externals),
			modules: chunks.flatMap(({ modules }) => modules),
			parts: () => chunks.flatMap(scriptPartsOf),
			needsPolyfill: chunks.some(({ needsPolyfill }) => needsPolyfill) || undefined,
		};
	}

	#convert(chunk: Chunk): Converted {
		const converted =
			this.#converted.get(chunk) ??
			convert(chunk, (other) => this.#idOf(other), this.#options, this.#context);
		this.#converted.set(chunk, converted);
		return converted;
	}

	#idOf(chunk: Chunk | undefined): string {
		return (chunk && this.#ids.get(chunk)) ?? '';
	}

	/** A file's name may stay as its content changes, and a browser would keep the old one. */
	#urlOf(file: OutputFile = { path: '', content: '' }): string {
		const url =
			this.#urls.get(file) ??
			`${encodePath(file.path)}?ver=${this.#context.host.hash([file.content]).slice(0, 8)}`;
		this.#urls.set(file, url);
		return url;
	}
}
