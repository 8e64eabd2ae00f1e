import { basename, dirname, isInside, join, relative } from '../../base/paths';

/** What decides how WordPress comes to know a block. */
export interface BlockSummary {
	/** Of its metadata file, from the output folder. */
	path: string;
	name?: string;
	/** Whether it adds assets to another's block. `if-registered` for what may define a core block. */
	extends?: true | 'if-registered';
	/** Whether it names a script or a stylesheet. */
	hasFiles?: true;
}

export interface Collection<T> {
	/** The folder that the manifest's keys start from, relative to the output folder. */
	base: string;
	/** By their keys in the manifest. */
	listed: Map<string, T>;
	/** The `*-block.json` files, which no manifest can hold. */
	single: T[];
	/** Those that add assets to another's block. */
	extensions: T[];
}

/** `extensions` are the names under the option of that name. */
export function summaryOf(
	block: { path: string; metadata: Record<string, unknown>; references: { type: string }[] },
	extensions: string[],
): BlockSummary {
	const { path, metadata, references } = block;
	const name = typeof metadata.name === 'string' ? metadata.name : undefined;
	// WordPress's own sources define core blocks: with a title, and with handles for assets.
	const mayDefine = metadata.title !== undefined && references.length === 0;
	const ofCore = name?.startsWith('core/') && (mayDefine ? 'if-registered' : true);
	return {
		path,
		name,
		extends: (name !== undefined && extensions.includes(name)) || ofCore || undefined,
		hasFiles: references.some(({ type }) => type !== 'php') || undefined,
	};
}

/** `registers` says whether build.php registers them. */
export function collect<T extends BlockSummary>(
	blocks: T[],
	registers: boolean,
	outputDir: string,
): Collection<T> {
	const isExtension = (block: T) => block.extends === true || (registers && Boolean(block.extends));
	const own = blocks.filter((block) => !isExtension(block));
	const isListed = ({ path }: T) => basename(path) === 'block.json';
	const folders = own.filter(isListed).map((block) => {
		return [dirname(join(outputDir, block.path)), block] as const;
	});

	let base = folders[0] ? dirname(folders[0][0]) : join(outputDir);
	for (const [folder] of folders) while (!isInside(base, dirname(folder))) base = dirname(base);
	return {
		base: relative(outputDir, base),
		listed: new Map(folders.map(([folder, block]) => [relative(base, folder), block])),
		single: own.filter((block) => !isListed(block)),
		extensions: blocks.filter(isExtension),
	};
}
