import { either, isBoolean, isRecord, isText, listOf, oneOf } from '../../base/shapes';
import { closest } from '../../base/suggest';
import type { Menu, Page } from './layout';
import type { Field, Manifest } from './manifest';

/** It becomes part of a folder's name, of PHP functions' names and of a URL. */
export const isPageId = (value: unknown) => typeof value === 'string' && /^[\w-]+$/.test(value);

const PAGES: Field<(string | Record<string, unknown>)[]> = {
	accepts: listOf(either(isText, isRecord)),
	expected: 'a list of ids, or of objects such as { "id": "my-page", "init": [] }',
};
const ID: Field<string> = {
	accepts: isPageId,
	expected: 'letters, digits, "-" and "_", such as "my-page"',
};
const INIT: Field<string[]> = { accepts: listOf(isText), expected: 'a list of module ids' };
const TITLE: Field<string> = { accepts: isText, expected: 'a title' };
const CAPABILITY: Field<string> = { accepts: isText, expected: 'one such as "manage_options"' };
const MENU: Field<Record<string, unknown>> = {
	accepts: isRecord,
	expected: 'an object, such as { "title": "My page" }',
};
const ICON: Field<string> = { accepts: isText, expected: 'a URL, or one such as "dashicons-book"' };
const POSITION: Field<number> = { accepts: Number.isFinite, expected: 'a number' };
const PARENT: Field<string> = { accepts: isText, expected: 'a menu\'s slug, such as "tools.php"' };
const MODE: Field<Menu['mode']> = {
	accepts: oneOf('wp-admin', 'full-page'),
	expected: '"wp-admin" or "full-page"',
};

const PAGE_FIELDS = ['id', 'init', 'title', 'capability', 'menu', 'experimental'];
const MENU_FIELDS = ['title', 'capability', 'icon', 'position', 'parent', 'mode'];

/** The ids for which a page's action, `<id>_init`, is one that WordPress fires for its own ends. */
const CORE_INIT_ACTIONS =
	/^(?:admin|admin_bar|customize_controls|customize_preview|login|phpmailer|rest_api|widgets|wp_\w+)$/;

export function readPages(declared: unknown, root: Manifest): Page[] {
	const pages = (root.take('wpPlugin.pages', declared, PAGES) ?? []).flatMap((page, index) =>
		readPage(typeof page === 'string' ? { id: page } : page, `wpPlugin.pages[${index}].`, root),
	);

	// Each page takes two slugs, and PHP reads function names without regard to case.
	const owners = new Map<string, string>();
	for (const { id } of pages) {
		const names = [id, `${id}-wp-admin`].map((slug) => phpName(slug).toLowerCase());
		const other = names.map((name) => owners.get(name)).find(isText);
		for (const name of names) owners.set(name, id);
		if (!other) continue;
		root.error(id, {
			code: 'duplicate-page',
			message: `The pages "${other}" and "${id}" would have PHP functions of the same names.`,
			remedies: ['Give one of them another id.'],
		});
	}
	return pages;
}

function readPage(page: Record<string, unknown>, at: string, root: Manifest): Page[] {
	root.warnOfOthers(at, Object.keys(page), PAGE_FIELDS);
	// It keeps a page out of WordPress core's own build, and means nothing for a plugin.
	root.take(`${at}experimental`, page.experimental, {
		accepts: isBoolean,
		expected: 'true or false',
	});
	const id = root.require(`${at}id`, page.id, ID);
	if (id && CORE_INIT_ACTIONS.test(id)) {
		root.warn(id, {
			code: 'reserved-page-id',
			message: `The full page "${id}" fires the action ${id}_init, a name that WordPress keeps for itself, so other plugins' callbacks would run again.`,
			remedies: [`Give it an id with your plugin's prefix, such as "acme-${id}".`],
		});
	}
	const init = root.take(`${at}init`, page.init, INIT) ?? [];
	const title = root.take(`${at}title`, page.title, TITLE);
	const capability = root.take(`${at}capability`, page.capability, CAPABILITY);
	const declared = root.take(`${at}menu`, page.menu, MENU);
	const menu = declared && readMenu({ title, ...declared }, `${at}menu.`, root);
	const ofMenu = menu && (menu.capability ?? 'manage_options');
	return id ? [{ id, init, title, capability: capability ?? ofMenu, menu }] : [];
}

function readMenu(menu: Record<string, unknown>, at: string, root: Manifest): Menu {
	root.warnOfOthers(at, Object.keys(menu), MENU_FIELDS);
	return {
		title: root.require(`${at}title`, menu.title, TITLE) ?? '',
		capability: root.take(`${at}capability`, menu.capability, CAPABILITY),
		icon: root.take(`${at}icon`, menu.icon, ICON),
		position: root.take(`${at}position`, menu.position, POSITION),
		parent: root.take(`${at}parent`, menu.parent, PARENT),
		mode: root.take(`${at}mode`, menu.mode, MODE),
	};
}

/** A page cannot start without its `init` modules. `known` has the ids that something registers. */
export function checkInitModules(pages: Page[], known: string[], root: Manifest): void {
	for (const page of pages) {
		for (const id of page.init.filter((other) => !known.includes(other))) {
			const meant = closest(id, known);
			root.error(id, {
				code: 'missing-init-module',
				message: `The page "${page.id}" starts with the module ${id}, which no package builds.`,
				remedies: [
					meant ? `Did you mean ${meant}?` : 'Give its package wpScriptModuleExports.',
					`If another plugin registers it, add "${id}" to assumeProvided.`,
				],
			});
		}
	}
}

/** A page's slug as it stands in the names of PHP functions. */
export function phpName(slug: string): string {
	return slug.replaceAll('-', '_');
}
