/** `@scope/name/deep` gives `@scope/name`, and `name/deep` gives `name`. */
export function packageNameOf(request: string): string {
	const end = request.indexOf('/', request.startsWith('@') ? request.indexOf('/') + 1 : 0);
	return end < 0 ? request : request.slice(0, end);
}

/** Whether `request` is `name` or a subpath of it. */
export function isSubpathOf(request: string, name: string): boolean {
	return request === name || request.startsWith(`${name}/`);
}

/** Whether a request names a style, data or media file, which no global can stand for. */
export function isResourceFile(request: string): boolean {
	return (
		request !== packageNameOf(request) &&
		/\.(?:[ps]?css|sass|less|json|svg|png|jpe?g|gif|webp|avif|woff2?|[ot]tf|eot|wasm)(?:\?.*)?$/i.test(
			request,
		)
	);
}

/** `api-fetch` gives `apiFetch`. A letter after a digit stays as it is: `a11y`, `i18n`. */
export function camelCaseDash(name: string): string {
	return name.replace(/-[a-z]/g, (pair) => pair.charAt(1).toUpperCase());
}

/** A package's place in its namespace's global, as `@wordpress/build` spells it: `step-2` gives `step_2`. */
export function memberName(name: string): string {
	const words = name.split(/[^a-zA-Z\d]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/);
	const [first = '', ...rest] = words.filter(Boolean).map((word) => word.toLowerCase());
	const capitalize = (word: string) =>
		/^\d/.test(word) ? `_${word}` : word.charAt(0).toUpperCase() + word.slice(1);
	return first + rest.map(capitalize).join('');
}

/** What compiled JSX imports. */
export const JSX_RUNTIME_REQUEST = /^react\/jsx-(?:dev-)?runtime$/;
