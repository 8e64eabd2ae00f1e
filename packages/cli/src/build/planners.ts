import { hasErrors } from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import type { ProjectConfig } from '../config/project-config';
import { planLayout } from '../wp-build/plan';
import type { Plan } from './plan';
import { nothingToBuild, planSources } from './plan-sources';

/** A plan for each config, and one for the packages and pages of an `@wordpress/build` layout. */
export async function makePlans(command: CommandOptions, project: ProjectConfig): Promise<Plan[]> {
	const { root } = command;
	const { outputDir, settings, options } = project.base;
	const sources = await planSources(project, root);
	const { adapt, jobs = [], ...layout } = planLayout({ ...command, outputDir });
	const plans: Plan[] = [
		...sources.map((plan) =>
			adapt && plan.outputDir === outputDir ? { ...plan, jobs: plan.jobs.map(adapt) } : plan,
		),
		{
			outputDir,
			jobs: jobs.map((job) => ({
				...job,
				settings,
				options: job.options && { ...options, ...job.options },
			})),
			files: layout.files ?? [],
			findings: layout.findings ?? [],
			inputs: [],
			folders: layout.folders ?? [],
		},
	];
	const isEmpty = plans.every(
		(plan) => plan.jobs.length + plan.files.length === 0 && !hasErrors(plan.findings),
	);
	if (isEmpty) plans[0]?.findings.push(nothingToBuild(project, root));
	return plans;
}
