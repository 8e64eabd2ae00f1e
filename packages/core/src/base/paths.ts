// The core has no `node:path`, and its paths are POSIX whatever the machine.

/** A backslash, or a segment that is empty, `.` or `..`. */
const NOT_NORMAL = /\\|\/\/|\/$|(?:^|\/)\.\.?(?:\/|$)/;

export function toPosix(path: string): string {
	return path.includes('\\') ? path.replaceAll('\\', '/') : path;
}

export function isAbsolute(path: string): boolean {
	return /^(?:[a-z]:)?[\\/]/i.test(path);
}

/** Joins and normalizes. An absolute part starts over, as in `path.resolve`. */
export function join(...parts: string[]): string {
	const start = Math.max(0, parts.findLastIndex(isAbsolute));
	const path = toPosix(parts.slice(start).filter(Boolean).join('/'));
	if (path && !NOT_NORMAL.test(path)) return path;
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
	// Most paths are asked about under their folder, and are normal already.
	if (from && to.startsWith(`${from}/`) && !NOT_NORMAL.test(to)) return to.slice(from.length + 1);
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
	const end = path.lastIndexOf('/');
	// Further left stands a root, such as `C:/`.
	return end > 2 && !NOT_NORMAL.test(path) ? path.slice(0, end) : join(path, '..');
}

export function basename(path: string): string {
	return path.slice(path.lastIndexOf('/') + 1);
}

export function extname(path: string): string {
	const dot = path.lastIndexOf('.');
	return dot > path.lastIndexOf('/') + 1 && dot < path.length - 1 ? path.slice(dot) : '';
}

/** Where a bundler's file name, which may carry `?ver=…`, lies on disk. */
export function withoutQuery(name: string): string {
	const whole = toPosix(name);
	if (!whole.includes('?')) return whole;
	const path = whole.replace(/\?.*$/s, '');
	// In `why?.js`, the mark is part of the name.
	return !extname(path) && /\.(?:[cm]?js|css|php)$/.test(whole) ? whole : path;
}
