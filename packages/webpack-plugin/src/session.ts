import { type Kind, type Outcome, WpAssetsError } from '@wp-assets/core';
import { fail } from '@wp-assets/core/internal';
import { openDropIn, type ProjectWithSettings as Project } from '@wp-assets/core/node/internal';
import type { Compiler } from 'webpack';
import { addBlocks } from './blocks';
import { rewriteFiles } from './emit/files';
import { writePhpWhole } from './emit/whole-php';
import { areSameOptions, givenOptions, type OpenOptions } from './options';
import { type Decisions, decisionsOf } from './resolve/decisions';
import { redirectDefaultImports } from './resolve/default-import';
import type { ExternalCallback, ExternalRequest } from './resolve/externalize';
import { keepNamespaceImports } from './resolve/namespace-import';
import { followPackageJson } from './resolve/rspack-cache';

export const NAME = 'wp-assets';

/** The members of the plugin that a subclass may replace, so that all calls go through them. */
export interface Plugin {
	options: OpenOptions;
	useModules: boolean;
	externalizedDeps: Set<string>;
	externalizeWpDeps(data: ExternalRequest, callback: ExternalCallback): void;
	mapRequestToDependency(request: string): string;
	stringify(asset: unknown): string;
}

/** One plugin's work for one compiler. It has none if the plugin's methods are called without. */
export class Session {
	readonly plugin: Plugin;
	readonly compiler: Compiler | undefined;
	readonly decisions: Decisions;
	/** As in DEWP, by the config as it was written, before webpack adds its defaults. */
	useModules: boolean;
	/** Whether the config itself says so. Development mode does by default. */
	readonly emitsOnErrors: boolean;
	/** What the running compilation has come to. */
	outcome?: Pick<Outcome, 'failed' | 'written'>;

	#opened?: { options: unknown; project: Project | WpAssetsError };

	constructor(plugin: Plugin, compiler?: Compiler) {
		this.plugin = plugin;
		this.compiler = compiler;
		this.decisions = decisionsOf(compiler ?? this);
		this.useModules = Boolean(compiler?.options.output?.module);
		this.emitsOnErrors = compiler?.options.optimization?.emitOnErrors === true;
		if (compiler) this.#follow(compiler);
	}

	/** Opened once for each compilation, and again if a subclass changes the options meanwhile. */
	tryProject(): Project | WpAssetsError {
		const options = givenOptions(this.plugin);
		if (!this.#opened || !areSameOptions(options, this.#opened.options)) {
			this.#opened = { options, project: open(this.compiler, options) };
		}
		return this.#opened.project;
	}

	project(): Project {
		const project = this.tryProject();
		if (project instanceof WpAssetsError) throw project;
		return project;
	}

	kindOf({ settings }: Project): Kind {
		return settings.kind ?? (this.useModules ? 'module' : 'script');
	}

	#follow(compiler: Compiler): void {
		compiler.hooks.thisCompilation.tap(NAME, () => {
			this.#opened = undefined;
			this.outcome = undefined;
		});
		redirectDefaultImports(compiler, this);
		keepNamespaceImports(compiler, this);
		followPackageJson(compiler);
		addBlocks(compiler, this);
		writePhpWhole(compiler);
		// In development webpack writes in spite of errors, which would put new scripts beside old lists.
		compiler.hooks.shouldEmit.tap(NAME, () =>
			this.outcome?.failed && !this.emitsOnErrors ? false : undefined,
		);
		compiler.hooks.afterEmit.tapPromise(NAME, (compilation) =>
			rewriteFiles(compilation, this.outcome?.written() ?? []),
		);
	}
}

function open(compiler: Compiler | undefined, options: unknown): Project | WpAssetsError {
	try {
		const project = openDropIn(compiler?.context ?? process.cwd(), options);
		if (project.settings.kind === 'module' && compiler && !writesModules(compiler)) {
			fail({
				code: 'invalid-option',
				message: 'The option kind is "module", but this config writes classic scripts.',
				remedies: ['Set output.module and experiments.outputModule to true, or leave kind out.'],
			});
		}
		return project;
	} catch (error) {
		if (error instanceof WpAssetsError) return error;
		throw error;
	}
}

function writesModules({ options }: Compiler): boolean {
	// Before their defaults are in, older versions go by the experiment.
	const { outputModule = false } = options.experiments as { outputModule?: boolean };
	return options.output.module ?? outputModule;
}
