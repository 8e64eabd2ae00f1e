// A treemap of boxes that are placed in percent, so that it needs no script and its text stays text.
import { hierarchy, treemap as layout, treemapSquarify } from 'd3-hierarchy';
import { size } from '../units';
import { type Html, markup } from './html';
import type { Group, Tile } from './tiles';

type Shape = [width: number, height: number];
type Box = [left: number, top: number, width: number, height: number];

/** It is laid out twice, and the stylesheet chooses. Its aspect ratios must match these. */
const WIDE: Shape = [5, 2];
const NARROW: Shape = [4, 5];
/** A map with this few tiles is half as high, as is the smaller of an entry's two. */
const FEW_TILES = 10;

export function treemap(groups: Group[], isMinor: boolean): Html {
	const total = groups.reduce((sum, { bytes }) => sum + bytes, 0);
	const isLow = isMinor || groups.flatMap(({ tiles }) => tiles).length <= FEW_TILES;
	const shapes = [WIDE, NARROW].map(([width, height]): Shape => [width, height / (isLow ? 2 : 1)]);
	const tooltip = ({ title, bytes }: Tile) =>
		`${title}\n${size(bytes)}, ${((100 * bytes) / total).toFixed(1)}%`;

	const drawTile = ({ item, style }: Placed<Tile>) =>
		markup`<div class="tile" style="${style}" title="${tooltip(item)}"><p>${item.label} <small>${size(item.bytes)}</small></p></div>`;
	const drawGroup = ({ item, style, shapes: own }: Placed<Group>) =>
		markup`<div class="group ${item.tone}" style="${style}" title="${tooltip(item)}"><p><b>${item.label}</b> <small>${size(item.bytes)}</small></p><div>${place(item.tiles, own).map(drawTile)}</div></div>`;
	return markup`<div class="treemap${isLow && ' low'}">${place(groups, shapes).map(drawGroup)}</div>`;
}

interface Placed<T> {
	item: T;
	/** Its box in each layout, as values for `inset`. */
	style: string;
	shapes: Shape[];
}

function place<T extends Tile>(unsorted: T[], shapes: Shape[]): Placed<T>[] {
	const items = unsorted.toSorted((a, b) => b.bytes - a.bytes);
	const layouts = shapes.map((shape) => ({ shape, boxes: squarify(items, shape) }));
	return items.map((item, index) => {
		const placings = layouts.map(({ shape: [across, down], boxes }) => {
			const [left, top, width, height] = boxes[index] ?? [0, 0, 0, 0];
			const sides = [
				top / down,
				1 - (left + width) / across,
				1 - (top + height) / down,
				left / across,
			];
			const inset = sides.map((side) => `${Number((100 * side).toFixed(2))}%`).join(' ');
			return { inset, shape: [width, height] satisfies Shape };
		});
		const [wide, narrow] = placings.map(({ inset }) => inset);
		return { item, style: `--w:${wide};--n:${narrow}`, shapes: placings.map(({ shape }) => shape) };
	});
}

function squarify(tiles: Tile[], shape: Shape): Box[] {
	type Node = { bytes: number; children?: Node[] };
	const root = hierarchy<Node>({ bytes: 0, children: tiles }).sum(({ bytes }) => bytes);
	const { children = [] } = layout<Node>().tile(treemapSquarify.ratio(1)).size(shape)(root);
	return children.map(({ x0, y0, x1, y1 }) => [x0, y0, x1 - x0, y1 - y0]);
}
