import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { measureExports, openPackages } from './exports.mjs';
import { wordpress } from './hosts.mjs';

// Their versions are those of npm packages. Core's own scripts carry the release or a hash.
const VENDOR = /^(backbone|jquery|underscore)$|\/js\/dist\/vendor\//;

/**
 * Measures what a host provides in a running site. A missing key means unknown.
 *
 * - `scripts`, by handle: `dependencies` and `gzipBytes`; for a package or a vendor also `global`,
 *   `type`, `esModule` and `exports`; for a vendor also `version`; `adminOnly` if only admin pages have it.
 * - `stores`, by name: `selectors`, `actions`, and under `exportedAs` the globals that stand for it.
 * - `modules`, by id: `gzipBytes`, and `exports` where it can be imported alone.
 * - `styles`: core's handles, without those of single blocks.
 */
export async function measure(site, host = wordpress) {
	const registered = await readRegistered(site, host);
	const own = (items) => Object.fromEntries(Object.entries(items).filter(([id]) => host.owns(id)));
	const globals = globalsOf(site, registered, host);
	const inline = host.isPlugin ? inlineOf(registered) : {};
	const page = await openPackages(site, registered, globals, inline);
	const exported = await measureExports(page, globals, Object.keys(own(registered.modules)));
	const gzipBytes = (src) => {
		const bytes = src ? readScript(site, src) : undefined;
		return src ? bytes && gzipSync(bytes, { level: 9 }).length : 0;
	};

	return {
		release: await host.release(site),
		scripts: mapSorted(own(registered.scripts), (handle, { deps, src, ver, adminOnly }) => ({
			dependencies: Object.values(deps),
			gzipBytes: gzipBytes(src),
			...((VENDOR.test(handle) || VENDOR.test(src)) && { version: ver }),
			...(adminOnly && { adminOnly }),
			...exported.scripts[handle],
		})),
		stores: own(exported.stores),
		modules: mapSorted(own(registered.modules), (id, { src }) => ({
			gzipBytes: gzipBytes(src),
			...exported.modules[id],
		})),
		styles: registered.styles.toSorted(),
	};
}

/** The scripts, modules and styles that PHP has registered. */
export async function readRegistered(site, host = wordpress) {
	const run = (name, admin) =>
		site.php('return require $args;', fileURLToPath(new URL(name, import.meta.url)), { admin });
	if (!host.isPlugin) return run('registered.php', true);

	const front = await run('plugin-registered.php', false);
	const admin = await run('plugin-registered.php', true);
	for (const [handle, script] of Object.entries(admin.scripts)) {
		script.adminOnly = !Object.hasOwn(front.scripts, handle);
		script.deps = Object.values(script.deps);
	}
	return {
		scripts: { ...front.scripts, ...admin.scripts },
		modules: { ...front.modules, ...admin.modules },
		styles: [],
	};
}

/** The global of each of the host's packages, by handle. */
export function globalsOf(site, { scripts, modules }, host = wordpress) {
	// 6.5 also gives the file of a module a classic handle.
	const isModule = ({ src }) =>
		Object.values(modules).some((module) => module.src === site.url + src);
	const pairs = Object.values(scripts)
		.filter((script) => host.owns(script.handle) && !isModule(script))
		.map((script) => [
			script.handle,
			host.globalOf(script, readScript(site, script.src)?.toString() ?? ''),
		]);
	return Object.fromEntries(pairs.filter(([, global]) => global));
}

/** A plugin's packages do not load without the data that PHP prints before them. */
function inlineOf({ scripts }) {
	const pairs = Object.values(scripts).map(({ handle, extra }) => [
		handle,
		{ before: [extra.data, ...(extra.before ?? [])].filter(Boolean).join('\n') },
	]);
	return Object.fromEntries(pairs);
}

export function readScript(site, src) {
	const url = new URL(src || '/none', site.url);
	const file = path.join(site.contentDir, '..', url.pathname);
	return url.origin === site.url && existsSync(file) ? readFileSync(file) : undefined;
}

function mapSorted(object, describe) {
	const keys = Object.keys(object).sort();
	return Object.fromEntries(keys.map((key) => [key, describe(key, object[key])]));
}
