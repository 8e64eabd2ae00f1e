import type { Processor, Root } from 'postcss';

const processor = (require('rtlcss') as { configure(): Processor }).configure();
const state: { stack: unknown[] } = require('rtlcss/lib/state');

/** The stylesheet for right-to-left languages. It changes `root`. */
export function flip(root: Root): string {
	// RTLCSS keeps open directives in a global, so one that a sheet never ends would hold for the next.
	state.stack.length = 0;
	return processor.process(root, { from: undefined, map: false }).css;
}
