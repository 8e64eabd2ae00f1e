// The built blocks in a folder without records: which there are, and which have lost their source.
import { isScriptPath, withoutScriptExtension } from '../../base/file-types';
import { basename, dirname, isInside, join, relative } from '../../base/paths';
import { withRtlTwins } from '../../base/style-names';
import { FIELDS } from '../../features/blocks/block';
import { adoptedBlock, blocksDataOf, blocksOf } from '../../features/blocks/record';
import type { BuildRecord } from '../../model/build-record';
import { orUndefined, type Place } from './file-system';
import { withParts } from './unrecorded-files';

/** What a build.php says of blocks. */
export interface BlocksSection {
	single?: string[];
	late?: object;
	collection?: { folder: string };
	extensions?: { file: string; prefix: string }[];
}

/**
 * Gives the records of the blocks that the build in hand does not make, and the files of those that
 * are gone. `keys` are the manifest's. Throws if a block.json cannot be read.
 */
export function adoptBlocks(
	keys: string[],
	section: BlocksSection,
	own: BuildRecord[],
	place: Place,
): { records: BuildRecord[]; gone: string[] } {
	const { dir, fs } = place;
	const made = new Set(blocksOf(own).map(({ path }) => path));
	const others = blockPaths(keys, section, place).filter((path) => !made.has(path));
	const sources = others.length > 0 ? findSources(place) : [];
	// A folder outside the project may hold other projects' blocks.
	const hasAllSources = own.some(blocksDataOf) && isInside(place.root, dir);
	const adopted: ReturnType<typeof adoptBlocks> = { records: [], gone: [] };
	for (const path of others) {
		const metadata = Object(JSON.parse(fs.readFileSync(join(dir, path), 'utf8')));
		const file = sources.find((one) => one.endsWith(`/${path}`));
		const source = file && relative(dir, file.slice(0, -path.length));
		if (source === undefined && hasAllSources) adopted.gone.push(...filesOf(path, metadata, place));
		else adopted.records.push(adoptedBlock(path, metadata, source, section));
	}
	return adopted;
}

/** The manifest's keys start from a folder that only build.php names. Without that it is searched for. */
function blockPaths(keys: string[], section: BlocksSection, { dir, fs }: Place): string[] {
	const { single = [], extensions = [], collection } = section;
	const exists = (path: string) => fs.existsSync(join(dir, path));
	const under = (base: string) => keys.map((key) => join(base, key, 'block.json'));
	const bases = [collection?.folder ?? '.', '..', ...fs.readdirSync(dir)];
	const base = bases.find((one) => under(one).every(exists)) ?? '.';
	const paths = [...under(base), ...single, ...extensions.map(({ file }) => file)];
	// A block at the top has the output folder's own name for its key.
	const inFolder = paths.map((path) => (path.startsWith('../') ? 'block.json' : path));
	return [...new Set(inFolder)].filter(exists);
}

/** The absolute paths of the project's own metadata files. */
function findSources({ root, dir }: Place): string[] {
	const { escapePath, globSync }: typeof import('tinyglobby') = require('tinyglobby');
	const ignore = [
		'**/{node_modules,vendor,build,dist}/**',
		`${escapePath(relative(root, dir))}/**`,
	];
	return globSync('*/**/*block.json', { cwd: root, ignore, deep: 8, absolute: true }).sort();
}

/** What a built block.json names, with the parts of those files, and the PHP beside it that its PHP names. */
function filesOf(path: string, metadata: Record<string, unknown>, place: Place): string[] {
	const { dir, fs } = place;
	const folder = dirname(path);
	const named = Object.keys(FIELDS)
		.flatMap((field) => metadata[field])
		.flatMap((value) => (typeof value === 'string' && value.startsWith('file:') ? value : []))
		.map((value) => join(folder, value.slice('file:'.length).split('?')[0] ?? ''))
		.flatMap((file) => (isScriptPath(file) ? [file, `${withoutScriptExtension(file)}.css`] : file))
		.flatMap(withRtlTwins);
	const files = new Set(withParts([path, ...named], place));

	const isPhp = (file: string) => file.endsWith('.php');
	const listed = folder === '.' ? [] : fs.readdirSync(join(dir, folder), { recursive: true });
	const php = listed.map((name) => join(folder, String(name))).filter(isPhp);
	for (const file of files) {
		const code = isPhp(file) && orUndefined(() => fs.readFileSync(join(dir, file), 'utf8'));
		for (const other of php) if (code && code.includes(basename(other))) files.add(other);
	}
	return [...files];
}
