// One Rspack compiler. The command writes the files of all compilers together, so each is held back
// before it would write its own.
import {
	type Compilation,
	type Compiler,
	rspack,
	type RspackOptions,
	type Stats,
	type Watching,
} from '@rspack/core';

export interface FileChanges {
	changed: Set<string>;
	removed: Set<string>;
}

export interface SessionSetup {
	/** Whether the compiler is kept for further runs. */
	watches: boolean;
	/** Whether plugins are to hear of the written files. If not, Rspack is spared its part of the writing. */
	emits: boolean;
}

type Tap = { type: string; fn: (...args: unknown[]) => unknown };
/** Rspack watches nothing by itself, since one watcher serves all compilers and the plan. */
const NO_WATCHER = {
	watch: () => ({
		close() {},
		pause() {},
		getInfo: () => ({ changes: new Set(), removals: new Set() }),
	}),
};

export class Session {
	readonly compiler: Compiler;
	readonly #watches: boolean;
	#watching: Watching | undefined;
	#isWritten = false;
	/** Of the run in hand. */
	#held: ((compilation: Compilation) => void) | undefined;
	#release: (() => void) | undefined;
	#ended: Promise<Stats> | undefined;
	#end: ((error: Error | null, stats?: Stats) => void) | undefined;

	/** `prepare` is called before the config's plugins are applied. */
	constructor(
		options: RspackOptions,
		{ watches, emits }: SessionSetup,
		prepare: (compiler: Compiler) => void,
	) {
		const first = (compiler: Compiler) => {
			for (const hook of [compiler.hooks.afterEmit, compiler.hooks.done])
				this.#onlyWhenWritten(hook);
			// A command that writes nothing must not have a plugin clear the folder.
			if (!emits) this.#onlyWhenWritten(compiler.hooks.beforeRun);
			prepare(compiler);
		};
		this.#watches = watches;
		this.compiler = rspack({ ...options, plugins: [{ apply: first }, ...(options.plugins ?? [])] });
		const { hooks } = this.compiler;
		if (watches) this.compiler.watchFileSystem = NO_WATCHER as never;
		if (!emits) hooks.shouldEmit.tap('wp-assets', () => false);
		hooks.emit.tapPromise({ name: 'wp-assets', stage: Infinity }, (compilation) => {
			this.#held?.(compilation);
			return new Promise((release) => (this.#release = release));
		});
	}

	/** Resolves once the files are final, or the build has failed. `changes` are since the last run. */
	compile(changes: FileChanges): Promise<Compilation> {
		this.#isWritten = false;
		this.#ended = new Promise((resolve, reject) => {
			this.#end = (error, stats) => (stats && !error ? resolve(stats) : reject(error));
		});
		const end = (error: Error | null, stats?: Stats) => this.#end?.(error, stats);
		const held = new Promise<Compilation>((resolve) => (this.#held = resolve));
		this.compiler.inputFileSystem?.purge?.();
		if (!this.#watches) this.compiler.run(end);
		else if (!this.#watching) this.#watching = this.compiler.watch({}, end);
		else this.#watching.invalidateWithChangesAndRemovals(changes.changed, changes.removed);
		return Promise.race([held, this.#ended.then(({ compilation }) => compilation)]);
	}

	/** Lets the run come to its end. Gives its stats if it was held. */
	async finish(isWritten: boolean): Promise<Stats | undefined> {
		const release = this.#release;
		if (!release) return undefined;
		this.#release = undefined;
		this.#isWritten = isWritten;
		release();
		return this.#ended;
	}

	close(): Promise<unknown> {
		return new Promise((done) => this.compiler.close(done));
	}

	/** Plugins read and move the written files in these hooks. */
	#onlyWhenWritten(hook: { intercept(interceptor: never): void }): void {
		const register = (tap: Tap): Tap => ({
			...tap,
			fn: (...args) => {
				if (this.#isWritten) return tap.fn(...args);
				return tap.type === 'async'
					? (args.at(-1) as () => void)()
					: tap.type === 'promise'
						? Promise.resolve()
						: undefined;
			},
		});
		hook.intercept({ register } as never);
	}
}
