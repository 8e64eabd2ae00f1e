import type { DewpMembers } from '../features/dewp-compat/members';
import type { Options } from '../model/options';
import { createProject, type Project } from '../project';
import { createHost } from './host';
import { finish } from './output/outcome';

/** Reads the project in `root` and validates the options. Throws a `WpAssetsError` that holds every problem. */
export function openProject(root: string, options?: Options): Project {
	return open(root, options, false);
}

/**
 * The same for a drop-in for DEWP. It gives DEWP's bytes also where others would be better, and
 * passes over unknown options, which subclasses keep among ours.
 */
export function openDewpProject(root: string, options: unknown): DewpProject {
	return open(root, options, true);
}

export interface DewpProject extends Project {
	readonly dewp: DewpMembers;
}

function open(root: string, options: unknown, dewpCompat: boolean): DewpProject {
	const host = createHost(root);
	const project = createProject(host, options, { dewpCompat });
	return {
		...project,
		finish: (graph, target, ...others) => finish(project, host.root, [graph, ...others], target),
	};
}
