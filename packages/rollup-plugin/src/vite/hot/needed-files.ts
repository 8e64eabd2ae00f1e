// Vite would serve any file under its root, and a plugin's or theme's root holds its PHP and its keys.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { unescape } from 'node:querystring';
import { escapeRegExp, withoutQuery } from '@wp-assets/core/adapter';
import type { Crawled } from './crawl';
import type { EnvironmentModuleGraph, ResolvedConfig, ViteDevServer } from 'vite' with {
	'resolution-mode': 'import',
};

const WEB_FILE =
	/\.(?:m?[jt]sx?|vue|svelte|p?css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|woff2?)$/;

/** The paths that a page may ask for: the entries' modules, and the files that those name by URL. */
export class NeededFiles {
	/** None is taken out, since an open page may still have the older code. */
	readonly #paths = new Set(['/@vite/client', '/@vite/env']);
	readonly #config: ResolvedConfig;
	readonly #graph: EnvironmentModuleGraph;
	/** A page with PHP of its own for the dev server may load more scripts and stylesheets from these. */
	readonly #folders: string[];

	/** `inputs` are the config's own. */
	constructor({ config, environments }: ViteDevServer, inputs: string[]) {
		this.#config = config;
		this.#graph = environments.client.moduleGraph;
		this.#folders = inputs.map((file) => `${posix.dirname(file)}/`);
	}

	add({ nodes }: Crawled): void {
		const origin = escapeRegExp(this.#config.server.origin ?? '');
		const named = new RegExp(
			`(?:${origin}|new URL\\(\\s*(?:/\\* @vite-ignore \\*/ )?["'])(/(?:[^"'\\\\)?#\\n]|\\\\ )+)`,
			'g',
		);
		for (const { url, code } of nodes.values()) {
			this.#paths.add(withoutQuery(url));
			for (const [, path = ''] of code.matchAll(named))
				this.#paths.add(this.#normalize(path.replaceAll('\\', '')));
		}
	}

	has(url: string): boolean {
		const { root, cacheDir, publicDir } = this.#config;
		const path = this.#normalize(url);
		const file = path.startsWith('/@fs/') ? path.slice('/@fs'.length) : root + path;
		return (
			this.#paths.has(path) ||
			(WEB_FILE.test(file) && this.#folders.some((folder) => file.startsWith(folder))) ||
			// What a worker imports is known only once a page has asked for the worker.
			(WEB_FILE.test(file) && Boolean(this.#graph.urlToModuleMap.get(path)?.importers.size)) ||
			this.#paths.has(path.replace(/\.map$/, '')) ||
			file.replace(/^\/(?=\w:)/, '').startsWith(`${cacheDir}/`) ||
			(Boolean(publicDir) && path !== '/' && existsSync(join(publicDir, path)))
		);
	}

	/** As Vite names it in its module graph. */
	#normalize(url: string): string {
		const { base } = this.#config;
		const path = posix.normalize(unescape(withoutQuery(url)).replaceAll('\\', '/'));
		const inner = path.startsWith(base) ? path.slice(base.length - 1) : path;
		return inner.replace(/^\/@id\//, '').replace(/^__x00__/, '\0');
	}
}
