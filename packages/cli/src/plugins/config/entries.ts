// esbuild takes one file for an entry. A list of files, or one with a global, gets a module that stands for it.
import { isAbsolute } from 'node:path';
import type { Finding } from '@wp-assets/core';
import { isStyleEntry } from '@wp-assets/core/adapter';
import type { Plugin } from 'esbuild';
import type { Entry, EntryKind, Library } from '../../config/build-config';

const NAMESPACE = 'entry';

export interface EntryPoint {
	in: string;
	out: string;
	/** The text of the module that `in` names, if that is no file. */
	code?: string;
}

/** With `keepsScript`, an entry of stylesheets is a script that imports them. */
export function toEntryPoint(entry: Entry, kind: EntryKind, keepsScript: boolean): EntryPoint {
	const { name, imports, library, out = name } = entry;
	const isStyle = isStyleEntry(entry);
	const [only = '', ...others] = imports;
	const isPlain = isStyle ? !keepsScript : !library;
	if (isPlain && isAbsolute(only) && others.length === 0) return { in: only, out };

	const quoted = imports.map((request) => JSON.stringify(request));
	if (isStyle && !keepsScript) {
		return {
			in: `${NAMESPACE}:${name}.css`,
			out,
			code: quoted.map((request) => `@import ${request};`).join('\n'),
		};
	}
	const lines = quoted.map((request) => `import ${request};`);
	const last = quoted.at(-1);
	// As under webpack, an entry has the exports of its last file.
	if (last && !isStyleEntry({ imports: imports.slice(-1) })) {
		if (library) lines.splice(-1, 1, publish(`require(${last})`, library));
		else if (kind === 'module') lines.splice(-1, 1, `export * from ${last};`);
	}
	return { in: `${NAMESPACE}:${name}.js`, out, code: lines.join('\n') };
}

function publish(exports: string, { global, member, merges }: Library): string {
	const access = (keys: string[]) => keys.map((key) => `[${JSON.stringify(key)}]`).join('');
	const made = (keys: string[]) =>
		keys.reduce((object, key) => `(${object}${access([key])} ||= {})`, 'window');
	const value = exports + access(member);
	return merges
		? `Object.assign(${made(global)}, ${value});`
		: `${made(global.slice(0, -1))}${access(global.slice(-1))} = ${value};`;
}

export function entriesPlugin(entryPoints: EntryPoint[]): Plugin {
	return {
		name: 'wp-assets:entries',
		setup(build) {
			const resolveDir = build.initialOptions.absWorkingDir;
			build.onResolve({ filter: new RegExp(`^${NAMESPACE}:`) }, ({ path, kind }) =>
				kind === 'entry-point'
					? { namespace: NAMESPACE, path: path.slice(NAMESPACE.length + 1) }
					: undefined,
			);
			build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
				contents: entryPoints.find((entry) => entry.in === `${NAMESPACE}:${path}`)?.code,
				loader: path.endsWith('.css') ? 'css' : 'js',
				resolveDir,
			}));
			// esbuild would place these errors in a module that the user has never seen.
			build.onEnd(({ errors }) => {
				for (const error of errors) {
					const [, name] =
						new RegExp(`^${NAMESPACE}:(.*)\\.\\w+$`).exec(error.location?.file ?? '') ?? [];
					if (name === undefined) continue;
					error.location = null;
					error.detail = {
						code: 'invalid-entry',
						severity: 'error',
						message: `The entry "${name}" cannot be built: ${error.text}`,
						remedies: ['Start the path of a file with "./". If it is a package, install it.'],
					} satisfies Finding;
				}
			});
		},
	};
}
