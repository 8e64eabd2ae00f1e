import { fail } from '@wp-assets/core/adapter';
import type { Place } from '../paths';
import type { ProjectTools } from '../loaders/loader';
import { display } from '../paths';

const REAL_WEBPACK = 'Or run webpack itself, with @wp-assets/webpack-plugin.';

/** Where the webpack config has this word, or else that file. */
export function placeInConfig(word: string, { modules, file, root }: ProjectTools): Place {
	return modules.find(word) ?? (file ? { file: display(root, file) } : {});
}

/** Fails for a part of the config without which the output would be wrong. */
export function refuse(message: string, remedy: string, place: Place): never {
	return fail({ code: 'unsupported-config', message, remedies: [remedy, REAL_WEBPACK], ...place });
}
