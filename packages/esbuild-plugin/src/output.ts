import { createHash } from 'node:crypto';
import { basename, join, relative, resolve } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { textOf, toPosix } from '@wp-assets/core/adapter';
import type { BuildOptions, OutputFile as EsbuildFile } from 'esbuild';

/** A result's `outputFiles`, by their paths in the output folder. Changes reach the result. */
export class Outputs {
	readonly root: string;
	readonly #list: EsbuildFile[];
	readonly #folder: string;
	readonly #byPath: Map<string, EsbuildFile>;

	constructor(list: EsbuildFile[], folder: string, root: string) {
		this.root = root;
		this.#list = list;
		this.#folder = folder;
		this.#byPath = new Map(list.map((file) => [this.pathOf(file.path), file]));
	}

	/** From a path in the metafile. */
	pathOf(output: string): string {
		return toPosix(relative(this.#folder, resolve(this.root, output)));
	}

	/** The way back. */
	idOf(path: string): string {
		return toPosix(relative(this.root, resolve(this.#folder, path)));
	}

	has(path: string): boolean {
		return this.#byPath.has(path);
	}

	get(path: string): OutputFile | undefined {
		const file = this.#byPath.get(path);
		return file && { path, content: file.contents };
	}

	text(path: string): string | undefined {
		return this.#byPath.get(path)?.text;
	}

	all(): OutputFile[] {
		return this.#list.map(({ path, contents }) => ({ path, content: contents }));
	}

	remove(paths: string[]): void {
		for (const path of paths) {
			const file = this.#byPath.get(path);
			if (file) this.#list.splice(this.#list.indexOf(file), 1);
			this.#byPath.delete(path);
		}
	}

	/** Adds files, or replaces those of the same paths. */
	add(files: OutputFile[]): void {
		for (const { path, content } of files) {
			const contents = typeof content === 'string' ? Buffer.from(content) : content;
			const file: EsbuildFile = {
				path: join(this.#folder, path),
				contents,
				get hash() {
					return createHash('sha256').update(contents).digest('base64').slice(0, 11);
				},
				get text() {
					return textOf({ path, content: this.contents });
				},
			};
			const old = this.#byPath.get(path);
			if (old) this.#list[this.#list.indexOf(old)] = file;
			else this.#list.push(file);
			this.#byPath.set(path, file);
		}
	}
}

/** esbuild has no modes, so the code's own word for it decides. */
export function isDevelopment({ define }: BuildOptions): boolean {
	return (define?.['process.env.NODE_ENV']?.slice(1, -1) ?? process.env.NODE_ENV) === 'development';
}

export function variantOf({ outfile, entryNames, outExtension }: BuildOptions): string {
	return outfile ? basename(outfile) : `${entryNames ?? ''}${outExtension?.['.js'] ?? ''}`;
}
