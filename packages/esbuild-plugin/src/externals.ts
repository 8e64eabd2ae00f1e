import {
	type ExternalResolution,
	type Finding,
	glueFor,
	type Kind,
	type Project,
} from '@wp-assets/core';
import type { Metafile, OnResolveArgs, OnResolveResult, PluginBuild } from 'esbuild';
import { catchFindings, toMessages } from './findings';
import { isGlue, NAMESPACE } from './inputs';
import { useAliases } from './quirks/aliases';
import { isOnward, resolveOnward } from './quirks/resolve-onward';

const FROM_SCRIPT = new Set(['import-statement', 'require-call', 'dynamic-import']);

export type ImportRecord = Metafile['inputs'][string]['imports'][number];

interface External {
	request: string;
	resolution: ExternalResolution;
}

export interface Externals {
	/** Forgets the last run, and says if the project changed in a way that needs a restart. */
	start(): Finding[];
	/** What an import in the metafile stands for, if we left it out of the bundle. */
	of(record: ImportRecord): External | undefined;
}

/** With `keepsImports`, imports of globals stay in the code, for the linker to bind. */
export function externalize(
	build: PluginBuild,
	kind: Kind,
	root: string,
	project: () => Project,
	{ keepsImports = false } = {},
): Externals {
	const aliases = useAliases(build, kind === 'script' && !keepsImports, root, project());
	const byPath = new Map<string, External>();
	const glue = new Map<string, string>();

	const useGlue = (path: string, code: string, external?: External): OnResolveResult => {
		glue.set(path, code);
		if (external) byPath.set(`${NAMESPACE}:${path}`, external);
		return { path, namespace: NAMESPACE };
	};

	const leaveOut = (args: OnResolveArgs, resolution: ExternalResolution): OnResolveResult => {
		const external = { request: args.path, resolution };
		const isKept = keepsImports && args.kind !== 'require-call';
		if (kind === 'library' || resolution.type === 'module' || isKept) {
			const path = kind !== 'library' && resolution.type === 'module' ? resolution.id : args.path;
			if (kind === 'module' && args.kind === 'require-call') {
				// A browser has no `require`, so a static import has to fetch it.
				return useGlue(`${path}?require`, `export * from ${JSON.stringify(path)};`, external);
			}
			byPath.set(path, external);
			return { path, external: true };
		}

		const { expression, defaultImport } = glueFor(args.path, resolution);
		const code = `module.exports = ${expression};`;
		// A resolve hook may give one request another global for each importer.
		const path = (glue.get(args.path) ?? code) === code ? args.path : `${args.path}#${expression}`;
		const commonJs = useGlue(path, code, external);
		const from = JSON.stringify(path);
		if (args.kind === 'dynamic-import' && build.initialOptions.splitting) {
			// Split off, CommonJS has only a default export. A module with `then` chooses its own value.
			const thenable = `import * as all from ${from}; export const then = (done) => done(all);`;
			return useGlue(`${path}?lazy`, thenable, external);
		}
		if (defaultImport === 'itself' || args.kind === 'require-call') return commonJs;
		// From a .mjs file esbuild takes all of a CommonJS module for its default, as Node does.
		return useGlue(
			`${path}?esm`,
			`export * from ${from}; export { default } from ${from};`,
			external,
		);
	};

	const resolve = (args: OnResolveArgs) => {
		const { path, importer } = args;
		if (isOnward(args)) return undefined;
		if (!FROM_SCRIPT.has(args.kind)) return aliases.bypass(args);

		const resolution = project().resolve(path, {
			kind,
			importer,
			lazy: args.kind === 'dynamic-import',
		});
		if (resolution.type !== 'bundle') return leaveOut(args, resolution);
		return resolution.ifMissing
			? explainIfMissing(build, args, resolution.ifMissing)
			: aliases.bypass(args);
	};

	build.onResolve({ filter: /^/, namespace: NAMESPACE }, ({ path, importer }) =>
		importer.endsWith('?require') ? { path, external: true } : { path, namespace: NAMESPACE },
	);
	build.onResolve({ filter: aliases.filter }, (args) => catchFindings(() => resolve(args)));
	build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
		contents: glue.get(path),
		loader: 'js',
	}));

	return {
		start() {
			byPath.clear();
			glue.clear();
			return aliases.verify(project());
		},
		of: ({ path, original = '' }) =>
			byPath.get(path) ?? (isGlue(path) ? aliases.externals.get(original) : undefined),
	};
}

/** An alias or another plugin may supply what is not installed. */
async function explainIfMissing(build: PluginBuild, args: OnResolveArgs, finding: Finding) {
	const { errors } = await resolveOnward(build, args);
	return errors.length > 0 ? toMessages([finding]) : undefined;
}
