/** Fills in webpack's placeholders, such as `[name]` and `[contenthash:8]`. Unknown ones stay. */
export function fillTemplate(template: string, values: Record<string, string>): string {
	return template.replace(/\[(\w+)(?::(\d+))?\]/g, (whole, key: string, length?: string) =>
		Object.hasOwn(values, key) ? String(values[key]).slice(0, Number(length ?? Infinity)) : whole,
	);
}
