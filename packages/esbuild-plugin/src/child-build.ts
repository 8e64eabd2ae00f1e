// Child builds, whose output joins the user's build before the core sees it.
import { resolve } from 'node:path';
import type {
	BuildFailure,
	BuildOptions,
	BuildResult,
	Metafile,
	Plugin,
	PluginBuild,
} from 'esbuild';
import { withOwnOptions } from './quirks/own-options';

export interface ChildSetup {
	build: PluginBuild;
	/** The user's config, before our aliases. */
	plain: BuildOptions;
	root: string;
	outputDir: string;
}

/**
 * Builds in memory with the user's plugins. `setUp` stands for ours. They are not told of its end,
 * unless its files are to replace those that they have seen: then the plugins before ours are.
 */
export async function buildChild(
	build: PluginBuild,
	config: BuildOptions,
	setUp: (build: PluginBuild) => void,
	{ replacesFiles = false } = {},
): Promise<BuildResult> {
	const { plugins: given = [] } = config;
	const own = given.findIndex(({ name }) => name === 'wp-assets');
	const plugins = given.map(({ name, setup }, index): Plugin => {
		if (index === own) return { name, setup: (inner) => withOwnOptions(inner, setUp) };
		const deaf = replacesFiles && index < own ? {} : { onEnd() {} };
		return { name, setup: (inner) => setup({ ...inner, ...deaf, onDispose() {} }) };
	});
	try {
		return await build.esbuild.build({
			...config,
			stdin: undefined,
			write: false,
			metafile: true,
			logLevel: 'silent',
			plugins,
		});
	} catch (error) {
		const { errors, warnings } = error as Partial<BuildFailure>;
		if (!errors || !warnings) throw error;
		return { errors, warnings, outputFiles: [], metafile: undefined, mangleCache: undefined };
	}
}

/** Adds the files of `child` to a result, in place of those with the same paths. */
export function merge(result: BuildResult, child: BuildResult): void {
	const { metafile, outputFiles } = result;
	if (!metafile || !outputFiles) return;
	const added = child.outputFiles ?? [];
	remove(outputFiles, new Set(added.map(({ path }) => path)));
	outputFiles.push(...added);
	Object.assign(metafile.inputs, child.metafile?.inputs);
	Object.assign(metafile.outputs, child.metafile?.outputs);
}

export function removeOutputs(
	{ metafile, outputFiles = [] }: BuildResult,
	root: string,
	isUnwanted: (output: Metafile['outputs'][string], id: string) => boolean | undefined,
): void {
	const outputs = metafile?.outputs ?? {};
	const ids = Object.entries(outputs).flatMap(([id, output]) =>
		isUnwanted(output, id) ? [id, `${id}.map`, `${id}.LEGAL.txt`] : [],
	);
	for (const id of ids) delete outputs[id];
	remove(outputFiles, new Set(ids.map((id) => resolve(root, id))));
}

/** In place, since the list is the one that the user gets. */
function remove(files: { path: string }[], paths: Set<string>): void {
	files.splice(0, files.length, ...files.filter(({ path }) => !paths.has(path)));
}
