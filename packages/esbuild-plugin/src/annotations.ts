import { type Finding, WpAssetsError } from '@wp-assets/core';
import { annotate } from '@wp-assets/core/adapter';
import type { OnEndResult, Plugin, PluginBuild } from 'esbuild';
import { findingsBehind } from './findings';

/** Not for the command, which prints the findings of all its builds together. */
export function annotating({ name, setup }: Plugin): Plugin {
	return {
		name,
		setup(build) {
			const root = build.initialOptions.absWorkingDir ?? '.';
			const note = (messages: OnEndResult) => annotate(findingsIn(messages), root);
			// The result has the messages of the earlier hooks, but not those that `onEnd` returns.
			const onEnd: PluginBuild['onEnd'] = (callback) =>
				build.onEnd(async (result) => {
					note(result);
					const returned = await callback(result);
					note(returned ?? {});
					return returned;
				});
			try {
				return setup({ ...build, onEnd });
			} catch (error) {
				if (error instanceof WpAssetsError) annotate(error.findings, root);
				throw error;
			}
		},
	};
}

function findingsIn({ errors = [], warnings = [] }: OnEndResult): Finding[] {
	return [...warnings, ...errors].flatMap((message) => findingsBehind(message) ?? []);
}
