// The scripts in package.json that build with wp-scripts or webpack.
import type { CommandOptions } from '../config/command-options';
import { parse, UsageError } from '../config/parse-args';

/** A call of either tool, up to the shell's next operator. */
const CALL =
	/(?<=^|[\s;&|("'])(wp-scripts\s+(?:build|start)|webpack(?:-cli)?(?:\s+(?:build|watch))?)(?=$|[\s;&|)"'])((?:[^;&|)<>"']|(?<=[\s=])"[^"]*"|(?<=[\s=])'[^']*')*)/g;

export interface Script {
	name: string;
	/** With wp-assets in place of the other tool. Absent if the command would refuse it. */
	switched?: string;
	/** Why it would. */
	reason?: string;
	/** What its calls come to. */
	commands: CommandOptions[];
}

export function buildScripts(scripts: Record<string, unknown>, root: string): Script[] {
	return Object.entries(scripts).flatMap(([name, text]): Script | [] => {
		const commands: CommandOptions[] = [];
		const toOurs = (call: string, tool: string, rest: string, at: number, whole: string) => {
			// Elsewhere `webpack` is an argument, such as a folder's name.
			if (
				tool.startsWith('webpack') &&
				!/(?:^|[;&|("']|=\S*|npx|cross-env)\s*$/.test(whole.slice(0, at))
			)
				return call;
			if (/^\s+serve\b/.test(rest)) return call;
			const word = /start|watch/.test(tool) ? 'watch' : 'build';
			const args = (rest.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? []).map((arg) =>
				arg.replace(/["']/g, ''),
			);
			const command = parse([word, ...args], root, {});
			if (typeof command === 'object') commands.push(command);
			return `wp-assets ${word}${rest}`;
		};
		try {
			const switched = String(text).replace(CALL, toOurs);
			return switched === text ? [] : { name, switched, commands };
		} catch (error) {
			if (!(error instanceof UsageError)) throw error;
			return { name, reason: error.message, commands };
		}
	});
}
