import { dirname, join } from 'node:path';
import { display } from '../../paths';

/** The arguments of a `require.context()`. */
interface Context {
	folder: string;
	isDeep: boolean;
	pattern: RegExp;
	/** Whether asking for a file gives a promise. */
	isLazy: boolean;
}

// It starts with a name: a bracket would continue a line before it that has no semicolon.
const MAKE_CONTEXT =
	'Object((files) => Object.assign((key) => {' +
	' if (key in files) return files[key]();' +
	` throw Object.assign(new Error("Cannot find module '" + key + "'"), { code: "MODULE_NOT_FOUND" });` +
	' }, { keys: () => Object.keys(files), resolve: (key) => key }))';

/** An expression, on one line, for the function that `require.context()` gives in webpack. */
export function contextExpression(script: string, context: Context): string {
	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const { folder, isDeep, pattern, isLazy } = context;
	const members = globSync(isDeep ? '**/*' : '*', { cwd: folder, expandDirectories: false })
		.flatMap((file) => keysOf(`./${file}`).map((key) => ({ key, file })))
		.filter(({ key }) => key.search(pattern) >= 0)
		.toSorted((a, b) => (a.key < b.key ? -1 : 1))
		.map(({ key, file }) => {
			const request = JSON.stringify(`./${display(dirname(script), join(folder, file))}`);
			return `${JSON.stringify(key)}: () => ${isLazy ? 'import' : 'require'}(${request})`;
		});
	return `${MAKE_CONTEXT}({ ${['__proto__: null', ...members].join(', ')} })`;
}

/** Each way in which an import could spell the file. */
function keysOf(file: string): string[] {
	const bare = file.replace(/\.(?:[jt]sx?|json)$/, '');
	if (bare === file) return [file];
	const folder = /^(.*)\/index$/.exec(bare)?.[1];
	return [file, bare, ...(folder ? [folder, `${folder}/`] : [])].filter((key) => key !== '.');
}
