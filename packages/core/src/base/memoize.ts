/** Keeps every answer for as long as the returned function lives. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
	const known = new Map<string, { value: T }>();
	return (key) => {
		let result = known.get(key);
		if (!result) known.set(key, (result = { value: compute(key) }));
		return result.value;
	};
}
