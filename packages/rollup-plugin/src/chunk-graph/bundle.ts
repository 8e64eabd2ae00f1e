import type { OutputFile } from '@wp-assets/core';
import { refuseClash } from '@wp-assets/core/adapter';
import type { OutputBundle, PluginContext } from 'rollup';

/** An output's files in `generateBundle`. Rolldown's bundle does not show those that the running hook adds. */
export class Bundle {
	readonly #added = new Map<string, OutputFile>();

	constructor(
		private readonly context: PluginContext,
		readonly items: OutputBundle,
	) {}

	get files(): OutputFile[] {
		const own = Object.keys(this.items).filter((path) => !this.#added.has(path));
		return [...own, ...this.#added.keys()].flatMap((path) => this.get(path) ?? []);
	}

	get(path: string): OutputFile | undefined {
		const item = this.#added.has(path) ? undefined : this.items[path];
		if (!item) return this.#added.get(path);
		return { path, content: item.type === 'chunk' ? item.code : item.source };
	}

	/** Throws if a file would take the place of a different one. */
	add(files: OutputFile[]): void {
		for (const file of files) {
			const { path, content } = file;
			const other = this.get(path);
			if (other && !Buffer.from(other.content).equals(Buffer.from(content))) refuseClash(path);
			if (other) continue;
			this.context.emitFile({ type: 'asset', fileName: path, source: content });
			this.#added.set(path, file);
		}
	}

	/** A file keeps its place, so that other plugins still see an entry's chunk. */
	replace({ path, content }: OutputFile): void {
		const item = this.items[path];
		if (item?.type === 'chunk') item.code = Buffer.from(content).toString();
		else if (item) item.source = content;
	}

	remove(paths: string[]): void {
		for (const path of paths) if (path in this.items) delete this.items[path];
	}
}
