import type { ProjectTools } from '../loaders/loader';
import type { Plan } from './plan';
import { planSources } from './plan-sources';

/** A plan for each config, and one for the packages and pages of an `@wordpress/build` layout. */
export function makePlans(tools: ProjectTools): Promise<Plan[]> {
	return planSources(tools);
}
