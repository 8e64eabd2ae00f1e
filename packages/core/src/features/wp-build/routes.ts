import type { Host } from '../../base/host';
import { basename, join } from '../../base/paths';
import { either, isRecord, isText, listOf } from '../../base/shapes';
import { closest } from '../../base/suggest';
import { SOURCE_ENDINGS } from './entry-files';
import type { Bundle, Page, Route } from './layout';
import type { Field, Manifest } from './manifest';
import { isPageId } from './pages';

const ROUTE: Field<Record<string, unknown>> = {
	accepts: isRecord,
	expected: 'an object, such as { "path": "/", "page": "my-page" }',
};
const PATH: Field<string> = { accepts: isText, expected: 'a path, such as "/" or "/books/$id"' };
const PAGE: Field<string | string[]> = {
	accepts: either(isPageId, listOf(isPageId)),
	expected: "a page's id, or a list of ids",
};

export function readRoute(
	manifest: Manifest,
	pages: Page[],
	handlePrefix: string,
	host: Host,
): Route {
	const folder = join(manifest.file, '..');
	const name = basename(folder);
	const present = host.listFiles(folder);
	const bundle = (part: string, stems: string[]): Bundle | undefined => {
		const sources = stems.flatMap((stem) => {
			const ending = SOURCE_ENDINGS.find((other) => present.includes(stem + other));
			return ending ? `${folder}/${stem}${ending}` : [];
		});
		if (sources.length === 0) return undefined;
		const path = `routes/${name}/${part}`;
		const id = `${handlePrefix}/${path}`;
		return { kind: 'module', id, name: path, sources, manifest: manifest.file };
	};

	const declared = manifest.take('route', manifest.data.route, ROUTE);
	manifest.warnOfOthers('route.', Object.keys(declared ?? {}), ['path', 'page']);
	const route: Route = {
		name,
		path: (declared && manifest.require('route.path', declared.path, PATH)) ?? '',
		pages: [...new Set([manifest.take('route.page', declared?.page, PAGE) ?? []].flat())],
		content: bundle('content', ['stage', 'inspector', 'canvas']),
		hooks: bundle('route', ['route']),
	};
	checkRoute(route, manifest, pages);
	return route;
}

function checkRoute(route: Route, manifest: Manifest, pages: Page[]): void {
	const ids = pages.map(({ id }) => id);
	for (const page of route.pages.filter((id) => !ids.includes(id))) {
		const meant = closest(page, ids);
		manifest.warn(page, {
			code: 'unknown-page',
			message: `The page "${page}" is not in wpPlugin.pages, so this route shows only if WordPress or another plugin has that page.`,
			remedies: [meant ? `Did you mean ${meant}?` : 'If it is your own, add it to wpPlugin.pages.'],
		});
	}

	const hasFiles = Boolean(route.content ?? route.hooks);
	if (hasFiles === route.pages.length > 0) return;
	manifest.warn('route', {
		code: 'incomplete-route',
		message: hasFiles
			? 'This route names no page, so it is built but never shown.'
			: 'This route has no stage, inspector, canvas or route file, so it shows nothing.',
		remedies: [
			hasFiles ? `Set route to ${ROUTE.expected}.` : 'Add stage.tsx, which exports stage.',
		],
	});
}
