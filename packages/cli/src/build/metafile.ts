import type { Metafile } from 'esbuild';

export function importsLazily(modules: Metafile['inputs'][string][]): boolean {
	return modules.some(({ imports }) =>
		imports.some(
			({ kind, path, external }) => kind === 'dynamic-import' && !external && isFileInput(path),
		),
	);
}

/** Other inputs are data URLs, or have a plugin's namespace before them. */
export function isFileInput(input: string): boolean {
	return !/^<|^[\w-]{2,}:/.test(input);
}
