// Runs a config and the files behind it with a `require` of our own, which hands out stand-ins and
// has its own cache. So nothing global is patched, and watch mode gets a fresh copy of each file.
import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { compileFunction } from 'node:vm';
import { display } from '../../../paths';
import type { Place } from '../../build-config';
import { fieldsOf } from '../values';
import { findModule, needsOwnRequire } from './find-module';
import { ESM, type EsmContext, toCommonJs } from './to-commonjs';
import Module, { createRequire, isBuiltin, SourceMap } from 'node:module';

export interface StandIns {
	/** What to give for a request. `load` gives the real module. */
	require: (request: string, load: () => unknown) => unknown;
	/** The path to give for a request. `resolve` gives the real one. */
	resolve: (request: string, resolve: () => string) => string;
}

interface Loaded {
	exports: unknown;
	source: string;
	sourceMap?: SourceMap;
}

const PACKAGES = `${sep}node_modules${sep}`;

/** A config that gives up must not end the command, least of all in watch mode or with the code 0. */
const PROCESS = new Proxy(process, {
	get: (real, key) => (key === 'exit' ? refuseExit : Reflect.get(real, key)),
	set: (real, key, value) => Reflect.set(real, key, value),
});

function refuseExit(code = 0): never {
	throw new Error(`It called process.exit(${code}).`);
}

export class ModuleLoader {
	/** The packages and the modules of Node that the project's own files asked for. */
	readonly requests = new Set<string>();
	readonly #root: string;
	readonly #standIns: StandIns;
	readonly #modules = new Map<string, Loaded>();
	readonly #namespaces = new WeakSet<object>();

	constructor(root: string, standIns: StandIns) {
		this.#root = root;
		this.#standIns = standIns;
	}

	/** The text of the project's own files that were run, by path. */
	get sources(): Map<string, string> {
		const own = [...this.#modules].filter(([file]) => !file.includes(PACKAGES));
		return new Map(own.map(([file, { source }]) => [file, source]));
	}

	/** A file's default export. Only this file may `await` at its top level. */
	async load(file: string): Promise<unknown> {
		await this.#run(file, true);
		const exports = this.#modules.get(file)?.exports;
		return fieldsOf(exports).default ?? exports;
	}

	/** The innermost place in the project's own files on an error's stack. */
	placeOf(error: unknown): Place | undefined {
		const files = [...this.sources.keys()];
		for (const frame of error instanceof Error ? (error.stack?.split('\n') ?? []) : []) {
			const file = files.find((path) => frame.includes(`${path}:`));
			const [, line, column = 1] = /:(\d+)(?::(\d+))?\)?$/.exec(frame) ?? [];
			if (!file || !line) continue;
			const origin = this.#modules.get(file)?.sourceMap?.findEntry(+line - 1, +column - 1) ?? {};
			const original = 'originalLine' in origin ? Number(origin.originalLine) + 1 : +line;
			return { file: display(this.#root, file), line: original };
		}
		return undefined;
	}

	#run(file: string, mayWait: boolean): unknown {
		const loaded: Loaded = { exports: {}, source: '' };
		this.#modules.set(file, loaded);
		loaded.source = readFileSync(file, 'utf8').replace(/^\uFEFF?(#!.*)?/, '');
		if (file.endsWith('.json')) return (loaded.exports = JSON.parse(loaded.source));

		const { code, isModule } = toCommonJs(
			/\.[cm]?ts$/.test(file) ? stripTypes(file, loaded) : loaded.source,
		);
		const require = this.#requireFrom(file);
		const exports = fieldsOf(loaded.exports);
		if (isModule)
			this.#namespaces.add(Object.defineProperty(exports, '__esModule', { value: true }));
		const load = (request: string) =>
			this.#namespaceOf(require(request.startsWith('file:') ? fileURLToPath(request) : request));
		const esm: EsmContext = {
			import: load,
			importLater: async (request) => load(String(request)),
			export: (values) => void Object.assign(exports, values),
			meta: {
				url: pathToFileURL(file).href,
				filename: file,
				dirname: dirname(file),
				resolve: (request: string) => pathToFileURL(require.resolve(request)).href,
			},
		};
		const scope = {
			module: loaded,
			exports,
			require,
			__filename: file,
			__dirname: dirname(file),
			// The standard output is the command's, and may be JSON.
			console: new Console(process.stderr),
			process: PROCESS,
			[ESM]: esm,
		};
		// In a function of its own, the code may declare a `require` or a `__dirname`.
		const body = `return (${isModule && mayWait ? 'async ' : ''}() => {${isModule ? '"use strict";' : ''}${code}\n})();`;
		return compileFunction(body, Object.keys(scope), { filename: file }).apply(
			exports,
			Object.values(scope),
		);
	}

	#requireFrom(file: string): NodeJS.Require {
		const real = createRequire(file);
		const load = (request: string): unknown => {
			if (/^(node:)?module$/.test(request)) return this.#nodeModule();
			if (isBuiltin(request)) return real(request);
			const path = findModule(request, file);
			if (!needsOwnRequire(path)) return real(path);
			if (!this.#modules.has(path)) this.#run(path, false);
			return this.#modules.get(path)?.exports;
		};
		const require = (request: string) => {
			if (!file.includes(PACKAGES)) this.requests.add(request.replace(/^node:/, ''));
			return this.#standIns.require(request, () => load(request));
		};
		const resolve = (request: string, options?: { paths?: string[] }) =>
			this.#standIns.resolve(request, () => real.resolve(request, options));
		return Object.assign(require, real, { resolve: Object.assign(resolve, real.resolve) });
	}

	#nodeModule(): object {
		const from = (path: string | URL) =>
			this.#requireFrom(String(path).startsWith('file:') ? fileURLToPath(path) : String(path));
		return Object.assign(Object.create(Module), { createRequire: from });
	}

	/** As in Node, the default export of CommonJS is `module.exports`, unless Babel has marked it. */
	#namespaceOf(exports: unknown): object {
		const object: object = Object(exports);
		if (this.#namespaces.has(object) || isModuleNamespaceObject(object)) return object;
		const marked = fieldsOf(object).__esModule ? fieldsOf(object).default : undefined;
		return new Proxy(
			{ ...object },
			{ get: (_, key) => (key === 'default' ? (marked ?? exports) : Reflect.get(object, key)) },
		);
	}
}

function stripTypes(file: string, loaded: Loaded): string {
	const { transformSync }: typeof import('esbuild') = require('esbuild');
	const { code, map } = transformSync(loaded.source, {
		loader: 'ts',
		sourcefile: file,
		sourcemap: true,
	});
	loaded.sourceMap = new SourceMap(JSON.parse(map));
	return code;
}
