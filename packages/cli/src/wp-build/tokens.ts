import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { AcceptedPlugin } from 'postcss';

export const TOKEN = 'var(--wpds-';

/**
 * Gives WordPress's design tokens their default values, so that they work outside a ThemeProvider.
 * `@wordpress/theme` knows those, and nothing is done unless the project has it installed.
 */
export class Tokens {
	readonly #root: string;

	constructor(root: string) {
		this.#root = root;
	}

	async addFallbacks(css: string): Promise<string> {
		const plugin = css.includes(TOKEN) && this.#load<AcceptedPlugin>('postcss');
		if (!plugin) return css;
		const { default: postcss }: { default: typeof import('postcss') } = require('postcss');
		return (await postcss([plugin]).process(css, { from: undefined })).css;
	}

	/** Does the same in scripts. It reads every file again, so it is only for projects that need it. */
	plugin(): Plugin {
		return {
			name: 'wp-assets:tokens',
			setup: (build) => this.#load<Plugin>('esbuild')?.setup(build),
		};
	}

	#load<T>(tool: string): T | undefined {
		let file: string;
		try {
			const request = `@wordpress/theme/${tool}-plugins/${tool}-ds-token-fallbacks`;
			file = createRequire(join(this.#root, 'package.json')).resolve(request);
		} catch {
			return undefined;
		}
		const loaded: { default: T } = require(file);
		return loaded.default;
	}
}
