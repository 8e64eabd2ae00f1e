// The stylesheets that packages declare: for WordPress, and in `build-style` for npm.
import { join } from 'node:path';
import { bundlesOf, hasOwnCode } from '@wp-assets/core/internal/wp-build';
import type { Job } from '../build/plan';
import { toRequest } from '../config/build-config';
import { MiniCssExtractPlugin } from '../config/stand-ins/webpack';
import { withoutScripts } from '../rspack/stylesheets';
import { RTL_TWINS } from './assets';
import type { LayoutContext } from './context';
import { type JobSetup, layoutJob } from './job';

type Named = { name?: string | undefined; source: string };

export function stylesheetJobs(context: LayoutContext): Job[] {
	const { layout } = context;
	const own = layout.packages.flatMap(({ styles }) => styles);
	const registered = {
		packages: own.filter(({ id }) => id),
		fallbacks: layout.fallbacks.flatMap(({ styles }) => styles),
	};
	const unregistered = own.filter(({ id }) => !id);
	const forNpm = own.map(({ npmName, source }) => ({ name: npmName, source }));
	return [
		...[false, true].flatMap((isDebug) => [
			...(['packages', 'fallbacks'] as const).flatMap((role) =>
				stylesheetJob(registered[role], isDebug, context, {
					name: role,
					layoutBuild: { layout, role, isDebug },
				}),
			),
			...stylesheetJob(unregistered, isDebug, context, { name: 'others' }),
		]),
		...stylesheetJob(forNpm, true, context, { name: 'npm', isForNpm: true }),
	];
}

function stylesheetJob(
	styles: Named[],
	isDebug: boolean,
	context: LayoutContext,
	setup: Pick<JobSetup, 'name' | 'layoutBuild' | 'isForNpm'>,
): Job[] {
	const { root, layout, own } = context;
	const entries = styles.flatMap(({ name, source }) =>
		name ? [[name, toRequest(join(root, source))] as const] : [],
	);
	// build.php is made from the jobs' results, so a plugin with only PHP needs an empty job.
	const isForPhp =
		setup.layoutBuild?.role === 'packages' && hasOwnCode(layout) && bundlesOf(layout).length === 0;
	if (entries.length === 0 && !isForPhp) return [];

	const rtl = own.rtl ?? true;
	const job = layoutJob(
		{
			...setup,
			name: `styles ${setup.name} ${isDebug}`,
			entries: Object.fromEntries(entries),
			extractsStyles: true,
			config: {
				devtool: false,
				optimization: { minimize: !isDebug, minimizer: [] },
				plugins: [new MiniCssExtractPlugin({ filename: `[name]${isDebug ? '' : '.min'}.css` })],
			},
			plugins: [
				withoutScripts(entries.map(([name]) => name)),
				...(rtl && !setup.layoutBuild ? [RTL_TWINS] : []),
			],
		},
		context,
	);
	return [{ ...job, work: { ...job.work, rtl } }];
}
