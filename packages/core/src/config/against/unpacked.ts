// The option `against`: a release that is read from its files, with no browser and no PHP.
import { readBundleExports } from '../../analysis/bundle-exports';
import { readExports } from '../../analysis/star-exports';
import { fail } from '../../base/finding';
import type { Host } from '../../base/host';
import { join } from '../../base/paths';
import { camelCaseDash } from '../../base/request';
import type { Provided } from '../../releases/data';
import type { Unpacked } from '../../releases/inventory';
import { createPlatform, type Platform } from '../../releases/platform';
import { parseRelease } from '../../releases/release-number';
import { type Layout, LAYOUTS } from './layouts';

/** The platform of the release in a folder, with that release among its own. */
export function platformAgainst(host: Host, given: string): Platform {
	const { layout, folder, version } = findRelease(host, given);
	const title = `${layout.platform.name} ${version}`;
	const release = parseRelease(version);
	if (!release) refuse(`${folder} holds ${title}, which is not a release's number.`);
	if (!layout.built.some((file) => host.exists(join(folder, file)))) {
		refuse(
			`${folder} holds ${title}, but not its built scripts.`,
			'Build it, or unpack the zip file of a release.',
		);
	}
	return createPlatform(layout.joins, {
		host: layout.platform.id,
		release,
		title,
		...read(host, folder, layout),
	});
}

/** A zip file unpacks into a folder of its own, so the folders in the given one count too. */
function findRelease(host: Host, given: string) {
	const items = host.listFolder(given);
	if (!items) {
		refuse(`${given} ${host.exists(given) ? 'is a file, not a folder' : 'does not exist'}.`);
	}
	const releasesIn = (folder: string) =>
		LAYOUTS.flatMap((layout) => {
			const version = layout.versionIn(host, folder);
			return version ? { layout, folder, version } : [];
		});
	const own = releasesIn(given);
	const inner = () =>
		items.flatMap(({ name, type }) => (type === 'folder' ? releasesIn(join(given, name)) : []));
	const [first, ...others] = own.length > 0 ? own : inner();
	if (!first) refuse(`${given} has no wp-includes/version.php, gutenberg.php or woocommerce.php.`);
	if (others.length > 0) {
		refuse(`${given} holds several releases.`, `Name one of them, such as ${first.folder}.`);
	}
	return first;
}

function refuse(
	problem: string,
	remedy = 'Name the folder of an unpacked WordPress, Gutenberg or WooCommerce.',
): never {
	return fail({
		code: 'unreadable-release',
		message: `Nothing can be checked against this folder: ${problem}`,
		remedies: [remedy],
	});
}

function read(
	host: Host,
	folder: string,
	layout: Layout,
): Pick<Unpacked, 'has' | 'exportsOf' | 'unread'> {
	const { root, globalsOf, knownExports } = layout.joins;
	const isRegistered = layout.registry(host, folder);
	const existing = (files: string[]) =>
		files.map((file) => join(folder, file)).filter((file) => host.exists(file));
	const has = (provided: Provided) =>
		isRegistered(provided, existing(layout.filesOf(provided)).length > 0);

	function readScript(file: string, handle: string): string[] | undefined {
		const global =
			globalsOf(handle)[0] ?? `${root}.${camelCaseDash(handle.slice(root.length + 1))}`;
		const code = host.readText(file) ?? '';
		let names = readBundleExports(code, global);
		for (const chunk of existing(layout.sharedChunks ?? [])) {
			names ??= readBundleExports(`${code}\n;${host.readText(chunk)}`, global);
		}
		return names;
	}

	const unread = new Set<string>();
	return {
		has,
		unread,
		exportsOf(provided) {
			const { type, id } = provided;
			const files = has(provided) ? existing(layout.filesOf(provided)) : [];
			let names: string[] | undefined;
			for (const file of files) {
				names ??=
					type === 'module' ? readModule(host.readText(file) ?? '', file) : readScript(file, id);
			}
			if (!names && files.length > 0 && knownExports(provided).length > 0) unread.add(id);
			return names;
		},
	};
}

function readModule(code: string, file: string): string[] | undefined {
	// Without an import or an export, the parser would take it for a classic script.
	const exports = readExports(`${code}\n;export {};`, file);
	return exports?.stars.length === 0 ? exports.names.toSorted() : undefined;
}
