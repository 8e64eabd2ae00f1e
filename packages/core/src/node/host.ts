import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Host, PackageJson } from '../base/host';
import { parseJsonObject } from '../base/json';
import { memoize } from '../base/memoize';
import { toPosix, withoutQuery } from '../base/paths';
import { decodeText } from '../base/text';
import { listFolder, realPath } from './folders';
import { orUndefined } from './output/file-system';
import { readBytes, readText } from './read';

const HEADER_BYTES = 8192;

/** The real file system, for one run of a build. */
export function createHost(folder: string): Host {
	const root = resolve(folder);
	const display = (path: string) => toPosix(relative(root, resolve(root, path)));
	const read = (path: string) => readText(resolve(root, path), path);
	// PHP and WordPress take any encoding, and a bundler has its own say on a source.
	const tryToRead = (path: string, firstBytes?: number) => {
		const bytes = orUndefined(() => readBytes(resolve(root, path), path, firstBytes));
		return bytes && decodeText(bytes);
	};
	const sourceAt = memoize((path) => {
		// A script may be of any size, since the bundler has read it too.
		const bytes = /\.[cm]?[jt]sx?$/.test(path) && orUndefined(() => readFileSync(path));
		return bytes ? decodeText(bytes) : tryToRead(path);
	});

	const manifestIn = memoize((directory): PackageJson | undefined => {
		const file = display(join(directory, 'package.json'));
		const text = existsSync(resolve(root, file)) ? read(file) : undefined;
		return text === undefined ? undefined : parseJsonObject(text, file);
	});
	const hasPackages = memoize((at) => existsSync(join(at, 'node_modules')));

	/** The nearest manifest at `subfolder` of the file's folder, or of a folder above it. */
	const nearest = new Map<string, PackageJson | undefined>();
	const findFrom = (at: string, subfolder: string): PackageJson | undefined => {
		const key = `${at}\0${subfolder}`;
		if (!nearest.has(key)) {
			const own = !subfolder || hasPackages(at) ? manifestIn(join(at, subfolder)) : undefined;
			const above = dirname(at);
			nearest.set(key, own ?? (above === at ? undefined : findFrom(above, subfolder)));
		}
		return nearest.get(key);
	};
	const findUp = (file: string, subfolder: string) =>
		findFrom(dirname(resolve(root, withoutQuery(file))), subfolder);

	return {
		root,
		readText: read,
		readSource: (path) => sourceAt(isAbsolute(path) ? path : `${root}${sep}${path}`),
		// A header is ASCII, which UTF-16 only pads with zeros.
		readHead: (path) => tryToRead(path, HEADER_BYTES)?.replaceAll('\0', ''),
		readBytes: (path) => readBytes(resolve(root, path), path),
		realPath: (path) => realPath(resolve(root, path)),
		listFolder: (path) => listFolder(resolve(root, path), path),
		exists: (path) => existsSync(resolve(root, path)),
		listFiles(path) {
			const directory = resolve(root, path);
			if (!existsSync(directory)) return [];
			const items = readdirSync(directory, { withFileTypes: true });
			return items.filter((item) => !item.isDirectory()).map((item) => item.name);
		},
		findPackage: (name, importer = 'package.json') =>
			findUp(importer, join('node_modules', name)) ??
			findUp('package.json', join('node_modules', name)),
		packageOf: memoize((file) => {
			try {
				return findUp(file, '');
			} catch {
				// A dependency's broken package.json is the bundler's to judge.
				return undefined;
			}
		}),
		readRuntime: (name) => readFileSync(join(__dirname, '../../php', name), 'utf8'),
		byteLength: (content) => Buffer.byteLength(content),
		// Loaded here because most builds weigh nothing.
		gzipLength: (content) =>
			(require('node:zlib') as typeof import('node:zlib')).gzipSync(content).length,
		md5: (text) => createHash('md5').update(text).digest('hex'),
		hash: hashOf,
	};
}

export function hashOf(contents: (string | Uint8Array)[]): string {
	const hash = createHash('sha256');
	for (const content of contents) hash.update(content);
	return hash.digest('hex').slice(0, 20);
}
