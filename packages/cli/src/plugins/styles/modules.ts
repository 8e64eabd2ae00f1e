import { createHash } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';
import { readPackageJson } from '../../config/package-json';
import { isFile } from '../../disk';
import { display } from '../../paths';
import { findInPackage } from './packages';
import type { Sheet } from './sheet';
import postcss, { type Root } from 'postcss';
import postcssModules from 'postcss-modules';

/** Gives a CSS module's classes names of their own. `compile` makes the modules that it composes from. */
export async function scopeNames(
	root: Root,
	file: string,
	project: string,
	compile: (file: string) => Promise<Sheet>,
): Promise<Pick<Sheet, 'names' | 'composed'>> {
	// Many plugins share a page, and two of them may well have a file of the same path.
	const identity = JSON.stringify([readPackageJson(project).name, display(project, file)]);
	const hash = createHash('sha256').update(identity).digest('hex').slice(0, 8);
	const stem = basename(file)
		.replace(/\..*/, '')
		.replace(/\W/g, '-')
		.replace(/^(?![a-z])/i, '_');

	const composed: Promise<Sheet>[] = [];
	class Loader {
		async fetch(request: string): Promise<Record<string, string>> {
			const folder = dirname(file);
			const found = [
				resolve(folder, request),
				findInPackage(request, folder, ['style']) ?? '',
			].find(isFile);
			if (!found) throw new Error(`There is no stylesheet "${request}" to compose from.`);
			const sheet = compile(found);
			composed.push(sheet);
			return (await sheet).names ?? {};
		}
	}

	let names: Sheet['names'];
	const plugin = postcssModules({
		Loader,
		generateScopedName: (name) => `${stem}_${name}_${hash}`,
		getJSON: (_file, json) => void (names = json),
	});
	await postcss([plugin]).process(root, { from: file, map: false });
	return { names, composed: await Promise.all(composed) };
}
