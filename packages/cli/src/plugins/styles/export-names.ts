/** A CSS module's exports under css-loader's `exportLocalsConvention`, such as `camelCaseOnly`. */
export function applyConvention(
	names: Record<string, string>,
	convention = 'asIs',
): Record<string, string> {
	if (!/^(?:camel|dashes)/.test(convention)) return names;
	const convert = convention.startsWith('camel') ? camelCase : withoutDashes;
	const converted = Object.entries(names).map(([name, value]) => [convert(name), value]);
	return { ...(!/only$/i.test(convention) && names), ...Object.fromEntries(converted) };
}

function withoutDashes(name: string): string {
	return name.replace(/-+(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** A word ends at a separator, after digits, and before a capital that starts the next one. */
function camelCase(name: string): string {
	return name
		.split(/[\s_.-]+|(?<=\d)(?=\p{L})|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u)
		.filter(Boolean)
		.map((word) => word.toLowerCase())
		.map((word, index) => (index > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word))
		.join('');
}
