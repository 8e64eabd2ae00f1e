import { basename, dirname, isInside, join, relative } from '../../base/paths';
import type { Block } from './block';
import type { Blocks } from './plan';

/** The blocks by the way in which WordPress comes to know them. */
export interface Collection {
	/** The folder that the manifest's keys start from, relative to the output folder. */
	base: string;
	/** By their keys in the manifest. */
	listed: Map<string, Block>;
	/** The `*-block.json` files, which no manifest can hold. */
	single: Block[];
	/** Those that add assets to another's block. */
	extensions: Block[];
}

/** `registers` says whether build.php registers them. */
export function collect(blocks: Blocks, registers: boolean, outputDir: string): Collection {
	const isExtension = ({ metadata: { name, title }, references }: Block) => {
		if (typeof name !== 'string') return false;
		// WordPress's own sources define core blocks: with a title, and with handles for assets.
		const definesIt = title !== undefined && references.length === 0 && !registers;
		return blocks.options.extensions.includes(name) || (name.startsWith('core/') && !definesIt);
	};
	const own = blocks.blocks.filter((block) => !isExtension(block));
	const isListed = ({ path }: Block) => basename(path) === 'block.json';
	const folders = own.filter(isListed).map((block) => {
		return [dirname(join(outputDir, block.path)), block] as const;
	});

	let base = folders[0] ? dirname(folders[0][0]) : join(outputDir);
	for (const [folder] of folders) while (!isInside(base, dirname(folder))) base = dirname(base);
	return {
		base: relative(outputDir, base),
		listed: new Map(folders.map(([folder, block]) => [relative(base, folder), block])),
		single: own.filter((block) => !isListed(block)),
		extensions: blocks.blocks.filter(isExtension),
	};
}
