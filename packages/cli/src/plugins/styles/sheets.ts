import type { Finding } from '@wp-assets/core';
import { findingsOf } from '../../build/messages';
import type { CommandOptions } from '../../config/command-options';
import { changedAt, fileTimeNow } from '../../disk';
import type { Tools } from './compile';
import { findPostcssConfig, loadPostcssConfig } from './postcss-config';
import type { SassCompiler } from './sass/compiler';
import type { Sheet, Trace } from './sheet';

export interface Variant {
	minify: boolean;
	sourceMap: boolean;
	/** Leave each `url()` as it is written. */
	keepUrls?: boolean;
}

/** Without a sheet, one of the findings is an error. */
export interface Compiled {
	sheet?: Sheet;
	findings: Finding[];
}

interface Kept {
	file: string;
	compiled: Promise<Compiled>;
	trace: Trace;
	/** How its files stood on disk. Absent if it must be compiled again whatever they do. */
	stamp?: string;
	isUsed: boolean;
}

/** Compiles each stylesheet once for all jobs, and again only when a file behind it has changed. */
export class Sheets {
	readonly #kept = new Map<string, Kept>();
	#tools: Tools;
	#setup = '';

	constructor({ root }: CommandOptions, sass: SassCompiler) {
		this.#tools = { root, sass, browsers: undefined, postcssConfig: async () => undefined };
	}

	/** Forgets what is out of date. To be called before each run. */
	refresh(browsers: string[] | undefined): void {
		const { root } = this.#tools;
		const config = findPostcssConfig(root);
		const setup = JSON.stringify([browsers, config, config && stampOf([config])]);
		if (setup !== this.#setup) {
			let loaded: ReturnType<Tools['postcssConfig']> | undefined;
			const postcssConfig = async () =>
				config ? (loaded ??= loadPostcssConfig(config, root)) : undefined;
			this.#tools = { ...this.#tools, browsers, postcssConfig };
			this.#setup = setup;
			this.#kept.clear();
		}
		for (const [key, kept] of this.#kept) {
			if (!kept.isUsed || kept.stamp !== stampOf(kept.trace.files)) this.#kept.delete(key);
			kept.isUsed = false;
		}
	}

	get(file: string, variant: Variant): Promise<Compiled> {
		const key = JSON.stringify([file, variant]);
		const kept = this.#kept.get(key) ?? this.#compile(file, variant);
		this.#kept.set(key, kept);
		kept.isUsed = true;
		return kept.compiled;
	}

	/** Forgets the sheets that these files went into, and returns their paths. */
	forget(changed: string[]): string[] {
		const stale = [...this.#kept].filter(
			([, { trace }]) => trace.folders.size > 0 || changed.some((file) => trace.files.has(file)),
		);
		for (const [key] of stale) this.#kept.delete(key);
		return stale.map(([, { file }]) => file);
	}

	/** The files that the sheets were made from. */
	inputs(): string[] {
		return [...this.#kept.values()].flatMap(({ trace }) => [...trace.files]);
	}

	/** The folders that PostCSS plugins have searched. */
	folders(): string[] {
		return [...this.#kept.values()].flatMap(({ trace }) => [...trace.folders]);
	}

	#compile(file: string, variant: Variant): Kept {
		// Loaded here because a project without styles needs none of it.
		const { compileSheet }: typeof import('./compile') = require('./compile');
		const trace: Trace = { files: new Set([file]), folders: new Set(), warnings: [] };
		const started = fileTimeNow();
		const compiled = compileSheet(file, { ...this.#tools, ...variant, trace }).then(
			(sheet) => {
				const wasEdited = [...trace.files].some((path) => changedAt(path) >= started);
				if (!wasEdited && trace.folders.size === 0) kept.stamp = stampOf(trace.files);
				return { sheet, findings: trace.warnings };
			},
			(error: unknown) => ({ findings: [...findingsOf(error), ...trace.warnings] }),
		);
		const kept: Kept = { file, compiled, trace, isUsed: true };
		return kept;
	}
}

function stampOf(files: Iterable<string>): string {
	return Array.from(files, changedAt).join();
}
