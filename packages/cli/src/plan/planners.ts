import type { Request } from '../args/request';
import { planLayout } from '../layout/plan';
import { findUnreadConfig } from './unread-config';
import type { Plan, Planner } from './plan';
import { nothingToBuild, planSources } from './sources';

const PLANNERS: Planner[] = [findUnreadConfig, planSources, planLayout];

export function makePlan(request: Request): Plan {
	const parts = PLANNERS.map((planner) => planner(request));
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
	const hasFailed = plan.findings.some(({ severity }) => severity === 'error');
	if (plan.jobs.length + plan.files.length === 0 && !hasFailed)
		plan.findings.push(nothingToBuild(request));
	return plan;
}
