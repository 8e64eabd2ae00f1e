// One file with no script and nothing to fetch, so that it can be mailed or kept by CI.
import type { Summary } from '../summary';
import { entrySections } from './entries';
import { markup } from './html';
import { releaseStrip, releaseTable } from './releases';
import { STYLE } from './style';
import { whatToDo } from './what-to-do';
import { weightChart } from './weights';

/** Also tells an earlier report from a page of the user's. */
export const REPORT_TITLE = ': wp-assets report';

export function reportPage(name: string, summary: Summary): string {
	return markup`<!doctype html>
		<html lang="en">
		<meta charset="utf-8">
		<meta name="viewport" content="width=device-width, initial-scale=1">
		<link rel="icon" href="data:,">
		<title>${name}${REPORT_TITLE}</title>
		<style>${STYLE}</style>
		<h1>${name}</h1>
		${releaseStrip(summary)}
		${whatToDo(summary)}
		${weightChart(summary)}
		${entrySections(summary)}
		${releaseTable(summary)}
		</html>`.text;
}
