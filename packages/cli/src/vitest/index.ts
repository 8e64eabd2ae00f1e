// `wp-assets/vitest`: gives a project's tests the build's view of its sources.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { escapeRegExp, isStylePath, toPosix, withoutQuery } from '@wp-assets/core/adapter';
import { isInstalled, packageNameOf, packageOrFile } from '@wp-assets/core/internal';
import type { Plugin } from 'vitest/config';
import { isFile } from '../disk';
import { BuildView } from './build-view';
import { testDefaults } from './defaults';
import { missingPackageCode, resolveWordPressPackage } from './wordpress-packages';

const SCRIPT = /\.[cm]?[jt]sx?$/;
/** What Vite reads as the build does. */
const LEFT_TO_VITE = /\.(?:[cm]?[jt]sx?|json|node)$|\?raw$/;

// These ids end in `.js`, or Vite would go on to handle the file by its own rules.
const EMPTY = '\0wp-assets:empty.js';
const VIRTUAL = /^\0wp-assets:(asset|missing):(.*)\.js$/s;

/**
 * The Vitest plugin. It reads `wpAssets` and the webpack config in Vitest's root, and compiles each
 * source with the loaders that `wp-assets watch` would use.
 *
 * ```js
 * import { wpAssets } from 'wp-assets/vitest';
 *
 * export default { plugins: [wpAssets()] };
 * ```
 */
export function wpAssets(): { name: string } {
	let view: BuildView;

	const plugin: Plugin = {
		name: 'wp-assets',
		enforce: 'pre',

		async config({ root = '.', test = {} }) {
			view?.close();
			view = await BuildView.open(resolve(test.root ?? root));
			return { define: view.defines, test: testDefaults(test, view) };
		},

		async resolveId(request, importer = '', options) {
			// Tests run in Node, so a stand-in for one of its modules does not apply.
			if (request.startsWith('\0') || isBuiltin(request)) return undefined;
			// Vite resolves the files that a module has asked it to watch.
			if (VIRTUAL.test(importer) && isAbsolute(request)) return request;
			const from = VIRTUAL.exec(importer)?.[2] ?? importer;
			const found = view.resolve(request, from);
			if (found === false) return EMPTY;
			if (found && !LEFT_TO_VITE.test(found)) {
				const isUnread = isStylePath(found) && isOnlyForEffect(request, from);
				return isUnread ? EMPTY : `\0wp-assets:asset:${found}.js`;
			}
			if (found && !isInstalled(found)) return found;
			// An alias has led to another package. Otherwise Node's build of the package is the one to run.
			if (found && packageOrFile(toPosix(found)) !== packageNameOf(request)) return found;
			if (!request.startsWith('@wordpress/')) {
				// Only the build finds SWC's helpers, which come with the command.
				return found && ((await this.resolve(request, importer, options)) ?? found);
			}
			const installed = resolveWordPressPackage(request, from, view.root) ?? found;
			return installed ?? `\0wp-assets:missing:${request}.js`;
		},

		async load(id) {
			if (id === EMPTY) return 'export default {};';
			const [, sort, subject = id] = VIRTUAL.exec(id) ?? [];
			if (sort === 'missing') return missingPackageCode(subject, view.command);
			const file = withoutQuery(id);
			const isSource = isAbsolute(file) && SCRIPT.test(file) && !isInstalled(file) && isFile(file);
			if (!sort && (!isSource || id.endsWith('?raw'))) return undefined;
			const { code, map, files } = await (sort ? view.bundle(subject) : view.compile(file));
			for (const read of files) if (read !== file) this.addWatchFile(read);
			return { code, map };
		},

		closeBundle: () => view.close(),
	};
	return plugin;
}

/** Whether a stylesheet is imported with no binding. Then no test can tell if it was compiled. */
function isOnlyForEffect(request: string, importer: string): boolean {
	const source = isFile(importer) ? readFileSync(importer, 'utf8') : '';
	const mentions = source.matchAll(new RegExp(`(\\bimport ?)?["'\`]${escapeRegExp(request)}`, 'g'));
	const bare = Array.from(mentions, ([, keyword]) => Boolean(keyword));
	return bare.length > 0 && !bare.includes(false);
}
