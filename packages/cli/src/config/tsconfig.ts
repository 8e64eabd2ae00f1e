import { join } from 'node:path';
import { fail } from '@wp-assets/core/adapter';
import { messageOf } from '@wp-assets/core/internal';
import type { TsConfigJson } from 'get-tsconfig';
import { isFile } from '../disk';
import { display } from '../paths';

export type CompilerOptions = TsConfigJson.CompilerOptions;

export function findTsconfig(root: string): string | undefined {
	return ['tsconfig.json', 'jsconfig.json'].map((name) => join(root, name)).find(isFile);
}

/** The `compilerOptions` of a file and of those that it extends. */
export function readTsconfig(file: string, root: string): CompilerOptions {
	const { parseTsconfig }: typeof import('get-tsconfig') = require('get-tsconfig');
	try {
		return parseTsconfig(file).compilerOptions ?? {};
	} catch (error) {
		return fail({
			code: 'invalid-json',
			message: `This file cannot be read: ${messageOf(error)}`,
			remedies: ['Fix it, or install the package that it extends.'],
			file: display(root, file),
		});
	}
}
