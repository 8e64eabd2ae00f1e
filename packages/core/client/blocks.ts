import { currentOwner, noteEffect } from './effects';
import { registerComponent } from './refresh';
import { reload } from './reload';
import { noteSave } from './saves';
import type { BindingsSource, Blocks, BlockSettings, Named, WpWithBlocks } from './wordpress';

interface BlockType {
	/** Stands for the latest registration. */
	run?: object;
	edit?: unknown;
	Edit?: (props: unknown) => unknown;
	/** Each renders one of the block's instances again. */
	mounted: Set<(state: unknown) => void>;
}

/** The block types of hot modules, by name. */
const types = new Map<string, BlockType>();

export const blocks = {
	registerBlockType(api: Blocks, nameOrMetadata: string | Named, settings?: BlockSettings) {
		const name = (nameOrMetadata as Partial<Named>)?.name ?? (nameOrMetadata as string);
		const isKnown = types.has(name) && api.getBlockType(name);
		if (currentOwner() === undefined && !isKnown) {
			return api.registerBlockType(nameOrMetadata, settings);
		}
		const type = types.get(name) ?? createType();
		const run = (type.run = {});
		types.set(name, type);
		noteEffect({
			registers: true,
			settle: () => type.run === run && reload(`The block ${name} is no longer registered.`),
		});

		const { edit, save } = settings ?? {};
		noteSave(name, save, currentOwner());
		if (edit) registerComponent(`block ${name}`, edit);
		const register = () =>
			api.registerBlockType(nameOrMetadata, edit ? { ...settings, edit: type.Edit } : settings);
		type.edit = edit ?? type.edit;
		const registered = isKnown ? asIfUnregistered(register) : register();
		for (const render of type.mounted) render({});
		return registered;
	},

	registerBlockVariation(api: Blocks, block: string, variations: Named | Named[]) {
		const names = [variations].flat().map((variation) => variation?.name);
		noteEffect({
			registers: true,
			undo: () => names.forEach((name) => api.unregisterBlockVariation(block, name)),
		});
		return api.registerBlockVariation(block, variations);
	},

	registerBlockStyle(api: Blocks, blockNames: string | string[], styles: Named | Named[]) {
		const undo = () => {
			for (const block of [blockNames].flat()) {
				for (const style of [styles].flat()) api.unregisterBlockStyle(block, style?.name);
			}
		};
		noteEffect({ registers: true, undo });
		return api.registerBlockStyle(blockNames, styles);
	},

	registerBlockBindingsSource(api: Blocks, source: BindingsSource) {
		// The server's label and context go with the source when it is unregistered.
		const { label, usesContext } = api.getBlockBindingsSource(source?.name) ?? {};
		const undo = () => {
			api.unregisterBlockBindingsSource(source.name);
			if (label) api.registerBlockBindingsSource({ name: source.name, label, usesContext });
		};
		noteEffect({ registers: true, undo });
		return api.registerBlockBindingsSource(source);
	},
};

/** The editor does not render a block again when its type changes, so `Edit` sees to that. */
function createType(): BlockType {
	const type: BlockType = { mounted: new Set() };
	type.Edit = function HotEdit(props) {
		const { createElement, useEffect, useState } = (window.wp as WpWithBlocks).element;
		const [, render] = useState();
		useEffect(() => {
			type.mounted.add(render);
			return () => void type.mounted.delete(render);
		}, []);
		return createElement(type.edit, props);
	};
	return type;
}

/**
 * Unregistering would drop the server's definition and other plugins' styles and variations, and
 * leave the post's blocks without a type. So only the test for a duplicate is got around.
 */
function asIfUnregistered(register: () => unknown): unknown {
	const selectors = (window.wp as WpWithBlocks).data.select('core/blocks');
	const { getBlockType } = selectors;
	selectors.getBlockType = () => void (selectors.getBlockType = getBlockType);
	try {
		return register();
	} finally {
		selectors.getBlockType = getBlockType;
	}
}
