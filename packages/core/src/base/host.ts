/** The fields of a package.json that matter here. They are users' data, hence `unknown`. */
export interface PackageJson {
	name?: unknown;
	version?: unknown;
	type?: unknown;
	scripts?: unknown;
	dependencies?: unknown;
	devDependencies?: unknown;
	wpScript?: unknown;
	wpScriptModuleExports?: unknown;
	wpPlugin?: unknown;
	wpAssets?: unknown;
}

export interface FolderItem {
	name: string;
	/** Of what it leads to, if it is a link. A `loop` is a link that leads to itself. */
	type: 'file' | 'folder' | 'loop' | 'other';
	isLink: boolean;
}

/**
 * All that the core knows of the world outside it. Paths are absolute, or relative to `root`.
 * A host serves one run of a build, so it may keep what it has read.
 */
export interface Host {
	/** The project's folder, absolute. */
	root: string;
	/** A file's text, or `undefined` if there is no such file. Throws if it cannot be read. */
	readText(path: string): string | undefined;
	/** A module's source, or `undefined` if it is virtual, too large or unreadable. */
	readSource(path: string): string | undefined;
	/** The first 8 kB of a file, which is where WordPress looks for headers. */
	readHead(path: string): string | undefined;
	/** A file's bytes, or `undefined` if there is no such file. Throws if it cannot be read. */
	readBytes(path: string): Uint8Array | undefined;
	/** A path with its links resolved, or `undefined` if it leads nowhere. */
	realPath(path: string): string | undefined;
	/** What is directly in a folder, or `undefined` if it is none. Throws if it cannot be read. */
	listFolder(folder: string): FolderItem[] | undefined;
	exists(path: string): boolean;
	/** The names of the files directly in a folder. */
	listFiles(folder: string): string[];
	/** The package.json of the package `name`, as `importer` would find it. */
	findPackage(name: string, importer?: string): PackageJson | undefined;
	/** The package.json of the package that a file belongs to. */
	packageOf(file: string): PackageJson | undefined;
	/** A file of this package's own `php` folder. */
	readRuntime(name: string): string;
	byteLength(content: string | Uint8Array): number;
	gzipLength(content: string | Uint8Array): number;
	/** In hexadecimal. WordPress names translation files by it. */
	md5(text: string): string;
	/** A short digest of these contents, one after the other. */
	hash(contents: (string | Uint8Array)[]): string;
}
