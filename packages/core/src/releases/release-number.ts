/** `6.4.2` and `6.4-RC1` give `6.4`, and `7` gives `7.0`. */
export function parseRelease(text: string): string | undefined {
	const match = /^(?:WordPress |WP |v)?(\d{1,3})(?:\.(\d{1,3})|(?![.,]))(?!\d)/i.exec(text.trim());
	return match ? `${Number(match[1])}.${Number(match[2] ?? 0)}` : undefined;
}

/** Below zero when `a` is the older release. */
export function compareReleases(a: string, b: string): number {
	const rank = (release: string) => {
		const [major = 0, minor = 0] = release.split('.').map(Number);
		return major * 1000 + minor;
	};
	return rank(a) - rank(b);
}
