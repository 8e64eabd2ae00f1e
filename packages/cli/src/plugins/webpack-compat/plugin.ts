// Passing every script through a plugin is slow, and few projects need it. So a job first runs
// without this one, and again with it only if its output shows the need.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BuildResult, Plugin } from 'esbuild';
import { toMessages } from '../../build/messages';
import { mentions } from '../../build/outputs';
import { isFile } from '../../disk';
import { MAY_HAVE_FORM, rewriteForms } from './webpack-forms';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

/** What esbuild leaves of the two forms, minified or not. */
const TRACES = ['.context(', 'new URL('];

export function needsWebpackForms({ metafile, outputFiles }: BuildResult, root: string): boolean {
	const suspects = new Set(
		outputFiles
			?.filter((file) => SCRIPT_FILE.test(file.path) && TRACES.some((text) => mentions(file, text)))
			.map(({ path }) => path),
	);
	if (suspects.size === 0) return false;
	const inputs = Object.entries(metafile?.outputs ?? {}).flatMap(([path, output]) =>
		suspects.has(resolve(root, path)) ? Object.keys(output.inputs) : [],
	);
	return [...new Set(inputs)].some((input) => {
		const path = resolve(root, input);
		return SCRIPT_FILE.test(path) && isFile(path) && MAY_HAVE_FORM.test(readFileSync(path, 'utf8'));
	});
}

export function webpackFormsPlugin(): Plugin {
	return {
		name: 'wp-assets:webpack-forms',
		setup(build) {
			const { absWorkingDir: root = '' } = build.initialOptions;
			build.onLoad({ filter: SCRIPT_FILE, namespace: 'file' }, ({ path }) => {
				const source = readFileSync(path, 'utf8');
				if (!MAY_HAVE_FORM.test(source)) return undefined;
				const { code, findings } = rewriteForms(source, path, root);
				return { contents: code, loader: 'default', ...toMessages(findings) };
			});
		},
	};
}
