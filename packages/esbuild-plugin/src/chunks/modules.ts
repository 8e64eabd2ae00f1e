import { resolve } from 'node:path';
import type { Finding, Kind, Project } from '@wp-assets/core';
import type { BuildResult } from 'esbuild';
import type { ChildSetup } from '../child-build';
import { externalize, type Externals } from '../externals';
import { toMessages } from '../findings';
import { listEntryPoints } from '../quirks/entry-names';
import { buildInOrder, isMisordered, lazyModules } from '../quirks/source-order';

/** Has script modules run in source order. To be called before anything else reads the result. */
export function orderModules(
	{ build, plain, root }: ChildSetup,
	project: () => Project,
	kind: Kind,
): Externals['of'] {
	let externals: Externals | undefined;
	build.onEnd(async (result) => {
		const { metafile, outputFiles } = result;
		if (!metafile || !outputFiles || result.errors.length > 0 || !isMisordered(metafile))
			return undefined;
		const { entryPoints } = build.initialOptions;
		const lazy = new Set(lazyModules(Object.keys(metafile.inputs), metafile));
		const sources = Object.values(metafile.outputs).flatMap(({ entryPoint }) => entryPoint ?? []);
		const roots = sources.filter(
			(source) =>
				!lazy.has(source) ||
				listEntryPoints({ entryPoints }).some(
					(entry) => resolve(root, entry.in) === resolve(root, source),
				),
		);
		const ordered = await buildInOrder(
			build,
			{ ...plain, entryPoints },
			{ root, metafile, roots },
			(inner) => {
				externals = externalize(inner, kind, root, project);
			},
		);
		if (!ordered.metafile || ordered.errors.length > 0) return toMessages([misordered(ordered)]);
		outputFiles.splice(0, Infinity, ...(ordered.outputFiles ?? []));
		metafile.outputs = ordered.metafile.outputs;
		Object.assign(metafile.inputs, ordered.metafile.inputs);
		return undefined;
	});
	return (record) => externals?.of(record);
}

function misordered({ errors: [error] }: BuildResult): Finding {
	return {
		code: 'chunk-order',
		severity: 'warning',
		message: `A shared chunk may run before imports that stand above it, since esbuild cannot delay it: ${error?.text}.`,
		remedies: [
			'Move the top-level await into a function, or make sure that the order does not matter.',
		],
	};
}
