// The errors for two files that would have one path.
import { resolve } from 'node:path';
import type { Finding } from '@wp-assets/core';
import type { BuildResult } from 'esbuild';
import { display } from '../../paths';
import { assetsOf, inOrder } from './join';
import type { Sheet } from './sheet';

/** `first` and `second` say what each would put into the stylesheet at `path`. */
export function clash(path: string, first: string, second: string): Finding {
	const remedies = ['Give one of the entries another name.'];
	if (path.endsWith('-rtl.css'))
		remedies.push('If you write the RTL stylesheets yourself, set "rtl": false under wpAssets.');
	return {
		code: 'output-clash',
		severity: 'error',
		message: `Two stylesheets would be written to ${path}: ${first}, and ${second}.`,
		remedies,
	};
}

/** esbuild refuses a script's stylesheet and an entry of one name itself, unless both are empty. */
export function nameClashes({ errors }: BuildResult, root: string, outputDir: string): void {
	for (const error of errors) {
		const [, path] = /^Two output files share the same path.*?: (.+\.css)$/.exec(error.text) ?? [];
		if (path) error.detail = sameName(display(outputDir, resolve(root, path)));
	}
}

export function sameName(path: string): Finding {
	return clash(path, 'a stylesheet entry', 'the imports of the script that has its name');
}

/** Compares the files in `url()` with each other, and with those that scripts import. */
export function assetClashes(sheets: Sheet[], result: BuildResult, outputDir: string): Finding[] {
	const taken = new Map(
		result.outputFiles?.map(({ path, contents }) => [path, Buffer.from(contents)]),
	);
	return inOrder(sheets).flatMap((sheet) =>
		assetsOf([sheet], outputDir).flatMap(({ path, content }): Finding[] => {
			const bytes = Buffer.from(content);
			const other = taken.get(path) ?? bytes;
			taken.set(path, other);
			if (other.equals(bytes)) return [];
			return [
				{
					code: 'output-clash',
					severity: 'error',
					message: `Two different images or fonts would be copied to ${display(outputDir, path)}.`,
					remedies: ["Rename one of them, or put [hash] into the asset rule's file name."],
				},
			];
		}),
	);
}
