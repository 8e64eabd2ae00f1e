import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { measureExports } from './exports.mjs';

const REGISTERED = fileURLToPath(new URL('registered.php', import.meta.url));

// Their versions are those of npm packages. Core's own scripts carry the release or a hash.
const VENDOR = /^(backbone|jquery|underscore)$|\/js\/dist\/vendor\//;

/**
 * Measures what a running site provides. A missing key means unknown.
 *
 * - `scripts`, by handle: `dependencies` and `gzipBytes`; for a package or a vendor also `global`,
 *   `type`, `esModule` and `exports`; for a vendor also `version`; for a package that exports a
 *   `store` also that store's name.
 * - `stores`, by name: `selectors` and `actions`.
 * - `modules`, by id: `gzipBytes`, and `exports` where it can be imported alone.
 * - `styles`: the handles, without those of single blocks.
 */
export async function measure(site) {
	const registered = await site.php('return require $args;', REGISTERED, { admin: true });
	const exported = await measureExports(site, registered);
	const gzipBytes = (src) => {
		if (!src) return 0;
		const url = new URL(src, site.url);
		const file = path.join(site.contentDir, '..', url.pathname);
		if (url.origin !== site.url || !existsSync(file)) return undefined;
		return gzipSync(readFileSync(file), { level: 9 }).length;
	};

	return {
		release: site.release,
		scripts: mapSorted(registered.scripts, (handle, { deps, src, ver }) => ({
			dependencies: deps,
			gzipBytes: gzipBytes(src),
			...((VENDOR.test(handle) || VENDOR.test(src)) && { version: ver }),
			...exported.scripts[handle],
		})),
		stores: exported.stores,
		modules: mapSorted(registered.modules, (id, { src }) => ({
			gzipBytes: gzipBytes(src),
			...exported.modules[id],
		})),
		styles: registered.styles.toSorted(),
	};
}

function mapSorted(object, describe) {
	const keys = Object.keys(object).sort();
	return Object.fromEntries(keys.map((key) => [key, describe(key, object[key])]));
}
