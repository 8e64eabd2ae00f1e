import { readPackageJson } from '../config/package-json';
import type { ProjectTools } from '../loaders/loader';
import type { Plan } from './plan';
import { planSources } from './plan-sources';

/** A plan for each config, and one for the packages and pages of an `@wordpress/build` layout. */
export async function makePlans(tools: ProjectTools): Promise<Plan[]> {
	const plans = await planSources(tools);
	if (!readPackageJson(tools.root).wpPlugin && !tools.own.fallbackPackages) return plans;
	const { withLayout }: typeof import('../wp-build/plan') = require('../wp-build/plan');
	return withLayout(plans, tools);
}
