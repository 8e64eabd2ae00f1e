// A context is webpack's function that loads any of a folder's files by its name.
import { dirname, join } from 'node:path';
import { display } from '../../../paths';
import type { Script } from '../script';

export interface Context {
	folder: string;
	isDeep: boolean;
	/** What its keys have in place of `./`. */
	prefix?: string;
	/** Whether it has this key, which stands for that file. */
	has: (key: string, file: string) => boolean;
	/** Whether asking for a file gives a promise. */
	isLazy: boolean;
	/** Whether its files stay in the script even so, rather than in chunks. */
	isEager?: boolean;
}

const MAKE_CONTEXT = `function __wpAssetsContext(files, isLazy) {
	function load(key) {
		if (key in files) return files[key]();
		var error = new Error("Cannot find module '" + key + "'");
		error.code = "MODULE_NOT_FOUND";
		if (isLazy) return Promise.reject(error);
		throw error;
	}
	load.keys = () => Object.keys(files);
	load.resolve = (key) => key;
	return load;
}`;

/** An expression, on one line, for the context. */
export function contextExpression(script: Script, context: Context): string {
	const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const { folder, isDeep, prefix = './', has, isLazy, isEager } = context;
	const files = globSync(isDeep ? '**/*' : '*', {
		cwd: folder,
		expandDirectories: false,
		ignore: ['**/node_modules/**'],
	});
	const byKey = new Map<string, string>();
	for (const { key, file } of keysOf(files, script.reading.extensions)) {
		if (!byKey.has(key) && has(key, join(folder, file))) byKey.set(key, file);
	}
	const members = [...byKey]
		.toSorted(([a], [b]) => (a < b ? -1 : 1))
		.map(([key, file]) => {
			const request = JSON.stringify(`./${display(dirname(script.file), join(folder, file))}`);
			const name = JSON.stringify(prefix + key.slice('./'.length));
			const load = `() => ${isLazy && !isEager ? 'import' : 'require'}(${request})`;
			return `${name}: ${isEager ? `() => Promise.resolve().then(${load})` : load}`;
		});
	script.append(MAKE_CONTEXT);
	return `__wpAssetsContext({ ${['__proto__: null', ...members].join(', ')} }, ${isLazy})`;
}

/** Each way in which an import could spell each file. Of two with one key, the resolver picks the first. */
function keysOf(files: string[], extensions: string[]): { key: string; file: string }[] {
	const whole = files.map((file) => ({ key: `./${file}`, file }));
	const bare = extensions.flatMap((extension) =>
		whole.flatMap(({ key, file }) =>
			key.endsWith(extension) ? { key: key.slice(0, -extension.length), file } : [],
		),
	);
	const folders = bare.flatMap(({ key, file }) => {
		const folder = /^(.*)\/index$/.exec(key)?.[1];
		return folder ? [folder, `${folder}/`].map((name) => ({ key: name, file })) : [];
	});
	return [...whole, ...bare, ...folders].filter(({ key }) => key !== '.');
}
