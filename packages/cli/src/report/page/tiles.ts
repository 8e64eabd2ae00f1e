// What a treemap shows: packages and the project's folders, each with its files.
import type { BundledFile, EntryContents } from '@wp-assets/core';
import { count } from '../units';

export type Load = 'gzipBytes' | 'lazyGzipBytes';

export interface Tile {
	label: string;
	/** Its whole name, for the tooltip. */
	title: string;
	bytes: number;
}

export interface Group extends Tile {
	tone: 'project' | 'package' | 'advised' | 'overhead';
	tiles: Tile[];
}

/** Of the whole map. Anything smaller could not be seen, and would only make the page heavy. */
const SMALLEST = { tile: 0.002, group: 0.004 };
/** A folder of the project's with more of the map than this is shown by its subfolders. */
const LARGEST_FOLDER = 0.25;
const FEW_FILES = 12;

export function toGroups(contents: EntryContents, load: Load, advised: Set<string>): Group[] {
	const total = contents[load];
	const toTiles = (files: BundledFile[]): Tile[] =>
		files.flatMap(({ file, [load]: bytes }) =>
			bytes > 0 ? { label: file, title: file, bytes } : [],
		);
	const group = (label: string, folder: string, tone: Group['tone'], files: Tile[]): Group => {
		const tiles = files.map((tile) => ({ ...tile, label: shortName(tile.title, folder) }));
		return { label, title: label, tone, bytes: sum(files), tiles: folded(tiles, total) };
	};

	const folders = splitFolders(toTiles(contents.own.files), total).map(([folder, files]) => ({
		...group(folder || 'Your code', folder, 'project', files),
		label: folderLabel(folder),
	}));
	const packages = contents.packages.map(({ name, version, folder, files }) =>
		group(
			version ? `${name} ${version}` : name,
			folder,
			advised.has(name) ? 'advised' : 'package',
			toTiles(files),
		),
	);
	const overhead = {
		label: 'Bundler',
		title: "The bundler's code",
		bytes: contents.overhead[load],
	};
	const all: Group[] = [
		...gathered(folders, total, 'project', 'smaller folder'),
		...gathered(packages, total, 'package', 'smaller package'),
		{ ...overhead, tone: 'overhead', tiles: [] },
	];
	return all.filter(({ bytes }) => bytes > 0);
}

function splitFolders(files: Tile[], total: number): [folder: string, files: Tile[]][] {
	const done: [string, Tile[]][] = [];
	const open: [string, Tile[]][] = [['', files]];
	for (const [folder, inside] of open) {
		const children = new Map<string, Tile[]>();
		for (const file of inside) {
			const end = file.title.indexOf('/', folder.length + 1);
			const child = end < 0 ? folder : file.title.slice(0, end);
			if (!children.get(child)?.push(file)) children.set(child, [file]);
		}
		const isLarge = inside.length > FEW_FILES && sum(inside) > total * LARGEST_FOLDER;
		if (children.size > 1 && !isLarge) done.push([folder, inside]);
		else for (const child of children) (child[0] === folder ? done : open).push(child);
	}
	return done;
}

/** The groups that are too small, as the tiles of one. */
function gathered(all: Group[], total: number, tone: Group['tone'], noun: string): Group[] {
	const groups = all.filter(({ bytes }) => bytes > 0);
	const small = groups.filter(({ bytes }) => bytes < total * SMALLEST.group);
	if (small.length < 2) return groups;
	const label = count(small.length, noun);
	const tiles = small.map(({ title, bytes }) => ({ label: title, title, bytes }));
	return [
		...groups.filter((one) => !small.includes(one)),
		{ label, title: label, tone, bytes: sum(small), tiles },
	];
}

function folded(tiles: Tile[], total: number): Tile[] {
	const isSmall = ({ bytes }: Tile) => bytes < total * SMALLEST.tile;
	const small = tiles.filter(isSmall);
	if (small.length < 2) return tiles;
	const label = count(small.length, small.length < tiles.length ? 'smaller file' : 'small file');
	return [...tiles.filter((tile) => !isSmall(tile)), { label, title: label, bytes: sum(small) }];
}

/** Boxes are narrow, and the start of a path is what all have in common. */
function folderLabel(folder: string): string {
	return folder ? `${folder.slice(folder.lastIndexOf('/') + 1)}/` : 'Your code';
}

/** A file's name, with its folder where the name alone says little. */
function shortName(file: string, folder: string): string {
	const inner = folder && file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : file;
	return (
		/(?:[^/]+\/(?=(?:index|edit|editor|inspector|style|save)\.[^/]+$))?[^/]+$/.exec(inner)?.[0] ??
		inner
	);
}

function sum(tiles: Tile[]): number {
	return tiles.reduce((all, { bytes }) => all + bytes, 0);
}
