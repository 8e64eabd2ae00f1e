// Runs the project's configs, and the loaders and plugins behind them, with Node's own `require`.
// While it is open, a request for webpack or wp-scripts gets a stand-in, wherever it comes from.
import { readFileSync } from 'node:fs';
import Module, { createRequire, type SourceMap } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { experiments } from '@rspack/core';
import { isInside, isInstalled, memoize, packageFolderOf } from '@wp-assets/core/internal';
import { display, type Place } from '../../paths';
import { readPackageJson } from '../package-json';
import { StandIns } from '../stand-ins/stand-ins';
import { fieldsOf } from '../values';
import { transpile } from './transpile';

type Parent = NodeJS.Module | undefined;
type Compiled = NodeJS.Module & { _compile(code: string, file: string): void; ready?: unknown };

/** Node 20 has no public hooks for `require`. Its tools all use these. */
const loader = Module as unknown as {
	_load: (request: string, parent: Parent, ...rest: unknown[]) => unknown;
	_resolveFilename: (request: string, parent: Parent, ...rest: unknown[]) => string;
	_extensions: Record<string, ((module: Compiled, file: string) => void) | undefined>;
};

const EXTENSIONS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];

export class ProjectModules {
	/** The text of the project's own files that were run, by path. */
	readonly sources = new Map<string, string>();
	/** The packages and the modules of Node that those files asked for. */
	readonly requests = new Set<string>();
	readonly standIns: StandIns;
	readonly #root: string;
	readonly #maps = new Map<string, SourceMap>();
	readonly #original = { ...loader, _extensions: { ...loader._extensions } };
	/** The files that hold on to a stand-in, or that may have changed by the next run. */
	readonly #loaded = new Set<string>();
	readonly #ofCommand = new Set(Object.keys(require.cache));
	/** The one file that may `await` at its top level. */
	#awaited: string | undefined;

	constructor(root: string) {
		this.#root = root;
		this.standIns = new StandIns(root, (name) => this.requireInstalled(name));
		loader._load = (request, parent, ...rest) => this.#load(request, parent, rest);
		loader._resolveFilename = (request, parent, ...rest) => this.#resolve(request, parent, rest);
		for (const extension of EXTENSIONS)
			loader._extensions[extension] = (module, file) => this.#run(module, file);
	}

	/** Has the next run load each of the project's files anew. */
	forget(): void {
		for (const file of [...this.sources.keys(), ...this.#loaded]) delete require.cache[file];
		for (const known of [this.sources, this.requests, this.#loaded, this.#maps]) known.clear();
		this.standIns.reset();
	}

	/** The same for packages. An install may have replaced one, and Babel remembers the plugins that it has loaded. */
	forgetPackages(): void {
		for (const file of Object.keys(require.cache))
			if (isInstalled(file) && !this.#ofCommand.has(file) && !file.endsWith('.node'))
				delete require.cache[file];
	}

	/** Puts Node back as it was. */
	close(): void {
		const { _load, _resolveFilename, _extensions } = this.#original;
		Object.assign(loader, { _load, _resolveFilename });
		for (const extension of EXTENSIONS) delete loader._extensions[extension];
		Object.assign(loader._extensions, _extensions);
		this.forget();
	}

	/** The default export of a config file. */
	load(file: string): unknown {
		const require = createRequire(file);
		this.#note(require.resolve(file));
		const exports: unknown = require(file);
		return fieldsOf(exports).default ?? exports;
	}

	/** The same for a file that may `await` at its top level. */
	async loadAsync(file: string): Promise<unknown> {
		this.#awaited = require.resolve(file);
		// Its exports cannot be read before it is ready.
		this.#note(this.#awaited);
		createRequire(file)(file);
		await (require.cache[this.#awaited] as Compiled).ready;
		return this.load(file);
	}

	/** The path of a package that the project has, or that came with its wp-scripts. */
	findInstalled(request: string): string | undefined {
		const from = (file: string) => {
			try {
				const parent = { filename: file, paths: createRequire(file).resolve.paths('a') };
				return this.#resolveFrom(request, parent as NodeJS.Module, []);
			} catch {
				return undefined;
			}
		};
		const home = join(this.#root, 'package.json');
		const found = from(home);
		// pnpm keeps the packages of wp-scripts out of the project's own node_modules.
		const wpScripts = !found && request !== WP_SCRIPTS && this.findInstalled(WP_SCRIPTS);
		return wpScripts ? from(wpScripts) : found;
	}

	/** The real package, where a config would get its stand-in. */
	requireInstalled(name: string): unknown {
		const path = this.findInstalled(name);
		return path && this.#original._load(path, undefined);
	}

	/** The innermost place in the project's own files that an error names. */
	placeOf(error: unknown): Place | undefined {
		const files = [...this.sources.keys()];
		for (const text of error instanceof Error ? (error.stack?.split('\n') ?? []) : []) {
			const file = files.find((path) => text.includes(`${path}:`));
			const [, line, column = 1] = /:(\d+)(?::(\d+))?[)\]]?$/.exec(text) ?? [];
			if (!file || !line) continue;
			const origin = this.#maps.get(file)?.findEntry(+line - 1, +column - 1) ?? {};
			const original = 'originalLine' in origin ? Number(origin.originalLine) + 1 : +line;
			return { file: display(this.#root, file), line: original };
		}
		return undefined;
	}

	/** The first line of the project's own files that has this text. */
	find(word: string): Place | undefined {
		for (const [file, text] of this.sources) {
			const line = text.split('\n').findIndex((one) => one.includes(word)) + 1;
			if (line > 0) return { file: display(this.#root, file), line };
		}
		return undefined;
	}

	#note(file: string): void {
		if (!this.sources.has(file)) this.sources.set(file, readFileSync(file, 'utf8'));
	}

	#load(request: string, parent: Parent, rest: unknown[]): unknown {
		const importer = parent?.filename ?? '';
		if (this.sources.has(importer)) this.requests.add(request.replace(/^node:/, ''));
		const standIn = this.standIns.exportsOf(request, () => this.#resolve(request, parent, []));
		if (standIn) this.#loaded.add(importer);
		try {
			return standIn ?? this.#original._load(request, parent, ...rest);
		} catch (error) {
			const substitute = isNotFound(error) && this.standIns.exportsOfMissing(request);
			if (substitute) return substitute;
			throw error;
		}
	}

	#resolve(request: string, parent: Parent, rest: unknown[]): string {
		let file = this.standIns.pathOf(request);
		try {
			file ??= this.#resolveFrom(request, parent, rest);
		} catch (error) {
			const isPackage = !/^[./]|^[a-z]:/i.test(request) && !isInstalled(parent?.filename ?? '');
			file = isPackage ? this.findInstalled(request) : undefined;
			file ??= this.standIns.pathOfMissing(request);
			if (!file) throw error;
			return file;
		}
		const isOwn = this.sources.has(parent?.filename ?? '') || isInside(this.#root, file);
		if (isOwn && /\.(?:[cm]?[jt]s|json)$/.test(file) && !isInstalled(file)) this.#note(file);
		return file;
	}

	/** As Node resolves for `require`, or else as it and TypeScript do for `import`. */
	#resolveFrom(request: string, parent: Parent, rest: unknown[]): string {
		try {
			return this.#original._resolveFilename(request, parent, ...rest);
		} catch (error) {
			const importer = parent?.filename ?? '';
			if (isNotFound(error) && !/\.[cm]?ts$/.test(importer)) throw error;
			const { path } = importResolver().sync(dirname(importer), request);
			if (!path) throw error;
			return path;
		}
	}

	#run(module: Compiled, file: string): void {
		const source = this.sources.get(file) ?? (importsWebpack(file) && readFileSync(file, 'utf8'));
		const transpiled = source && transpile(source, file);
		if (!transpiled) return this.#original._extensions['.js']?.(module, file);
		this.#maps.set(file, transpiled.map);
		const async = file === this.#awaited ? 'async' : '';
		// In a function of its own, the code may declare a `require` or a `__dirname`.
		module._compile(`module.ready = (${async} () => {${transpiled.code}\n})();`, file);
	}
}

const WP_SCRIPTS = '@wordpress/scripts/package.json';

function isNotFound(error: unknown): boolean {
	return fieldsOf(error).code === 'MODULE_NOT_FOUND';
}

let resolver: InstanceType<typeof experiments.resolver.ResolverFactory> | undefined;
function importResolver() {
	resolver ??= new experiments.resolver.ResolverFactory({
		conditionNames: ['node', 'import'],
		extensionAlias: { '.js': ['.js', '.ts'] },
	});
	resolver.clearCache();
	return resolver;
}

const manifestOf = memoize(readPackageJson);

/** Whether a package's file is an ES module whose imports may need a stand-in. */
function importsWebpack(file: string): boolean {
	const folder = packageFolderOf(file);
	if (!folder || file.endsWith('.cjs')) return false;
	const { type, dependencies, peerDependencies } = manifestOf(folder);
	const needs = { ...fieldsOf(dependencies), ...fieldsOf(peerDependencies) };
	const isModule = type === 'module' || basename(file).endsWith('.mjs');
	return isModule && ('webpack' in needs || '@wordpress/scripts' in needs);
}
