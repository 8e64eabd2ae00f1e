// The modules from which a layout's bundles start, where that is not a source itself.
import { basename } from '../../base/paths';
import { COMPAT_SHIMS } from './compat-shims';
import type { Bundle } from './layout';

/** It belongs in the folder of the bundle's sources. `undefined` if the bundle starts from its one source. */
export function entryCode(bundle: Bundle): string | undefined {
	const { kind, name, sources, global, exposesDefault } = bundle;
	const from = (source = '') => JSON.stringify(`./${basename(source)}`);
	if (kind === 'module') {
		if (!/^routes\/.*\/content$/.test(name)) return undefined;
		const exportOf = (source: string) => basename(source).replace(/\..*/, '');
		return sources
			.map((source) => `export { ${exportOf(source)} } from ${from(source)};`)
			.join('\n');
	}
	if (!global) return undefined;

	const { before, after } = COMPAT_SHIMS.get(name) ?? {};
	const lines = [
		// As a module of its own, since imports run before anything else.
		...(before
			? [`import ${JSON.stringify(`data:text/javascript,${encodeURIComponent(before)}`)};`]
			: []),
		`import * as own from ${from(sources[0])};`,
		// So that other bundlers take a default import for the default export.
		'let exposed = Object.defineProperty(own, "__esModule", { value: true });',
	];
	if (exposesDefault) lines.push('exposed = exposed.default ?? exposed;');
	if (after) lines.push(after);
	const keys = global.map((key) => `[${JSON.stringify(key)}]`);
	const parent = keys.slice(0, -1).reduce((object, key) => `(${object}${key} ??= {})`, 'window');
	return [...lines, `${parent}${keys.at(-1)} = exposed;`].join('\n');
}

/**
 * A module that adds a stylesheet to the page, and exports a CSS module's `names`. The editor copies
 * the styles under `__wpStyleRuntime` into its iframes, which is where a CSS module's are needed.
 */
export function injectedStyleCode(
	css: string,
	hash: string,
	names?: Record<string, string>,
): string {
	const share = `
	const shared = (globalThis.__wpStyleRuntime ??= { documents: new Map([[document, 1]]), styles: new Map(), injectedStyles: new WeakMap() });
	shared.styles.set(hash, css);`;
	return `if (typeof document !== "undefined" && process.env.NODE_ENV !== "test") {
	const [hash, css] = ${JSON.stringify([hash, css])};${names ? share : ''}
	for (const page of ${names ? 'shared.documents.keys()' : '[document]'}) {
		if (page.querySelector('style[data-wp-hash="' + hash + '"]')) continue;
		const style = Object.assign(page.createElement("style"), { textContent: css });
		style.dataset.wpHash = hash;
		page.head?.append(style);
	}
}
${names ? `export default ${JSON.stringify(names)};` : 'export {};'}`;
}
