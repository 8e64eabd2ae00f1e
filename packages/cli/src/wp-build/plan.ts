// Plugins laid out for @wordpress/build, and the fallback packages of any project.
import { join } from 'node:path';
import { createHost, createProject } from '@wp-assets/core/internal';
import { copyFiles, layoutFiles, openLayout } from '@wp-assets/core/internal/wp-build';
import { findingsOf } from '../build/messages';
import type { Job, Plan, Planner } from '../build/plan';
import type { CommandOptions } from '../config/command-options';
import { display } from '../paths';
import { bundleJobs } from './bundles';
import { expand, type WpBuildContext } from './context';
import { npmPlan } from './npm';
import { ownPackagesPlugin } from './own-packages';
import { stylesheetJobs } from './stylesheets';
import { Tokens } from './tokens';
import { Workers } from './workers';

export const planLayout: Planner = (command) => {
	const { root } = command;
	const host = createHost(root);
	// Not all of `packages`, which the build writes to. A folder's parent is watched with it.
	const packages = (host.listFolder('packages') ?? []).map(({ name }) =>
		join(root, 'packages', name, 'src'),
	);
	const folders = [join(root, 'routes'), join(root, 'packages/src'), ...packages];
	try {
		return { ...plan(command, host), folders };
	} catch (error) {
		return { findings: findingsOf(error), folders };
	}
};

function plan(command: CommandOptions, host: WpBuildContext['host']): ReturnType<Planner> {
	const { root, outputDir, options } = command;
	const opened = openLayout(host, options, (patterns, folder) =>
		expand(patterns, join(root, folder)),
	);
	if (!opened) return {};

	const { layout, warnings, textDomain } = opened;
	const beside = { layout };
	const context: WpBuildContext = {
		command,
		layout,
		host,
		project: createProject(host, options, { layoutBuild: beside }),
		tokens: new Tokens(root),
		workers: new Workers({ layout, host }),
	};
	const npm = npmPlan(context);
	const copies = layout.packages.flatMap((own) => copyFiles(own, display(root, outputDir), host));
	const files: Plan['files'] = [
		...layoutFiles(layout, textDomain),
		...[...copies, ...npm.files].map((file) => ({ ...file, path: join(root, file.path) })),
	];

	const stamp = [layout, context.project.settings.bundledPackages];
	const jobs = [...stylesheetJobs(context), ...bundleJobs(context, npm.usesTokens), ...npm.jobs];
	return {
		jobs: jobs.map((job) => ({ ...job, stamp: [stamp, job.stamp] })),
		files,
		findings: warnings,
		adapt: (job): Job => ({
			...job,
			esbuild: {
				...job.esbuild,
				plugins: [ownPackagesPlugin(context), ...(job.esbuild.plugins ?? [])],
			},
			layoutBuild: beside,
			stamp,
		}),
	};
}
