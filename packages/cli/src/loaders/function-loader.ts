// Rspack takes a loader only as a file. This one runs the function in its options, so that the
// command's loaders can be closures.
import type { LoaderContext } from '@rspack/core';
import type { LoaderFunction } from './loader';

function functionLoader(this: LoaderContext<{ run: LoaderFunction }>, ...input: [Buffer]) {
	return this.getOptions().run.apply(this, input);
}
functionLoader.raw = true;

export = functionLoader;
