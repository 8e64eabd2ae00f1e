// Describes the served modules to the core as a build: each entry is one chunk, whose script is a stub.
import { relative } from 'node:path';
import type { Chunk, ChunkGraph, ExternalUse, Finding, Project } from '@wp-assets/core';
import { SPLIT_STYLE, toPosix, withoutQuery } from '@wp-assets/core/adapter';
import { type Crawled, injectedBy } from './crawl';
import { type DevEntry, hasScript, keyOf } from './entries';
import type { Modules } from './modules';
import type { Need } from './protocol';

export interface Described {
	graphs: [scripts: ChunkGraph, modules: ChunkGraph];
	needs: Need[];
	findings: Finding[];
}

interface Context {
	root: string;
	project: Project;
	modules: Modules;
	stubOf: (entry: DevEntry) => string;
	markStylesheet: (css: string, file: string) => string;
}

const isFile = (id: string) => !id.startsWith('\0');

export function describe({ entries, nodes }: Crawled, context: Context): Described {
	const { root, project, modules } = context;
	const described: Omit<Described, 'graphs'> = { needs: [], findings: [] };

	const usesOf = (entry: DevEntry, importer: string): ExternalUse[] =>
		(modules.facts.get(importer)?.uses ?? []).flatMap(({ request, lazy }) => {
			const resolution = project.resolve(request, { kind: entry.kind, importer, lazy });
			const file = toPosix(relative(root, withoutQuery(importer)));
			if (resolution.type !== modules.resolve(request, { importer, lazy })?.type)
				described.findings.push(servedOnce(request, file));
			if (resolution.type === 'bundle') return [];
			const way =
				resolution.type === 'global' ? { global: resolution.global } : { id: resolution.id };
			described.needs.push({ entry: keyOf(entry), file, request, ...way });
			return { request, resolution, importer, lazy };
		});

	const stylesheet = (name: string, ids: string[]) => {
		const texts = ids.map((id) => modules.facts.get(id)?.css ?? '');
		const path = `${name}.css`;
		return ids.length > 0 ? [{ path, content: context.markStylesheet(joinCss(texts), path) }] : [];
	};

	const graphOf = (kind: DevEntry['kind']) => {
		const graph: ChunkGraph = {
			kind,
			entries: [],
			chunks: [],
			importsOf: (id) => nodes.get(id)?.all.filter(isFile) ?? [],
		};
		const add = (name: string, sources: string[], contents: Partial<Chunk>) => {
			const empty = { styles: [], imports: [], lazyImports: [], externals: [], modules: [] };
			const chunk = { name, ...empty, ...contents };
			graph.chunks.push(chunk);
			graph.entries.push({ name, sources, chunk });
		};
		for (const one of entries.filter(({ entry }) => entry.kind === kind)) {
			const { entry, eager, lazy } = one;
			const { name, sources, split } = entry;
			const ids = [...eager, ...lazy].filter(isFile);
			const injected = new Set(injectedBy(one));
			const sheets = ids.filter((id) => modules.facts.get(id)?.css !== undefined);
			const apart = split && hasScript(entry) ? sheets.filter((id) => SPLIT_STYLE.test(id)) : [];
			const own = sheets.filter((id) => !apart.includes(id) && !injected.has(id));
			add(name, sources, {
				script: hasScript(entry)
					? { path: `${name}.js`, content: context.stubOf(entry) }
					: undefined,
				isStub: true,
				styles: stylesheet(name, own),
				externals: ids.flatMap((id) => usesOf(entry, id)),
				modules: ids.map(withoutQuery),
			});
			if (split && apart.length > 0)
				add(split, apart, { styles: stylesheet(split, apart), modules: apart });
		}
		return graph;
	};
	return { ...described, graphs: [graphOf('script'), graphOf('module')] };
}

/** A browser ignores an `@import` that follows a rule. */
function joinCss(texts: string[]): string {
	const atImport = /^@import\s+(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;]*;/gm;
	const css = texts.join('\n');
	return texts.length > 1
		? [...(css.match(atImport) ?? []), css.replace(atImport, '')].join('\n')
		: css;
}

function servedOnce(request: string, file: string): Finding {
	return {
		code: 'mixed-kinds',
		severity: 'warning',
		message: `Classic scripts and modules get ${request} in different ways, but the dev server has one version of this file for both.`,
		remedies: [`Import ${request} in files that only one of the two kinds uses.`],
		file,
	};
}
