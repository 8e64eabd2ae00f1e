import { hasErrors } from '@wp-assets/core/internal';
import type { CommandOptions } from '../config/command-options';
import { findUnreadConfig } from '../config/unread-config';
import { planLayout } from '../wp-build/plan';
import type { Plan, Planner } from './plan';
import { nothingToBuild, planSources } from './plan-sources';

const PLANNERS: Planner[] = [findUnreadConfig, planSources, planLayout];

export function makePlan(command: CommandOptions): Plan {
	const parts = PLANNERS.map((planner) => planner(command));
	const plan: Plan = {
		jobs: parts.flatMap((part) =>
			parts.reduce(
				(jobs, other) => (other !== part && other.adapt ? jobs.map(other.adapt) : jobs),
				part.jobs ?? [],
			),
		),
		files: parts.flatMap(({ files = [] }) => files),
		findings: parts.flatMap(({ findings = [] }) => findings),
		folders: parts.flatMap(({ folders = [] }) => folders),
	};
	const hasFailed = hasErrors(plan.findings);
	if (plan.jobs.length + plan.files.length === 0 && !hasFailed)
		plan.findings.push(nothingToBuild(command));
	return plan;
}
