import type { SheetContext } from './context';
import { readStylesheet } from './encoding';
import { compileSass } from './sass/compile';
import { SASS_FILE } from './sheet';

export interface Source {
	css: string;
	map?: string;
}

/** A stylesheet as CSS. */
export async function readSource(file: string, context: SheetContext): Promise<Source> {
	return SASS_FILE.test(file) ? compileSass(file, context) : { css: readStylesheet(file, context) };
}
