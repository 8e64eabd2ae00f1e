import type { Options as CoreOptions } from '@wp-assets/core';
import { handleOf, serialize } from '@wp-assets/core/internal';
import type { Compilation, Compiler, ExternalsPlugin } from 'webpack';
import { addAssets } from './emit/add-assets';
import { markPolyfillComments } from './graph/polyfill';
import { givenOptions, withDefaults } from './options';
import { type ExternalCallback, type ExternalRequest, externalize } from './resolve/externalize';
import { NAME, Session } from './session';

/**
 * Leaves WordPress's packages out of a bundle, and writes the asset files that list them.
 * Its name and its members are DEWP's, because configs filter by the one and subclasses use the others.
 */
class DependencyExtractionWebpackPlugin {
	/** The options as they were passed, over DEWP's defaults. A subclass may change them. */
	options: DependencyExtractionWebpackPlugin.Options & Record<string, unknown>;
	/** The requests that have been left out. Only these are listed in asset files. */
	externalizedDeps = new Set<string>();
	/** Whether the compiler writes modules. */
	useModules = false;
	externalsPlugin?: ExternalsPlugin;

	readonly #passed: unknown;
	readonly #sessions = new WeakMap<Compiler, Session>();
	/** The session whose request or compilation is in hand. */
	#session = this.#createSession();

	constructor(options?: DependencyExtractionWebpackPlugin.Options) {
		this.options = withDefaults(options);
		this.#passed = options;

		// WooCommerce's subclass replaces apply() and never calls ours, but we must meet the compiler.
		if (this.apply !== DependencyExtractionWebpackPlugin.prototype.apply) {
			const { prototype } = new.target;
			const value = (compiler: Compiler) => {
				this.#enter(compiler);
				prototype.apply.call(this, compiler);
			};
			Object.defineProperty(this, 'apply', { value, writable: true, configurable: true });
		}
	}

	apply(compiler: Compiler): void {
		const { Compilation, ExternalsPlugin } = compiler.webpack;
		const name = this.constructor.name || NAME;
		this.#enter(compiler);

		this.externalsPlugin = new ExternalsPlugin(
			this.useModules ? 'import' : 'window',
			(data, callback) => {
				this.#enter(compiler);
				return this.externalizeWpDeps(data, callback as ExternalCallback);
			},
		);
		this.externalsPlugin.apply(compiler);

		compiler.hooks.thisCompilation.tap(name, (compilation) => {
			compilation.hooks.processAssets.tap(
				{ name, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_COMPATIBILITY },
				() => this.checkForMagicComments(compilation),
			);
			compilation.hooks.processAssets.tap(
				{ name, stage: Compilation.PROCESS_ASSETS_STAGE_ANALYSE },
				() => this.addAssets(compilation),
			);
		});
	}

	/** Tells webpack whether a request is external, and what stands for it. */
	externalizeWpDeps(data: ExternalRequest, callback: ExternalCallback): void {
		this.#session.useModules = this.useModules;
		externalize(data, callback, this.#session);
	}

	/** The handle of a request that is read from a global. */
	mapRequestToDependency(request: string): string {
		const { settings } = this.#session.project();
		const hooked = settings.hooks && this.#session.decisions.handleOf(request);
		return hooked ?? handleOf(request, settings);
	}

	/** The text of an asset file. */
	stringify(asset: unknown): string {
		return serialize(asset, this.#session.project().settings.outputFormat);
	}

	/** Notes the `wp:polyfill` comments, before a minifier removes them. */
	checkForMagicComments(compilation: Compilation): void {
		markPolyfillComments(compilation);
	}

	/** Checks the finished build, and adds the asset files and the project-wide ones. */
	addAssets(compilation: Compilation): void {
		const session = this.#enter(compilation.compiler);
		session.useModules = this.useModules;
		addAssets(compilation, session);
	}

	/** One instance may serve several compilers, so each has a session of its own. */
	#enter(compiler: Compiler): Session {
		const session = this.#sessions.get(compiler) ?? this.#createSession(compiler);
		if (session !== this.#session) {
			this.#sessions.set(compiler, session);
			this.#session = session;
			this.useModules = session.useModules;
		}
		return session;
	}

	#createSession(compiler?: Compiler): Session {
		return new Session(this, () => givenOptions(this.options, this.#passed), compiler);
	}
}

declare namespace DependencyExtractionWebpackPlugin {
	type Options = CoreOptions;
}

export = DependencyExtractionWebpackPlugin;
