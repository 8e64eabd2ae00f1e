import { currentOwner, noteEffect } from './effects.js';
import { registerComponent } from './refresh.js';
import { reload } from './reload.js';
import { noteSave } from './saves.js';

/** The block types of hot modules, by name. */
const types = new Map();

export const blocks = {
	registerBlockType(api, nameOrMetadata, settings) {
		const name = nameOrMetadata?.name ?? nameOrMetadata;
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

	registerBlockVariation(api, block, variations) {
		const names = [variations].flat().map((variation) => variation?.name);
		noteEffect({
			registers: true,
			undo: () => names.forEach((name) => api.unregisterBlockVariation(block, name)),
		});
		return api.registerBlockVariation(block, variations);
	},

	registerBlockStyle(api, blockNames, styles) {
		const undo = () => {
			for (const block of [blockNames].flat()) {
				for (const style of [styles].flat()) api.unregisterBlockStyle(block, style?.name);
			}
		};
		noteEffect({ registers: true, undo });
		return api.registerBlockStyle(blockNames, styles);
	},

	registerBlockBindingsSource(api, source) {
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
function createType() {
	const type = { mounted: new Set() };
	type.Edit = function HotEdit(props) {
		const { createElement, useEffect, useState } = window.wp.element;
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
function asIfUnregistered(register) {
	const selectors = window.wp.data.select('core/blocks');
	const { getBlockType } = selectors;
	selectors.getBlockType = () => void (selectors.getBlockType = getBlockType);
	try {
		return register();
	} finally {
		selectors.getBlockType = getBlockType;
	}
}
