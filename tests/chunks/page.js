import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';

export const SITE = 'https://example.test';

/**
 * A page that only runs scripts, from `root` at `SITE`. `requests` lists their URLs, and while
 * `isOffline` is set they fail. Scripts add to `window.log`.
 */
export function createPage(root, globals = {}) {
	const page = { requests: [], isOffline: false, log: [] };
	const append = (script) => {
		const url = new URL(script.src ?? script.href, SITE);
		page.requests.push(url.href);
		setImmediate(() => {
			const isThere = !page.isOffline && existsSync(join(root, decodeURIComponent(url.pathname)));
			if (isThere && script.src) page.load(url);
			script[isThere ? 'onload' : 'onerror']({ type: isThere ? 'load' : 'error', target: script });
		});
	};
	const element = { setAttribute() {}, getAttribute() {}, remove() {} };
	const document = {
		currentScript: null,
		head: { append, appendChild: append },
		createElement: () => ({ ...element }),
		getElementsByTagName: () => [],
	};
	const window = {
		document,
		location: new URL(SITE),
		URL,
		setTimeout,
		clearTimeout,
		log: page.log,
		...globals,
	};
	createContext(Object.assign(window, { window, self: window }));

	page.window = window;
	page.load = (path) => {
		const url = new URL(path, SITE);
		document.currentScript = { tagName: 'SCRIPT', src: url.href };
		runInContext(
			readFileSync(join(root, decodeURIComponent(url.pathname)), 'utf8'),
			window,
			url.href,
		);
		document.currentScript = null;
	};
	return page;
}
