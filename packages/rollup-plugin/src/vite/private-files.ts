// Vite gives out any file under its root or in `public` as text, and a plugin keeps its PHP and its keys there.
import { unescape } from 'node:querystring';
import type { ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };

const PRIVATE = /\.(?:php\d?|phtml|phar|inc)(?![\w-])|[\\/]\.(?:env|git|ht)/i;

export function refusePrivateFiles(server: ViteDevServer): void {
	// As middleware, it sees the requests for the host's own pages too.
	if (server.config.server.middlewareMode) return;
	server.middlewares.use(({ url = '/' }, response, next) => {
		// The folders above the root are not the project's to name.
		const path = unescape(url.split(/[?#]/)[0] ?? '').replace(`/@fs${server.config.root}`, '');
		if (!PRIVATE.test(path) || /\.(?:m?[jt]sx?|css)$/.test(path)) return next();
		response.writeHead(404, { 'content-type': 'text/plain' });
		response.end('PHP and hidden files are not served.');
	});
}
