// An option is carried over only if the build is planned in the same way with it, in both modes.
import { type Options, WpAssetsError } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import type { ProjectTools } from '../loaders/loader';
import { toOptions } from './to-options';
import { type Description, differences, tryOptions } from './trial';

export interface Carried {
	options: Options;
	/** What only the webpack config can say. */
	rest: string[];
}

/** `modes` has the project as it is read for production, and for development. */
export async function carry(modes: [ProjectTools, ProjectTools]): Promise<Carried> {
	const [production] = modes;
	const describe = async (options: Options, hasConfig: boolean) => {
		const all: Description[] = [];
		for (const project of modes)
			all.push((await tryOptions(options, hasConfig, project)).description);
		return all;
	};
	const compare = async (wanted: Description[], options: Options, hasConfig: boolean) => {
		try {
			openProject(production.root, options);
			const got = await describe(options, hasConfig);
			return [...new Set(wanted.flatMap((one, mode) => differences(one, got[mode] ?? {})))];
		} catch (error) {
			if (!(error instanceof WpAssetsError)) throw error;
			return [`what the build needs. Without it: ${error.findings[0]?.message}`];
		}
	};

	const before = await describe({}, true);
	const jobs = (await tryOptions({}, true, production)).plans.flatMap((plan) => plan.jobs);
	const kinds = jobs.map(({ rspack }) => Boolean(rspack.output?.module));
	if (new Set(kinds).size < kinds.length)
		return { options: {}, rest: [`a list of ${kinds.length} configs`] };

	let options: Options = {};
	for (const [key, value] of Object.entries(toOptions(production, jobs))) {
		const more = { ...options, [key]: value };
		if ((await compare(before, more, true)).length === 0) options = more;
	}
	// Leaves out each option that does nothing towards the config's build.
	const rest = await compare(before, options, false);
	for (const key of Object.keys(options)) {
		const fewer = Object.fromEntries(Object.entries(options).filter(([other]) => other !== key));
		if ((await compare(before, fewer, false)).join() === rest.join()) options = fewer;
	}
	return { options, rest };
}
