import { type Declaration, parse } from 'postcss';
import { memoize } from '../../base/memoize';

const rtlcss = require('rtlcss') as {
	(): { Declaration(node: Declaration, helpers: object): void };
	process(css: string): string;
};
const state: { stack: unknown[] } = require('rtlcss/lib/state');
const { processors }: { processors: { expr: RegExp }[] } = require('rtlcss/lib/plugin');
const plugin = rtlcss();
const mayFlip = memoize((prop) => processors.some(({ expr }) => prop.search(expr) >= 0));

const MOST_KNOWN = 50_000;
/** RTLCSS is slow, and stylesheets repeat their declarations. `undefined` means that one stays as it is. */
const flipped = new Map<string, Pick<Declaration, 'prop' | 'value'> | undefined>();

/** What RTLCSS makes of a stylesheet. */
export function flip(css: string): string {
	// RTLCSS keeps open directives in a global, so an `rtl:begin` with no end would reach the next file.
	state.stack.length = 0;
	if (/rtl:/i.test(css)) return rtlcss.process(css);

	// Without directives, what becomes of a declaration depends on nothing else.
	if (flipped.size > MOST_KNOWN) flipped.clear();
	const root = parse(css);
	root.walkDecls((declaration) => {
		const { prop, value, raws } = declaration;
		if (!mayFlip(prop)) return;
		const key = `${prop}:${raws.value?.raw ?? value}`;
		if (flipped.has(key)) return void Object.assign(declaration, flipped.get(key));
		plugin.Declaration(declaration, {});
		const isSame = declaration.prop === prop && declaration.value === value;
		flipped.set(key, isSame ? undefined : { prop: declaration.prop, value: declaration.value });
	});
	return root.toString();
}
