import { flags } from '../config/flags';

const INTRODUCTION = `Builds a WordPress plugin, and says what will break on which release.

Usage
  wp-assets build [entries]     Build src/ into build/
  wp-assets watch [entries]     Build again after each change
  wp-assets check [entries]     Run the release check, and write nothing
  wp-assets check <folder>      Check the asset files that another tool built
  wp-assets why <name>          Print the imports that lead to a handle or a package
  wp-assets report [file.html]  Write a page of what is in each entry, and what to do
  wp-assets migrate [--write]   Move the webpack config's settings to package.json
  wp-assets releases [request]  List the releases, or those that have request[#name]

An entry is a path, or name=path. Without any, the entries are those of the
webpack config, or the scripts that the block.json files name, or src/index.js.`;

const ENDING = `The other options go under "wpAssets" in package.json.
The exit code is 0 on success, 1 if the build or check fails, and 2 for bad usage.`;

export function helpText(): string {
	const options = [...flags].flatMap(([name, { value, help, short }]) => {
		const usage = `${short ? `-${short}, ` : ''}--${name}${value ? ` <${value}>` : ''}`;
		return help ? `  ${usage.padEnd(30)}${help}` : [];
	});
	return [INTRODUCTION, ['Options', ...options].join('\n'), ENDING].join('\n\n');
}
