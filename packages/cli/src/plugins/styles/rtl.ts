import type { Declaration, Processor, Root } from 'postcss';

const rtlcss = require('rtlcss') as {
	(): { Declaration(node: Declaration, helpers: object): void };
	configure(): Processor;
};
const state: { stack: unknown[] } = require('rtlcss/lib/state');

const processor = rtlcss.configure();
const plugin = rtlcss();

const MOST_KNOWN = 50_000;
/** RTLCSS is slow, and stylesheets repeat their declarations. `undefined` means that one stays as it is. */
const flipped = new Map<string, Pick<Declaration, 'prop' | 'value'> | undefined>();

/** The stylesheet for right-to-left languages, given the `css` of `root`. It changes `root`. */
export function flip(root: Root, css: string): string {
	// RTLCSS keeps open directives in a global, so an `rtl:begin` with no end would reach the next file.
	state.stack.length = 0;
	if (/rtl:/i.test(css)) return processor.process(root, { from: undefined, map: false }).css;

	// Without directives, what becomes of a declaration depends on nothing else.
	if (flipped.size > MOST_KNOWN) flipped.clear();
	let isChanged = false;
	root.walkDecls((declaration) => {
		const { prop, value, raws } = declaration;
		const key = `${prop}:${raws.value?.raw ?? value}`;
		if (!flipped.has(key)) {
			plugin.Declaration(declaration, {});
			const isSame = declaration.prop === prop && declaration.value === value;
			flipped.set(key, isSame ? undefined : { prop: declaration.prop, value: declaration.value });
		}
		const change = flipped.get(key);
		if (!change) return;
		Object.assign(declaration, change);
		isChanged = true;
	});
	return isChanged ? root.toString() : css;
}
