import { type Options, WpAssetsError } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';

/** The settings, for a hook that runs before the build. That reports it if they cannot be read. */
export function peekSettings(root: string, options: Options | undefined): Readonly<Options> {
	try {
		return openProject(root, options).settings;
	} catch (error) {
		if (error instanceof WpAssetsError)
			return { ...options, kind: undefined, outputPath: undefined };
		throw error;
	}
}
