// A block's `save`, and the components in it, are serialized without React. Fast Refresh does not
// reach them, so the block has to be registered again.

/** An element whose type is no tag name. */
const RENDERS_COMPONENT = /(?:jsxs?|jsxDEV|createElement)\)?\(\s*[\w$]/;

/** By the block's name. `owner` is the module that registered it. */
const saves = new Map<string, { save: unknown; owner: string | undefined }>();

export function noteSave(block: string, save: unknown, owner: string | undefined): void {
	if (typeof save === 'function') saves.set(block, { save, owner });
}

export function isSave(value: unknown): boolean {
	return [...saves.values()].some(({ save }) => save === value);
}

/** Whether what a module imports may be saved in posts. `exported` is all that its bundle's modules export. */
export function savesImports(id: string, exports: unknown[], exported: unknown[]): boolean {
	const isInline = (save: unknown) =>
		!exported.includes(save) && RENDERS_COMPONENT.test(String(save));
	return [...saves.values()].some(
		({ save, owner }) => exports.includes(save) || (owner === id && isInline(save)),
	);
}
