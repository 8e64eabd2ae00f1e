// The dev server bundles nothing, so each module that it serves is bound as a chunk would be.
import { createHash } from 'node:crypto';
import type { Kind, Options, Resolution } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import { bindDynamicImports, bindRequires } from '../externals/bind-calls';
import { bindImports } from '../externals/bind-imports';
import { Externals } from '../externals/index';
import { resolveIdHook } from '../externals/resolve-id';
import { type Bind, Rewriter } from '../externals/rewriter';
import { NAME, reporting } from '../findings';
import type { EnvironmentOptions, Plugin } from 'vite' with { 'resolution-mode': 'import' };

/** Vite leaves an import alone only if it looks like the address of another server. */
export const SCHEME = 'wordpress://';

/** What the server leaves out, and how a module reads it. */
export interface Served {
	externals: Externals;
	resolve(request: string, use: { importer: string; lazy: boolean }): Resolution | undefined;
}

/**
 * One server has a project's scripts and modules alike. As for a library, a package is read from
 * its global if it has one, unless the config says that it builds modules.
 */
export function openDevServer(
	{ build }: Pick<EnvironmentOptions, 'build'>,
	root: string,
	options: Options | undefined,
): Served {
	const project = openProject(root, options);
	const formats = [build?.rolldownOptions?.output ?? {}].flat().map(({ format }) => format);
	const isModule =
		project.settings.kind === 'module' ||
		formats.every((format) => format === 'es' || format === 'esm');
	const kinds: Kind[] = isModule ? ['module', 'library'] : ['library'];
	return {
		externals: new Externals(project, kinds),
		resolve: (request, use) =>
			kinds
				.map((kind) => project.resolve(request, { kind, ...use }))
				.find((answer) => answer.type !== 'bundle'),
	};
}

function resolver(root: string, externals: Externals): Plugin['resolveId'] {
	const hook = resolveIdHook(
		root,
		externals.project.candidates,
		() => externals,
		(request) => SCHEME + request,
	);
	// Rolldown takes Rollup's hooks, but has types of its own.
	return hook as unknown as Plugin['resolveId'];
}

export function devServerPlugin(root: string, served: Served): Plugin {
	return {
		name: NAME,
		resolveId: resolver(root, served.externals),
		// After Vite's own rewriting of imports, which would not let a module's id stay bare.
		transform: {
			order: 'post',
			filter: { code: SCHEME },
			handler(code, importer) {
				if (!isScript(importer)) return null;
				const bind: Bind = (specifier, lazy) => {
					if (!specifier.startsWith(SCHEME)) return undefined;
					const request = specifier.slice(SCHEME.length);
					const resolution = served.resolve(request, { importer, lazy });
					return resolution && resolution.type !== 'bundle' ? { request, resolution } : undefined;
				};
				return reporting(this, root, () => {
					const rewriter = new Rewriter(
						code,
						this.parse(code) as unknown as Rewriter['program'],
						bind,
					);
					for (const step of [bindImports, bindDynamicImports, bindRequires]) step(rewriter);
					return rewriter.result(true);
				});
			},
		},
	};
}

/** A stylesheet that a page links to passes through `transform` as CSS. */
function isScript(id: string): boolean {
	return !/[?&]direct\b/.test(id);
}

/** Keeps a second React, and the like, out of the dependencies that Vite bundles in advance. */
export function excludeFromPrebundling(
	environment: EnvironmentOptions,
	root: string,
	{ externals }: Served,
): void {
	// The name is part of the key under which Vite and the browser cache those bundles.
	const settings = JSON.stringify(externals.project.settings, (_, value: unknown) =>
		typeof value === 'function' ? String(value) : value,
	);
	const plugin = {
		name: `${NAME}:${createHash('sha256').update(settings).digest('hex')}`,
		resolveId: resolver(root, externals),
	};

	const { include, rolldownOptions } = environment.optimizeDeps ?? {};
	environment.optimizeDeps = {
		...environment.optimizeDeps,
		// React's plugin asks for React, which need not be installed.
		include: include?.filter((request) => !externals.decide(request, { lazy: false }).isExternal),
		rolldownOptions: {
			...rolldownOptions,
			plugins: [plugin, ...[rolldownOptions?.plugins ?? []].flat()],
		},
	};
}
