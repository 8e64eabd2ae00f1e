import { type Kind, type Outcome, type Project, WpAssetsError } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import type { Compiler } from 'webpack';
import { addBlocks } from './blocks';
import { rewriteFiles } from './emit/files';
import { areSameOptions } from './options';
import { type Decisions, decisionsOf } from './resolve/decisions';
import { redirectDefaultImports } from './resolve/default-import';
import type { ExternalCallback, ExternalRequest } from './resolve/externalize';
import { keepNamespaceImports } from './resolve/namespace-import';

export const NAME = 'wp-assets';

/** The members of the plugin that a subclass may replace, so that all calls go through them. */
export interface Plugin {
	externalizedDeps: Set<string>;
	useModules: boolean;
	externalizeWpDeps(data: ExternalRequest, callback: ExternalCallback): void;
	mapRequestToDependency(request: string): string;
	stringify(asset: unknown): string;
}

/** One plugin's work for one compiler. It has none if the plugin's methods are called without. */
export class Session {
	readonly plugin: Plugin;
	readonly compiler: Compiler | undefined;
	readonly decisions: Decisions;
	/** From the config as it was written, before webpack adds its defaults. */
	readonly writesModules: boolean;
	readonly emitsOnErrors: boolean;
	/** What the running compilation has come to. */
	outcome?: Pick<Outcome, 'failed' | 'written'>;

	readonly #options: () => Record<string, unknown>;
	#opened?: { options: Record<string, unknown>; project: Project | WpAssetsError };

	constructor(plugin: Plugin, options: () => Record<string, unknown>, compiler?: Compiler) {
		this.plugin = plugin;
		this.compiler = compiler;
		this.decisions = decisionsOf(compiler ?? this);
		this.writesModules = Boolean(compiler?.options.output?.module);
		this.emitsOnErrors = compiler?.options.optimization?.emitOnErrors === true;
		this.#options = options;
		if (compiler) this.#follow(compiler);
	}

	/** Opened once for each compilation, and again if a subclass changes the options meanwhile. */
	tryProject(): Project | WpAssetsError {
		const options = this.#options();
		if (!this.#opened || !areSameOptions(options, this.#opened.options)) {
			this.#opened = { options, project: open(this.compiler?.context ?? process.cwd(), options) };
		}
		return this.#opened.project;
	}

	project(): Project {
		const project = this.tryProject();
		if (project instanceof WpAssetsError) throw project;
		return project;
	}

	kindOf({ settings }: Project): Kind {
		return settings.kind ?? (this.plugin.useModules ? 'module' : 'script');
	}

	#follow(compiler: Compiler): void {
		compiler.hooks.thisCompilation.tap(NAME, () => {
			this.#opened = undefined;
			this.outcome = undefined;
		});
		redirectDefaultImports(compiler, this);
		keepNamespaceImports(compiler, () => this.plugin.externalizedDeps);
		addBlocks(compiler, this);
		// In development webpack writes in spite of errors, which would put new scripts beside old lists.
		compiler.hooks.shouldEmit.tap(NAME, () =>
			this.outcome?.failed && !this.emitsOnErrors ? false : undefined,
		);
		compiler.hooks.afterEmit.tapPromise(NAME, (compilation) =>
			rewriteFiles(compilation, this.outcome?.written() ?? []),
		);
	}
}

function open(root: string, options: unknown): Project | WpAssetsError {
	try {
		return openProject(root, options, { dropIn: true });
	} catch (error) {
		if (error instanceof WpAssetsError) return error;
		throw error;
	}
}
