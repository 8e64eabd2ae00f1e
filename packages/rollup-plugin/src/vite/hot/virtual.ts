// The modules that the dev server adds, and the files that WordPress loads in place of built scripts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type DevEntry, hasScript, keyOf } from './entries';

export const PREFIX = '\0wp-assets:';
export const RUNTIME = `${PREFIX}runtime`;
/** Runs before an entry's sources, and tells them that build.php has loaded the page's stylesheets. */
const START = `${PREFIX}start`;

const json = JSON.stringify;
const readClient = (name: string) => readFileSync(join(__dirname, '../../client', name), 'utf8');

/** An entry's name may hold anything, and Vite goes by a URL's ending. */
export const entryId = (entry: DevEntry) =>
	`${PREFIX}entry-${Buffer.from(keyOf(entry)).toString('hex')}`;

/** An expression for whether an entry was loaded through build.php. */
export const isStarted = (key: string) => `globalThis.wpAssetsVite?.started[${json(key)}]`;

/** `urlOf` gives a file's name in Vite's module graph. */
export function loadVirtual(
	id: string,
	key: string,
	entries: DevEntry[],
	urlOf: (file: string) => string,
): string | undefined {
	if (id === RUNTIME) return `const KEY = ${json(key)}; ${readClient('runtime.js')}`;
	if (id === START)
		return `(window.wpAssetsVite ??= { started: {} }).started[${json(key)}] = true;`;
	const entry = entries.find((one) => hasScript(one) && entryId(one) === id);
	if (!entry) return undefined;
	return [
		`import { claim } from ${json(RUNTIME)};`,
		...[START, ...entry.sources].map((source) => `import ${json(source)};`),
		`claim(${json(keyOf(entry))}, ${json(entry.sources.map(urlOf))});`,
	].join('\n');
}

/** `base` is the server's public address, with a slash at its end. */
export function stubWriter(base: string): (entry: DevEntry) => string {
	const address = (id: string) => json(`${base}@id/${id.replace('\0', '__x00__')}`);
	const loader = readClient('load-script.js');
	return (entry) => {
		const [runtime, own] = [RUNTIME, entryId(entry)].map(address);
		if (entry.kind === 'script')
			return `(() => {\n${loader}\nloadScript(${runtime}, ${own});\n})();\n`;
		return `import ${own};\n`;
	};
}
