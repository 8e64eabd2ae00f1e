// Projects laid out for wp-scripts.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BlockPlan, Finding, Kind, Options } from '@wp-assets/core';
import { openProject } from '@wp-assets/core/node';
import type { CommandOptions } from '../config/command-options';
import { type Entries, indexEntry, namedEntries } from '../config/entries';
import { display } from '../paths';
import { checkOutputFolder } from './guard';
import type { Job, Planner } from './plan';

export const planSources: Planner = (command) => {
	const { root, outputDir } = command;
	const { sourceDir, blocks } = readSourceOptions(command);
	checkOutputFolder(sourceDir, command);

	const found = openProject(root, { ...command.options, blocks }).blocks(outputDir);
	// A folder with no block and no PHP to copy gets no manifest either.
	const options = { blocks: found?.watchFiles.length ? blocks : false };
	const known = { blocks: options.blocks ? found : undefined };
	const classic = entriesOf(found, 'script');
	const modules = entriesOf(found, 'module');
	const own =
		command.entries.length > 0
			? namedEntries(command)
			: classic.hasScripts
				? {}
				: indexEntry(sourceDir);

	const jobs: Job[] = [];
	const entryPoints = [...listed(own), ...entriesOf(found, 'script', own).list];
	// It runs even without entries, since it is the one to report a block's missing script.
	if (entryPoints.length > 0 || options.blocks) {
		jobs.push({ esbuild: { entryPoints }, options, known, splitStyles: true });
	}
	if (modules.list.length > 0) {
		jobs.push({
			esbuild: { entryPoints: modules.list, format: 'esm' },
			options: { ...options, kind: 'module' },
			known,
			splitStyles: true,
			splitLazy: true,
		});
	}
	return { jobs, findings: found?.findings, folders: [sourceDir] };
};

/** The flags laid over `wpAssets.blocks` in package.json. */
function readSourceOptions(command: CommandOptions): {
	sourceDir: string;
	blocks: Options['blocks'];
} {
	const { root, copyPhp } = command;
	const { blocks = {} } = openProject(root, command.options).settings;
	const given = typeof blocks === 'string' ? { source: blocks } : blocks || {};
	const sourceDir = command.sourceDir ?? resolve(root, given.source ?? 'src');
	const source = display(root, sourceDir);
	return {
		sourceDir,
		blocks: blocks !== false &&
			existsSync(sourceDir) && { ...given, source, ...(copyPhp && { copyPhp }) },
	};
}

function entriesOf(blocks: BlockPlan | undefined, kind: Kind, own: Entries = {}) {
	const { scripts = {}, styles = {} } = blocks?.entriesFor(kind, Object.entries(own)) ?? {};
	return {
		list: [...listed(scripts), ...listed(styles)],
		hasScripts: Object.keys(scripts).length > 0,
	};
}

function listed(entries: Entries): { in: string; out: string }[] {
	return Object.entries(entries).map(([out, file]) => ({ in: file, out }));
}

export function nothingToBuild(command: CommandOptions): Finding {
	const folder = display(command.root, readSourceOptions(command).sourceDir);
	return {
		code: 'nothing-to-build',
		severity: 'error',
		message: `There is nothing to build: found no block.json and no index.js in ${folder}/.`,
		remedies: [
			"Run wp-assets in the plugin's folder.",
			'Name the folder of the sources with --source-path, or the entries: wp-assets build js/app.js',
		],
	};
}
