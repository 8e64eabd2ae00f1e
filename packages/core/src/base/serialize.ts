// json2php's types describe a default export, but its CommonJS build is the function itself.
const json2php: typeof import('json2php').default = require('json2php');

/** A PHP expression for JSON data. Strings stay text whatever they hold. */
export function toPhp(data: unknown, pretty = false): string {
	const write = pretty ? json2php.make({ linebreak: '\n', indent: '\t' }) : json2php;
	// Through JSON, so that PHP and JSON files agree on `undefined`, `NaN` and `toJSON`.
	return write(JSON.parse(JSON.stringify(data)));
}

/** The text of a file that holds this data. */
export function serialize(data: unknown, format: 'php' | 'json'): string {
	return format === 'php' ? `<?php return ${toPhp(data)};\n` : JSON.stringify(data);
}
