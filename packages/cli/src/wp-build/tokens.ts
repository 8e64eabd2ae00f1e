// Gives WordPress's design tokens their default values, so that they work outside a ThemeProvider.
// `@wordpress/theme` knows those, and nothing is done unless the project has it installed.
import type { RuleSetRule } from '@rspack/core';
import type { AcceptedPlugin } from 'postcss';
import { functionLoader, type ProjectTools } from '../loaders/loader';

const TOKEN = 'var(--wpds-';

type VitePlugin = () => { transform(code: string, file: string): { code: string } | null };

export function styleTokenPlugins(tools: ProjectTools): AcceptedPlugin[] {
	const file = findPlugin('postcss', tools);
	const plugin: AcceptedPlugin = {
		postcssPlugin: 'design-tokens',
		async OnceExit(root, { postcss }) {
			if (!file || !root.toString().includes(TOKEN)) return;
			await postcss([require(file).default]).process(root, { from: undefined, map: false });
		},
	};
	return file ? [plugin] : [];
}

/** The theme's plugin for Vite is a plain function of a script's text. */
export function scriptTokenRules(tools: ProjectTools): RuleSetRule[] {
	const file = findPlugin('vite', tools);
	if (!file) return [];
	const loader = functionLoader(function (content) {
		if (!content.includes(TOKEN)) return content;
		const plugin: VitePlugin = require(file).default;
		return plugin().transform(content.toString(), this.resourcePath)?.code ?? content;
	});
	return [{ test: /\.[cm]?[jt]sx?$/, exclude: /node_modules/, enforce: 'pre', use: [loader] }];
}

function findPlugin(tool: string, { modules }: ProjectTools): string | undefined {
	return modules.findInstalled(`@wordpress/theme/${tool}-plugins/${tool}-ds-token-fallbacks`);
}
