import type { ChunkGraph, Options, Project } from '@wp-assets/core';
import {
	createProject,
	hasErrors,
	type Host,
	type PreparedBuild,
	type ProjectSetup,
	type PureProject,
} from '@wp-assets/core/internal';

export interface ProjectSource {
	options: Options;
	setup: ProjectSetup;
	/** The output folder's URL, if the project fixes one. */
	publicPath: string | undefined;
	/** The records beside this job's, and that of the whole job if it builds only some entries. */
	folder: Parameters<PureProject['prepare']>[2];
	onPrepared(build: PreparedBuild): void;
}

/** The project for one run of a job. The command writes all jobs together, so the adapter gets no files. */
export function openJobProject(host: Host, source: ProjectSource): Project {
	const project = createProject(host, source.options, source.setup);
	const none = () => [];
	return {
		...project,
		// The job lists the blocks' entries and splits their styles, so the adapter has neither to do.
		blocks: () => undefined,
		link: (graph, options) => project.link(graph, { ...options, publicPath: source.publicPath }),
		finish(graph, target) {
			const build = project.prepare(withEmptyScripts(graph, source.setup), target, source.folder);
			const { findings } = build;
			source.onPrepared(build);
			const failed = hasErrors(findings);
			return {
				findings,
				failed,
				files: [],
				assetPaths: new Map(),
				write: none,
				backUp: none,
				written: none,
			};
		},
	};
}

/**
 * webpack makes a script for a stylesheet entry, and plugins read the stylesheet's version from that
 * one's asset file. Blocks and packages have other ways to their versions.
 */
function withEmptyScripts(graph: ChunkGraph, { blocks, layoutBuild }: ProjectSetup): ChunkGraph {
	if (layoutBuild?.role) return graph;
	const ofBlocks = blocks?.entriesFor(graph.kind).styles ?? {};
	const scripts = new Set(graph.entries.flatMap(({ name, chunk }) => (chunk.script ? name : [])));
	for (const { name, chunk } of graph.entries) {
		if (scripts.has(name) || Object.hasOwn(ofBlocks, name)) continue;
		chunk.script = { path: `${name}.js`, content: '' };
	}
	return graph;
}
