import type { Processor, Root } from 'postcss';

const processor = (require('rtlcss') as { configure(): Processor }).configure();
const state: { stack: unknown[] } = require('rtlcss/lib/state');

/** The stylesheet for right-to-left languages. It changes `root`. */
export function flip(root: Root): string {
	// RTLCSS keeps open directives in a global, so an `rtl:begin` with no end would reach the next file.
	state.stack.length = 0;
	return processor.process(root, { from: undefined, map: false }).css;
}
