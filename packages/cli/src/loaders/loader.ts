// What the command's own loaders have in common.
import { join } from 'node:path';
import type {
	Compilation,
	LoaderContext,
	RuleSetLoaderWithOptions,
	SwcLoaderOptions,
} from '@rspack/core';
import { type Finding, WpAssetsError } from '@wp-assets/core';
import { decodeText, isInstalled } from '@wp-assets/core/internal';
import type { ProjectConfig } from '../config/project-config';
import { display, OWN_FOLDER } from '../paths';
import { toError } from '../rspack/findings';
import type { SassCompiler } from './sass/compiler';

export type SwcTransform = NonNullable<NonNullable<SwcLoaderOptions['jsc']>['transform']>;

export type Jsx = NonNullable<SwcTransform['react']>;
export type Use = RuleSetLoaderWithOptions;
export type LoaderFunction = (this: LoaderContext, content: Buffer, map?: object) => unknown;

/** What all jobs of a project share. */
export interface ProjectTools extends ProjectConfig {
	root: string;
	sass: SassCompiler;
	/** The tools that have run and are slower than a built-in, each with the reason. */
	slowTools: Set<string>;
}

/** What the loaders of one job are made from. */
export interface Tools extends ProjectTools {
	minify: boolean;
	/** How JSX is compiled, unless a loader's own options say. */
	jsx: Jsx;
}

export interface Code {
	text: string;
	map?: object | undefined;
}

/** What a loader has read and found. It outlasts a failure, for watch mode. */
export interface Trace {
	files: Set<string>;
	folders: Set<string>;
	warnings: Finding[];
}

export type Transform = (code: Code, trace: Trace, loader: LoaderContext) => Code | Promise<Code>;

export function functionLoader(run: LoaderFunction): Use {
	return { loader: join(OWN_FOLDER, 'loaders/function-loader.js'), options: { run } };
}

/** Nobody can fix an author's name in a package's comment, so only the project's files must be UTF-8. */
export function textOf(content: Buffer, file: string, root: string): string {
	return isInstalled(file)
		? new TextDecoder().decode(content)
		: decodeText(content, display(root, file));
}

/** A loader from text to text. A `WpAssetsError` that it throws keeps its findings. */
export function transformLoader({ root }: ProjectTools, transform: Transform): Use {
	return functionLoader(function (content, map) {
		const done = this.async();
		const trace: Trace = { files: new Set(), folders: new Set(), warnings: [] };
		const run = async () => {
			try {
				return await transform(
					{ text: textOf(content, this.resourcePath, root), map },
					trace,
					this,
				);
			} finally {
				for (const file of trace.files) this.addDependency(file);
				for (const folder of trace.folders) this.addContextDependency(folder);
				if (trace.warnings.length > 0) this.emitWarning(toError(trace.warnings));
			}
		};
		run().then(
			(code) => done(null, code.text, code.map as never),
			(error: unknown) => {
				// Any new file may be the one that was missing.
				this.cacheable(false);
				done(error instanceof WpAssetsError ? toError(error.findings) : (error as Error));
			},
		);
	});
}

/** A stylesheet that needs css-loader goes through its loaders twice. This spares the second time. */
export function once(transform: Transform): Transform {
	const runs = new WeakMap<Compilation, Map<string, { code: Code; trace: Trace }>>();
	return async (input, trace, loader) => {
		const known = runs.get(loader._compilation) ?? new Map();
		runs.set(loader._compilation, known);
		const earlier = known.get(loader.resource);
		known.delete(loader.resource);
		if (earlier) return (Object.assign(trace, earlier.trace), earlier.code);
		const code = await transform(input, trace, loader);
		known.set(loader.resource, { code, trace });
		return code;
	};
}
