import type {
	ChunkGraph,
	Finding,
	Kind,
	Options,
	Outcome,
	OutputFile,
	Project,
	Target,
} from '@wp-assets/core';
import type { InputOptions, OutputOptions } from 'rollup';

/** What a config file and Rolldown add to the input options of Rollup's API. */
export interface Config extends InputOptions {
	output?: Output | Output[];
	cwd?: string;
	experimental?: { onDemandWrapping?: boolean };
}

/** What Rolldown adds to Rollup's output options. */
export interface Output extends OutputOptions {
	codeSplitting?: boolean | object;
	strictExecutionOrder?: boolean;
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
	/** Set in a child build, which makes blocks and named entries for another. */
	parent?: Parent;
	vite?: {
		root: string;
		chunks: Map<string, ViteChunk>;
		/** As the config has them, before Vite fills in its defaults. */
		outputs: Output[];
		outDir: ViteOutDir;
	};
}

/** What Vite would do to the output folder. */
export interface ViteOutDir {
	targetFor(dir: string, isWhole: boolean): Pick<Target, 'owner' | 'keepsRecords'>;
	/** Writes the build along with the public folder. Returns warnings. */
	write(outcome: Outcome, bundled: OutputFile[], dir: string): Finding[];
}

/** What a child build has from the one that it serves. */
export interface Parent {
	project: Project;
	outputDir: string;
	kind: Kind;
	/** The stylesheet for each entry's `style.*` imports, where they go apart. */
	splits: ReadonlyMap<string, string>;
	/** Whether only its stylesheet is kept. */
	isForStyles: boolean;
	/** Whether that stylesheet is to have the lazy modules' CSS too, since their own lack a part. */
	withLazyStyles?: boolean;
	/** Makes `<name>.css` of these sources, in another child build. */
	buildStylesheet: (
		name: string,
		sources: string[],
	) => Promise<{ styles: OutputFile[]; files: OutputFile[] }>;
	deliver(child: ChildOutput): void;
}

/** What one child build has made. */
export interface ChildOutput {
	graph: ChunkGraph;
	files: OutputFile[];
	/** The `style.*` files of its entries, by the name of the stylesheet that they are to become. */
	splits: Map<string, string[]>;
	/** The entries whose stylesheet lacks a part, or holds another's. */
	unstyled: Map<string, Pick<Parent, 'withLazyStyles'>>;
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
