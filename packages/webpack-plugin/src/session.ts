import { type Kind, type Outcome, WpAssetsError } from '@wp-assets/core';
import { type DewpProject, fail, openDewpProject } from '@wp-assets/core/adapter';
import type { Compiler } from 'webpack';
import { type Decisions, decisionsOf } from './externals/decisions';
import { driverOf } from './internal';
import type { Plugin } from './members';
import { areSameOptions, givenOptions } from './options';

export const NAME = 'wp-assets';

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
	outcome?: Pick<Outcome, 'failed' | 'write' | 'written'>;

	#opened?: { options: unknown; project: DewpProject | WpAssetsError };

	constructor(plugin: Plugin, compiler?: Compiler) {
		this.plugin = plugin;
		this.compiler = compiler;
		this.decisions = decisionsOf(compiler ?? this);
		this.useModules = Boolean(compiler?.options.output?.module);
		this.emitsOnErrors = compiler?.options.optimization?.emitOnErrors === true;
	}

	/** To be called as each compilation starts. */
	reset(): void {
		this.#opened = undefined;
		this.outcome = undefined;
	}

	/** Opened once for each compilation, and again if a subclass changes the options meanwhile. */
	tryProject(): DewpProject | WpAssetsError {
		const options = givenOptions(this.plugin);
		if (!this.#opened || !areSameOptions(options, this.#opened.options)) {
			this.#opened = { options, project: open(this.compiler, options) };
		}
		return this.#opened.project;
	}

	project(): DewpProject {
		const project = this.tryProject();
		if (project instanceof WpAssetsError) throw project;
		return project;
	}

	kindOf({ settings }: DewpProject): Kind {
		return settings.kind ?? (this.useModules ? 'module' : 'script');
	}
}

function open(compiler: Compiler | undefined, options: unknown): DewpProject | WpAssetsError {
	try {
		const project =
			driverOf(compiler)?.open(options) ??
			openDewpProject(compiler?.context ?? process.cwd(), options);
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
