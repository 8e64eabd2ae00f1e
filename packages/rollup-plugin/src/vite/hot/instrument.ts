// Has each of the project's own modules tell the client when it runs, and accept its own updates.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { localsOf } from '@wp-assets/core/hot';
import type { Program } from 'estree';
import type MagicString from 'magic-string';
import { RUNTIME } from './virtual';
import type * as Vite from 'vite' with { 'resolution-mode': 'import' };

export function isOwnScript(id: string, cacheDir: string): boolean {
	return (
		/^[^\0?]+\.m?[jt]sx?$/.test(id) && !id.includes('/node_modules/') && !id.startsWith(cacheDir)
	);
}

export function instrument(code: string, program: Program, url: string) {
	const name = JSON.stringify(url);
	const locals = localsOf(program as Parameters<typeof localsOf>[0]);
	const hasExports = program.body.some(
		(node) =>
			node.type.startsWith('Export') &&
			!(
				node.type === 'ExportNamedDeclaration' &&
				!node.declaration &&
				node.specifiers.length === 0
			),
	);
	const Text: typeof MagicString = require('magic-string');
	const text = new Text(code);
	text.appendLeft(
		/^#!.*\n/.exec(code)?.[0].length ?? 0,
		`import * as __wp_hot from ${JSON.stringify(RUNTIME)}; __wp_hot.enter(${name});`,
	);
	text.append(`\n;__wp_hot.leave(${name}, import.meta.url, ${locals}, ${hasExports});`);
	if (!code.includes('import.meta.hot.accept')) {
		text.append(
			`\nimport.meta.hot.accept((next) => __wp_hot.accept(${name}, import.meta.hot, next));`,
		);
	}
	return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
}

/** WordPress projects keep JSX in `.js` files, for which Vite has a setting only in a build. */
export async function compileJsx(code: string, id: string, config: Vite.ResolvedConfig) {
	const paths = [config.root, process.argv[1] ?? __dirname, __dirname];
	const path = createRequire(join(config.root, 'package.json')).resolve('vite', { paths });
	const { transformWithOxc }: typeof Vite = await import(pathToFileURL(path).href);
	const jsx = config.oxc ? config.oxc.jsx : undefined;
	const result = await transformWithOxc(code, id, { lang: 'jsx', jsx });
	return { code: result.code, map: result.map };
}
