// Findings on the terminal, and as annotations under GitHub Actions.
import { type Finding, WpAssetsError } from '@wp-assets/core';
import { annotate } from '@wp-assets/core/adapter';
import type { OnEndResult, PartialMessage, Plugin, PluginBuild } from 'esbuild';

export function logging({ name, setup }: Plugin): Plugin {
	return {
		name,
		setup(build) {
			const root = build.initialOptions.absWorkingDir ?? '.';
			const note = (messages: OnEndResult) => annotate(findingsIn(messages), root);
			// The result has the messages of the earlier hooks, but not those that `onEnd` returns.
			const onEnd: PluginBuild['onEnd'] = (callback) =>
				build.onEnd(async (result) => {
					note(result);
					const returned = (await callback(result)) ?? {};
					note(returned);
					await print(returned, build, name);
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
	return [...warnings, ...errors].flatMap(({ detail, location }) => {
		if (!(detail instanceof Object && 'remedies' in detail)) return [];
		const finding = detail as Finding;
		// esbuild knows which import a plugin failed on.
		const place = location && { file: location.file, line: location.line, column: location.column };
		return finding.file ? finding : { ...finding, ...place };
	});
}

/** esbuild prints what `onEnd` returns only for a context. By then a single `build()` has closed its log. */
async function print(
	{ errors = [], warnings = [] }: OnEndResult,
	build: PluginBuild,
	pluginName: string,
) {
	const {
		logLevel = 'warning',
		logOverride = {},
		color = process.stderr.isTTY,
	} = build.initialOptions;
	if (logLevel === 'silent' || errors.length + warnings.length === 0 || (await isOpen(build)))
		return;

	const format = (messages: PartialMessage[], kind: 'error' | 'warning') =>
		build.esbuild.formatMessages(
			messages.map((message) => ({ ...message, pluginName })),
			{ kind, color },
		);
	const shown = warnings.filter(
		({ id = '' }) => logLevel !== 'error' && logOverride[id] !== 'silent',
	);
	const texts = [...(await format(shown, 'warning')), ...(await format(errors, 'error'))];
	process.stderr.write(texts.join(''));
}

/** Only a context still resolves when its build has ended. */
function isOpen(build: PluginBuild): Promise<boolean> {
	return build.resolve('data:,', { kind: 'url-token' }).then(
		() => true,
		() => false,
	);
}
