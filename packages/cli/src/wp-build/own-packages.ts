import { join } from 'node:path';
import type { Compiler, RuleSetRule } from '@rspack/core';
import { createHost } from '@wp-assets/core/internal';
import { exportedPath, findOwnPackage, sourceOf } from '@wp-assets/core/internal/wp-build';
import type { Job } from '../build/plan';
import { toRequest } from '../config/build-config';
import type { LayoutContext } from './context';

/** Lets a job bundle the project's packages from their sources, whether or not node_modules links to them. */
export function withOwnPackages(
	job: Job,
	{ layout, root, workers }: LayoutContext,
	rules: RuleSetRule[] = [],
): Job {
	const { module = {}, plugins = [] } = job.rspack;
	// Rspack calls this hook only for what the adapter has not made external.
	const apply = ({ hooks }: Compiler) =>
		hooks.thisCompilation.tap('wp-assets', (_, { normalModuleFactory }) => {
			const host = createHost(root);
			normalModuleFactory.hooks.resolve.tap('wp-assets', (data) => {
				const own = findOwnPackage(data.request, layout);
				const path = own && exportedPath(own.manifest, `.${data.request.slice(own.name.length)}`);
				const source = path && sourceOf(own.folder, path, host);
				data.request = source
					? toRequest(join(root, source))
					: (workers.requestFor(data.request, data.context) ?? data.request);
			});
		});
	// A list in `sideEffects` names built files, so Rspack would take their sources to have none.
	const withEffects = layout.packages
		.filter(({ manifest }) => Array.isArray(manifest.sideEffects))
		.map(({ folder }) => ({ include: join(root, folder, 'src/'), sideEffects: true }));
	return {
		...job,
		rspack: {
			...job.rspack,
			module: {
				...module,
				rules: [...(module.rules ?? []), ...rules, ...withEffects, workers.rule],
			},
			plugins: [...plugins, ...(layout.packages.length > 0 ? [{ apply }] : [])],
		},
		key: JSON.stringify([job.key, layout, workers.hash]),
	};
}

/**
 * The job of the sources beside the layout. Under `compat`, a strict ES module would take all of a
 * package's global for its default export, so one that names such a package is not read strictly.
 */
export function besideLayout(job: Job, context: LayoutContext): Job {
	const { layout, root } = context;
	const names = layout.packages.flatMap(({ name, script }) => (script?.global ? name : []));
	const namesOne = (file: string) => {
		const text = createHost(root).readSource(file);
		return names.some((name) => text?.includes(name));
	};
	const rule = {
		test: /\.m?js$/,
		exclude: /node_modules/,
		resource: namesOne,
		type: 'javascript/auto',
	};
	return withOwnPackages(
		{ ...job, layoutBuild: { layout } },
		context,
		names.length > 0 ? [rule] : [],
	);
}
