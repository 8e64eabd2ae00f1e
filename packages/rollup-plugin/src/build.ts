import type { ChunkGraph, Options, OutputFile, Project } from '@wp-assets/core';
import type { InputOptions, OutputOptions } from 'rollup';

/** What a config file and Rolldown add to the input options of Rollup's API. */
export interface Config extends InputOptions {
	output?: OutputOptions | OutputOptions[];
	cwd?: string;
}

export interface Build {
	root: string;
	options: Options | undefined;
	/** Without `output` where the JavaScript API keeps that until `generate`. */
	config: Config;
	/** The same object in each run of watch mode. */
	owner: object;
	isRolldown: boolean;
	isWatching: boolean;
	/** Set in a child build, which makes blocks for another. */
	parent?: Parent;
	vite?: { root: string; chunks: Map<string, ViteChunk> };
}

/** What a child build has from the one that it serves. */
export interface Parent {
	project: Project;
	outputDir: string;
	deliver(child: ChildOutput): void;
}

/** What one child build has made. */
export interface ChildOutput {
	graph: ChunkGraph;
	files: OutputFile[];
	/** The `style.*` files of its entries, by the name of the stylesheet that they are to become. */
	splits: Map<string, string[]>;
}

/** A chunk as Vite had it before it removed those that hold nothing but CSS. */
export interface ViteChunk {
	name: string;
	isEntry: boolean;
	facadeModuleId: string | null;
	/** The files of its stylesheets. */
	styles(): string[];
	/** The files that its code refers to by URL. */
	assets: Iterable<string>;
}
