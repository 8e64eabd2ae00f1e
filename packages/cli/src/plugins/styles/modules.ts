import { dirname } from 'node:path';
import { compatWarning } from '../../build/compat-warning';
import { display } from '../../paths';
import { cssLoaderNamer, ownNamer } from './class-names';
import type { SheetContext } from './context';
import { applyMinifiedExports } from './minified-exports';
import { findCss } from './resolve';
import { ICSS_FILE, type Sheet } from './sheet';
import postcss, { type Root } from 'postcss';
import postcssModules from 'postcss-modules';

/** Gives a CSS module's classes names of their own. `compile` makes the modules that it composes from. */
export async function scopeNames(
	root: Root,
	file: string,
	context: SheetContext,
	compile: (file: string) => Promise<Sheet>,
): Promise<Pick<Sheet, 'names' | 'composed'>> {
	const { compat } = context.settings;
	// A PostCSS config takes the place of wp-scripts' minifier.
	if (compat && context.minify && !(await context.postcssConfig()))
		await applyMinifiedExports(root);

	const composed: Promise<Sheet>[] = [];
	class Loader {
		async fetch(request: string): Promise<Record<string, string>> {
			const found = findCss(request, dirname(file), context);
			if (!found) throw new Error(`There is no stylesheet "${request}" to compose from.`);
			const sheet = compile(found);
			composed.push(sheet);
			return (await sheet).names ?? {};
		}
	}

	let isRenamed = false;
	let names: Sheet['names'];
	const template = context.settings.cssModules?.localIdentName;
	const rename =
		compat || template
			? cssLoaderNamer(file, context.root, template)
			: ownNamer(file, context.root);
	const plugin = postcssModules({
		Loader,
		scopeBehaviour: ICSS_FILE.test(file) ? 'global' : 'local',
		generateScopedName: (name) => {
			isRenamed = true;
			return rename(name);
		},
		getJSON: (_file, json) => void (names = json),
	});
	await postcss([plugin]).process(root, { from: file, map: false });
	if (isRenamed)
		context.trace.warnings.push(
			...compatWarning(compat, 'the class names of this CSS module', {
				file: display(context.root, file),
			}),
		);
	return { names, composed: await Promise.all(composed) };
}
