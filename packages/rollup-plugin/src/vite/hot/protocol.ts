// What the dev server tells the client in `packages/rollup-plugin/client`, which has no Node types.

/** An import of something that a page has only if WordPress was asked for it. */
export interface Need {
	entry: string;
	file: string;
	request: string;
	global?: string[];
	id?: string;
}
