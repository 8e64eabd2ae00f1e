/** The function that esbuild puts a classic script into. */
export interface Wrapper {
	/** Such as `(() => {`. */
	opening: string;
	/** Of its body, past a directive. */
	start: number;
	end: number;
}

export function findWrapper(code: string): Wrapper | undefined {
	const found = /(\((?:async)?\(\) ?=> ?\{)(?:"use strict";)?/.exec(code);
	const end = code.lastIndexOf('})();\n');
	if (!found || end < 0) return undefined;
	const [head, opening = ''] = found;
	return { opening, start: found.index + head.length, end: code[end - 1] === '\n' ? end - 1 : end };
}
