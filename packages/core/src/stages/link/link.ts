import { relative } from '../../base/paths';
import {
	type Chunk,
	type ChunkGraph,
	type OutputFile,
	scriptPartsOf,
} from '../../model/chunk-graph';
import { allChunksOf, inLoadOrder } from '../../model/chunk-order';
import type { Linked, LinkOptions } from '../../model/link-options';
import type { Context } from '../context';
import { convert, type Converted } from './convert';
import { refuseChunk } from './factory';
import { listStrings } from './lazy-strings';
import {
	aroundChunks,
	aroundEntry,
	assignmentTo,
	encodePath,
	EXPORTS,
	publicPathOf,
	RUNTIME,
} from './loader';
import { planFiles, type PlannedEntry, type PlannedFile } from './plan-files';
import { joinPieces, type Piece } from './source-maps';

/** Turns chunks that are ES modules into classic scripts, with a loader where an entry needs one. */
export function link(graph: ChunkGraph, options: LinkOptions, context: Context): Linked {
	const linker = new Linker(graph, options, context);

	const planned = planFiles(graph, Boolean(context.settings.sharedChunks), (chunk) =>
		options.nameOf?.(chunk),
	);
	// An entry of only styles has nothing to link.
	const entries = planned.map((plan) => ({
		...plan.entry,
		chunk: plan.path ? linker.entry(plan) : plan.entry.chunk,
	}));
	const chunks = [...new Set(entries.flatMap(({ chunk }) => allChunksOf(chunk)))];
	return { graph: { ...graph, entries, chunks }, files: linker.files };
}

class Linker {
	readonly files: OutputFile[] = [];
	readonly #options: LinkOptions;
	readonly #context: Context;
	/** What the project's scripts share on a page is kept under it. */
	readonly #key: string;
	readonly #ids: Map<Chunk, string>;
	readonly #converted = new Map<Chunk, Converted>();
	readonly #written = new Map<PlannedFile, Chunk>();

	constructor({ chunks }: ChunkGraph, options: LinkOptions, context: Context) {
		const { host, settings } = context;
		this.#options = options;
		this.#context = context;
		this.#key = `${settings.handlePrefix}/${relative(host.root, options.outputDir)}`;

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
		const { globalName, publicPath } = this.#options;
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
		const isTold = needsUrl && Boolean(settings.register) && publicPath === undefined;
		const url =
			publicPath === undefined
				? publicPathOf(path, isTold, Boolean(settings.compat))
				: JSON.stringify(publicPath);

		const around = aroundEntry({
			id: this.#idOf(entry.chunk),
			key: this.#key,
			files: lazyFiles.map((file, index) => [
				this.#urlOf(lazyImports[index]),
				this.#idOf(file.chunks[0]),
			]),
			needs: Object.fromEntries(
				[...plan.lazy].map(([root, files]) => [
					this.#idOf(root),
					files.map((file) => lazyFiles.indexOf(file)),
				]),
			),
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
			urlKey: isTold ? this.#key : undefined,
		};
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
	#urlOf(chunk: Chunk | undefined): string {
		const { path = '', content = '' } = chunk?.script ?? {};
		return `${encodePath(path)}?ver=${this.#context.host.hash([content]).slice(0, 8)}`;
	}
}
