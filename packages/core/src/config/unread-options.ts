import type { Finding } from '../base/finding';
import type { Options } from '../model/options';

const OF_COMMAND = ['alias', 'define', 'webpackConfig'] as const;
const OF_ENTRIES = ['entries', 'moduleEntries', 'sourcePath', 'outputPath'] as const;

/**
 * Warns of the options that an adapter was given in code and has no use for. Under `wpAssets` in
 * package.json they may be meant for the command.
 */
export function findUnreadOptions(
	given: Options | undefined,
	{ readsEntries = false } = {},
): Finding[] {
	return [...OF_COMMAND, ...(readsEntries ? [] : OF_ENTRIES)]
		.filter((name) => given?.[name] !== undefined)
		.map((name) => ({
			code: 'unread-option',
			severity: 'warning',
			message: `The option ${name} has no effect in this adapter.`,
			remedies: ["Use the bundler's own setting."],
		}));
}
