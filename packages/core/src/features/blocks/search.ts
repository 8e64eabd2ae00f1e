import { fail, type Finding } from '../../base/finding';
import type { Host } from '../../base/host';
import { isInside } from '../../base/paths';

const MAX_DEPTH = 64;
const MAX_FOLDERS = 50_000;

export const MANIFEST = 'blocks-manifest.php';

/** What lies under the source folder. Paths are absolute, and symbolic links are not resolved. */
export interface Tree {
	source: string;
	folders: string[];
	files: Set<string>;
	/** Whether a path stays within the project, also when its links are followed. */
	isInProject(path: string): boolean;
}

/** Lists the source folder, but for hidden items, node_modules and built output. */
export function search(
	source: string,
	outputDir: string | undefined,
	host: Host,
	findings: Finding[],
): Tree {
	const realSource = host.realPath(source);
	if (realSource === undefined || !host.listFolder(source)) {
		return fail({
			code: 'missing-blocks-folder',
			message: 'There is no such folder to search for blocks.',
			remedies: ['Set the option blocks to the folder that holds your block.json files.'],
			file: source,
		});
	}
	const realOutput = outputDir && host.realPath(outputDir);
	if (realOutput && isInside(realOutput, realSource)) {
		return fail({
			code: 'output-covers-blocks',
			message:
				'This folder is in the output folder, so built blocks could overwrite their sources.',
			remedies: ['Build into a folder of its own, such as "build".'],
			file: source,
		});
	}

	const bounds = [host.realPath(host.root) ?? host.root, realSource];
	const isInBounds = (real: string) => bounds.some((bound) => isInside(bound, real));
	const files = new Set<string>();
	const folders: string[] = [];
	// `trail` has the real paths of a folder and of those on the way to it.
	const queue = [{ folder: source, real: realSource, trail: [realSource] }];
	for (const { folder, real: realFolder, trail } of queue) {
		if (trail.length > MAX_DEPTH || queue.length > MAX_FOLDERS) refuseSize(source);
		const items = host.listFolder(folder) ?? [];
		if (folder !== source && items.some(({ name }) => name === MANIFEST)) continue;
		folders.push(folder);

		for (const { name, type, isLink } of items) {
			if (name.startsWith('.') || name === 'node_modules') continue;
			const path = `${folder}/${name}`;
			if (type === 'loop') refuseLoop(path);
			if (type === 'file') files.add(path);
			if (type !== 'folder') continue;

			const real = (isLink && host.realPath(path)) || `${realFolder}/${name}`;
			if (isLink && trail.some((above) => isInside(real, above))) refuseLoop(path);
			if (!isInBounds(real)) findings.push(skippedLink(path));
			else if (real !== realOutput) queue.push({ folder: path, real, trail: [...trail, real] });
		}
	}

	const isInProject = (path: string) => {
		if (!isInside(host.root, path) && !isInside(source, path)) return false;
		const real = host.realPath(path);
		return real === undefined || isInBounds(real);
	};
	return { source, folders, files, isInProject };
}

function refuseSize(source: string): never {
	return fail({
		code: 'blocks-folder-too-large',
		message: `This folder holds more than ${MAX_FOLDERS} folders, or more than ${MAX_DEPTH} levels of them.`,
		remedies: ['Set the option blocks to the folder that holds only your blocks.'],
		file: source,
	});
}

function refuseLoop(link: string): never {
	return fail({
		code: 'symlink-loop',
		message: 'This symbolic link leads in a circle, so the search for blocks would never end.',
		remedies: ['Remove the link, or point it somewhere else.'],
		file: link,
	});
}

function skippedLink(link: string): Finding {
	return {
		code: 'link-outside-project',
		severity: 'warning',
		message: 'This link leads out of the project, so it is not searched for blocks.',
		remedies: ["Move the folder into the project, or the link out of the blocks' folder."],
		file: link,
	};
}
