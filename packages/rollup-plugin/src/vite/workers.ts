// A browser starts a worker only from the page's own origin, which is never the dev server's.
// So each worker starts from a `blob:` URL, whose one line loads the real file.
import type { Program } from 'estree';
import type MagicString from 'magic-string';
import { spanOf, walk } from '../externals/syntax';
import { NAME } from '../findings';
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };

/** How Vite marks the URL of a worker's file. */
const MARK = '?worker_file';

/** In a classic worker, Vite imports its own script by a path from the server's root. */
const FROM_PAGE = `
function __wp_worker(given) {
	const url = new URL(given, import.meta.url);
	if (url.origin === location.origin || !url.searchParams.has('worker_file')) return given;
	const address = JSON.stringify(url);
	const code = url.searchParams.get('type') === 'module'
		? 'import ' + address
		: '{ const load = importScripts; importScripts = (...all) => load(...all.map((one) => new URL(one, ' + address + '))) } importScripts(' + address + ')';
	return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}`;

export const workersPlugin: Plugin = {
	name: `${NAME}:workers`,
	transform: {
		order: 'post',
		filter: { code: MARK },
		handler(code) {
			const Text: typeof MagicString = require('magic-string');
			const text = new Text(code);
			walk(this.parse(code) as unknown as Program, (node) => {
				if (node.type !== 'NewExpression' || node.callee.type !== 'Identifier') return;
				const [url] = /^(?:Shared)?Worker$/.test(node.callee.name) ? node.arguments : [];
				if (url) text.appendRight(spanOf(url)[0], '__wp_worker(').prependLeft(spanOf(url)[1], ')');
			});
			if (!text.hasChanged()) return null;
			return {
				code: text.append(FROM_PAGE).toString(),
				map: text.generateMap({ hires: 'boundary' }),
			};
		},
	},
};
