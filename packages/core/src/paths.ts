// The core has no `node:path`, and its paths are POSIX whatever the machine.

export function toPosix(path: string): string {
	return path.replaceAll('\\', '/');
}

export function isAbsolute(path: string): boolean {
	return /^(?:[a-z]:)?[\\/]/i.test(path);
}

/** Joins and normalizes. An absolute part starts over, as in `path.resolve`. */
export function join(...parts: string[]): string {
	const start = Math.max(0, parts.findLastIndex(isAbsolute));
	const path = toPosix(parts.slice(start).filter(Boolean).join('/'));
	const root = /^(?:\/\/|(?:[a-z]:)?\/)/i.exec(path)?.[0] ?? '';
	const segments: string[] = [];
	for (const segment of path.slice(root.length).split('/')) {
		if (segment === '' || segment === '.') continue;
		if (segment !== '..') segments.push(segment);
		else if (segments.length > 0 && segments.at(-1) !== '..') segments.pop();
		else if (!root) segments.push(segment);
	}
	return root + segments.join('/') || '.';
}

/** The way from a folder to a path. Both are absolute, or both relative to one place. */
export function relative(from: string, to: string): string {
	const split = (path: string) =>
		join(path)
			.replace(/^[a-z]:/, (drive) => drive.toUpperCase())
			.split('/')
			.filter((segment) => segment !== '' && segment !== '.');
	const source = split(from);
	const target = split(to);
	let shared = 0;
	while (shared < source.length && source[shared] === target[shared]) shared++;
	return [...source.slice(shared).map(() => '..'), ...target.slice(shared)].join('/');
}

/** Whether a path is this folder, or lies under it. */
export function isInside(folder: string, path: string): boolean {
	return !/^\.\.(?:\/|$)/.test(relative(folder, path));
}

export function dirname(path: string): string {
	return join(path, '..');
}

export function basename(path: string): string {
	return path.slice(path.lastIndexOf('/') + 1);
}

export function extname(path: string): string {
	return /(?<=[^/])\.[^./]+$/.exec(path)?.[0] ?? '';
}

/** Where a bundler's file name, which may carry `?ver=…`, lies on disk. */
export function withoutQuery(name: string): string {
	return toPosix(name).replace(/\?.*$/s, '');
}

export function withoutScriptExtension(path: string): string {
	return path.replace(/\.[cm]?js$/i, '');
}

export function isStylePath(path: string): boolean {
	return /\.(?:css|pcss|postcss|scss|sass|less|styl)$/i.test(withoutQuery(path));
}

/** Where a stylesheet's RTL twin may be, WordPress's own way first. */
export function rtlPaths(path: string): string[] {
	const paths = [/(?:\.min)?\.css$/, /\.css$/].map((ending) => path.replace(ending, '-rtl$&'));
	return [...new Set(paths)].filter((other) => other !== path);
}
