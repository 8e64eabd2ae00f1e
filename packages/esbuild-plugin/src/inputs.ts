// The names that esbuild's metafile gives to a build's inputs.

export const NAMESPACE = 'wp-assets';

/** Whether it is a module of ours that stands for an external. */
export function isGlue(input: string): boolean {
	return input.startsWith(`${NAMESPACE}:`) || input.startsWith('<data:');
}

/** Whether a plugin has made it up. One letter before a colon is a drive. */
export function hasNamespace(input: string): boolean {
	return /^[\w-]{2,}:/.test(input);
}

/** The other inputs are a plugin's, data URLs and `<stdin>`. */
export function isFileInput(input: string): boolean {
	return !input.startsWith('<') && !hasNamespace(input);
}
