import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { OutputFile, Project } from '@wp-assets/core';
import { isAssetFile, toPosix } from '@wp-assets/core/adapter';
import {
	type BuildRecord,
	isInside,
	isInstalled,
	type PreparedBuild,
} from '@wp-assets/core/internal';
import { type HotFolder, withHotLoader } from '@wp-assets/core/internal/hot';
import type {
	BuildOptions,
	Metafile,
	OnLoadArgs,
	OnLoadResult,
	Plugin,
	PluginBuild,
} from 'esbuild';
import type { JobHooks } from '../../build/job-hooks';
import { SCRIPT_FILE } from '../../plugins/webpack-compat/sources';
import { BUNDLE_REQUEST, hashOf, type HotModule, instrument } from './instrument';

/** Makes one job's output hot, and keeps what its runs have read. */
export class HotJob implements JobHooks {
	readonly config: BuildOptions;
	readonly root: string;
	/** Whether its modules can be replaced one by one. */
	readonly isClassic: boolean;
	/** The project's own scripts, by path. */
	readonly modules = new Map<string, HotModule>();
	/** Hashes of what plugins have made of other files, by path and suffix. */
	readonly loaded = new Map<string, string>();
	/** Each block.json as it was last rendered, but for the version, which follows its stylesheets. */
	readonly metadata = new Map<string, string>();
	metafile: Metafile | undefined;
	record: BuildRecord | undefined;
	project: (() => Project | undefined) | undefined;
	isOpen = true;
	readonly #outputDir: string;
	readonly #folder: HotFolder;
	readonly #variant: string;

	constructor(folder: HotFolder, outputDir: string, config: BuildOptions, hasAdapter: boolean) {
		this.config = config;
		this.root = config.absWorkingDir ?? '';
		this.isClassic = hasAdapter && config.format === 'iife';
		this.#outputDir = outputDir;
		this.#folder = folder;
		this.#variant = hashOf(JSON.stringify(config.define)).slice(0, 4);
	}

	/** Two jobs may build one file with other constants, as for a readable twin. */
	idOf(path: string): string {
		return `${toPosix(relative(this.root, path))}#${this.#variant}`;
	}

	plugins(plugins: Plugin[], project: () => Project | undefined): Plugin[] {
		this.project = project;
		if (!this.isClassic) return plugins;
		const noting = (build: PluginBuild): PluginBuild => ({
			...build,
			onLoad: (options, load) =>
				build.onLoad(options, async (args) => this.#note(args, (await load(args)) ?? undefined)),
		});
		return [...plugins, this.#ownPlugin()].map(({ name, setup }) => ({
			name,
			setup: (build) => setup(noting(build)),
		}));
	}

	build(build: PreparedBuild): PreparedBuild {
		const { record } = build;
		this.record = record;
		const loaders = [
			'build.php',
			'blocks-manifest.php',
			record.projectFiles.entryManifest,
			record.projectFiles.combinedAssets,
			...Object.values(record.assetPaths),
		];
		const withLoader = (file: OutputFile): OutputFile => {
			const { path, content } = file;
			if (path.endsWith('block.json')) {
				const data = JSON.parse(Buffer.from(content).toString()) as object;
				this.metadata.set(path, JSON.stringify({ ...data, version: undefined }));
			}
			const isLoader = loaders.includes(path) || isAssetFile(path);
			return isLoader && typeof content === 'string' && !path.startsWith('../')
				? { path, content: withHotLoader(content, path) }
				: file;
		};
		return { ...build, render: (records) => build.render(records).map(withLoader) };
	}

	file(file: OutputFile): OutputFile {
		const { path, content } = file;
		if (!path.endsWith('.css') || !isInside(this.#outputDir, path)) return file;
		const name = toPosix(relative(this.#outputDir, path));
		return { path, content: this.#folder.markStylesheet(Buffer.from(content).toString(), name) };
	}

	ran(metafile: Metafile): void {
		this.metafile = metafile;
	}

	closed(): void {
		this.isOpen = false;
	}

	/** Loads the scripts that no other plugin has. */
	#ownPlugin(): Plugin {
		const contents = `exports.bundle = self.wpAssetsHot?.openBundle(${JSON.stringify(this.#folder.key)});`;
		const [namespace = '', path = ''] = BUNDLE_REQUEST.split(':');
		return {
			name: 'wp-assets:hot',
			setup(build) {
				build.onResolve({ filter: new RegExp(`^${BUNDLE_REQUEST}$`) }, () => ({ path, namespace }));
				build.onLoad({ filter: /^/, namespace }, () => ({ contents }));
				build.onLoad({ filter: SCRIPT_FILE, namespace: 'file' }, (args) => {
					const bytes = isOwnScript(args) ? readFileSync(args.path) : undefined;
					// Another encoding is noticed in the output, and the file is then loaded by another plugin.
					return bytes && isUtf8(bytes)
						? { contents: bytes.toString(), loader: 'default' }
						: undefined;
				});
			},
		};
	}

	async #note(
		args: OnLoadArgs,
		result: OnLoadResult | undefined,
	): Promise<OnLoadResult | undefined> {
		const { path, suffix } = args;
		if (result?.contents === undefined) return result;
		const hash = hashOf(result.contents);
		if (!isOwnScript(args) || result.loader === 'text') {
			this.loaded.set(path + suffix, hash);
			return result;
		}
		const known = this.modules.get(path);
		const module = known?.hash === hash ? known : await this.#instrument(path, result.contents);
		if (module) this.modules.set(path, module);
		else this.modules.delete(path);
		return module ? { ...result, contents: module.instrumented } : result;
	}

	#instrument(path: string, contents: string | Uint8Array): Promise<HotModule | undefined> {
		return instrument({
			id: this.idOf(path),
			path,
			code: Buffer.from(contents).toString(),
			config: this.config,
			isGlobal: (request) =>
				this.project?.()?.resolve(request, { kind: 'script', importer: path, lazy: false }).type ===
				'global',
		});
	}
}

function isOwnScript({ path, namespace, suffix }: OnLoadArgs): boolean {
	return namespace === 'file' && !suffix && SCRIPT_FILE.test(path) && !isInstalled(path);
}
