// Plugins laid out for @wordpress/build, and the fallback packages of any project.
import { join } from 'node:path';
import { createHost, type Host } from '@wp-assets/core/internal';
import { copyFiles, layoutFiles, openLayout } from '@wp-assets/core/internal/wp-build';
import { findingsOf } from '../build/messages';
import type { Job, Plan } from '../build/plan';
import type { ProjectTools } from '../loaders/loader';
import { display } from '../paths';
import { bundleJobs } from './bundles';
import { expand, type LayoutContext } from './context';
import { planNpm } from './npm';
import { besideLayout } from './own-packages';
import { stylesheetJobs } from './stylesheets';
import { WorkerTexts } from './worker-texts';
import { buildWorkers } from './workers';

/** Adds the layout's plan to those of the other sources, and lets these import its packages. */
export async function withLayout(plans: Plan[], tools: ProjectTools): Promise<Plan[]> {
	const { root } = tools;
	const { outputDir } = tools.base;
	const host = createHost(root);
	const folders = ['packages', 'routes'].map((name) => join(root, name));
	const empty: Plan = { outputDir, jobs: [], files: [], findings: [], inputs: [], folders };
	try {
		const { beside, ...own } = await planLayout(tools, host);
		const others = plans.map((plan) =>
			beside && plan.outputDir === outputDir ? { ...plan, jobs: plan.jobs.map(beside) } : plan,
		);
		return [...others, { ...empty, ...own }];
	} catch (error) {
		return [...plans, { ...empty, findings: findingsOf(error) }];
	}
}

async function planLayout(
	tools: ProjectTools,
	host: Host,
): Promise<Partial<Plan> & { beside?: (job: Job) => Job }> {
	const { root, command, base } = tools;
	const opened = openLayout(host, command.options, (patterns, folder) =>
		expand(patterns, join(root, folder)),
	);
	if (!opened) return {};

	const { layout, warnings, textDomain } = opened;
	const context: LayoutContext = {
		...tools,
		// Packages and pages follow @wordpress/build, whatever else the project uses.
		compat: false,
		command: {
			...command,
			hot: false,
			asksForSourceMaps: false,
			webpack: { ...command.webpack, mode: undefined },
		},
		layout,
		workers: new WorkerTexts(),
	};
	const workers = await buildWorkers(context);
	const npm = planNpm(context);
	const copies = layout.packages
		.flatMap((own) => copyFiles(own, display(root, base.outputDir), host))
		.map((file) => ({ ...file, path: join(root, file.path) }));
	const copied = layout.packages.flatMap((own) =>
		own.copies.map(({ source }) => join(root, source)),
	);
	return {
		jobs: [...stylesheetJobs(context), ...bundleJobs(context), ...npm.jobs],
		files: [...layoutFiles(layout, textDomain), ...copies, ...npm.files, ...workers.files],
		findings: [...warnings, ...workers.findings],
		inputs: [...copied, ...npm.inputs, ...workers.inputs],
		beside: (job) => besideLayout(job, context),
	};
}
