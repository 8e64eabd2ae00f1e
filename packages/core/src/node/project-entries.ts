// Which entries the options `blocks`, `entries` and `moduleEntries` ask for, and where their `style.*` imports go.
import { resolve } from 'node:path';
import { splitPath } from '../base/style-names';
import type { Kind } from '../model/kind';
import type { ProjectStages } from '../project';
import { isStyleEntry, type NamedEntry, optionEntries } from './entries';

export interface ProjectEntry extends NamedEntry {
	/** Whether it has only stylesheets. It may then have the name of a script. */
	isStyle: boolean;
	isOfBlock: boolean;
	/** The stylesheet for its `style.*` imports, if a block asks for one or wp-scripts would make it. */
	split?: string;
}

/** A named entry wins over a block's. `file` is where the options stand, or empty if that is not known. */
export function projectEntries(
	project: Pick<ProjectStages, 'settings' | 'blocks'>,
	kind: Kind,
	{ root, outputDir, file }: { root: string; outputDir: string; file?: string },
): ProjectEntry[] {
	const { entries, moduleEntries, sourcePath = 'src', compat } = project.settings;
	const plan = project.blocks(outputDir);
	const { scripts = {}, styles = {} } = plan?.entriesFor(kind) ?? {};
	const list = { script: entries, module: moduleEntries, library: undefined }[kind];
	const named = list ? optionEntries(list, root, resolve(root, sourcePath), file) : [];

	const describe = (entry: NamedEntry, isOfBlock: boolean): [string, ProjectEntry] => {
		const { name } = entry;
		const isStyle = isStyleEntry(entry);
		const asWpScripts = compat && !Object.hasOwn(scripts, name);
		const split = asWpScripts ? splitPath(name) : plan?.splitsFor(kind).get(name);
		return [`${isStyle} ${name}`, { ...entry, isStyle, isOfBlock, ...(!isStyle && { split }) }];
	};
	const ofBlocks = [scripts, styles].flatMap((files) => Object.entries(files));
	return [
		...new Map([
			...ofBlocks.map(([name, source]) => describe({ name, imports: [source] }, true)),
			...named.map((entry) => describe(entry, false)),
		]).values(),
	];
}
