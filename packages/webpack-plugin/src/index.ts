import type { Options as CoreOptions } from '@wp-assets/core';
import type { Compilation, Compiler, ExternalsPlugin } from 'webpack';
import { markPolyfillComments } from './chunk-graph/polyfill';
import { externalize } from './externals/index';
import type { ExternalCallback, ExternalRequest } from './members';
import { withDefaults } from './options';
import { addAssets } from './output/index';
import { NAME } from './session';
import { currentSession, enter, sessionFor } from './sessions';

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

	constructor(options?: DependencyExtractionWebpackPlugin.Options) {
		this.options = withDefaults(this, options);

		// WooCommerce's subclass replaces apply() and never calls ours, but we must meet the compiler.
		if (this.apply !== DependencyExtractionWebpackPlugin.prototype.apply) {
			const { prototype } = new.target;
			this.apply = function (compiler) {
				enter(this, compiler);
				prototype.apply.call(this, compiler);
			};
		}
	}

	apply(compiler: Compiler): void {
		const { Compilation, ExternalsPlugin } = compiler.webpack;
		const name = this.constructor.name || NAME;
		enter(this, compiler);

		this.externalsPlugin = new ExternalsPlugin(
			this.useModules ? 'import' : 'window',
			(data, callback) => {
				enter(this, compiler);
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
		externalize(data, callback, currentSession(this));
	}

	/** The handle of a request that is read from a global. */
	mapRequestToDependency(request: string): string {
		const session = currentSession(this);
		const { settings, dewp } = session.project();
		// These decide by more than the request's name.
		const isDecided = settings.hooks ?? settings.jsxRuntime === 'inline';
		return (isDecided && session.decisions.handleOf(request)) || dewp.handleOf(request);
	}

	/** The text of an asset file. */
	stringify(asset: unknown): string {
		return currentSession(this).project().dewp.stringify(asset);
	}

	/** Notes the `wp:polyfill` comments, before a minifier removes them. */
	checkForMagicComments(compilation: Compilation): void {
		markPolyfillComments(compilation);
	}

	/** Checks the finished build, and adds the asset files and the project-wide ones. */
	addAssets(compilation: Compilation): void {
		addAssets(compilation, sessionFor(this, compilation.compiler));
	}
}

declare namespace DependencyExtractionWebpackPlugin {
	type Options = CoreOptions;
}

export = DependencyExtractionWebpackPlugin;
