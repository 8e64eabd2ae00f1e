// esbuild links all entries at once, and holds a copy of every module for each entry that reaches it:
// gigabytes, where hundreds of blocks import one index. So many entries are linked a batch at a time.
// The plugins do not notice: each batch asks the same callbacks, and they see one result.
import { relative } from 'node:path';
import {
	type BuildContext,
	type BuildFailure,
	type BuildOptions,
	type BuildResult,
	context,
	type Message,
	type Metafile,
	type OnEndResult,
	type Plugin,
	type PluginBuild,
} from 'esbuild';

/** Each batch parses its sources again, so fewer entries than this are not worth it. */
const MOST_AT_ONCE = 32;
const FIRST_BATCH = 24;
/** Modules, counted once for each entry. Each takes esbuild about 20 kB. */
const MODULES_AT_ONCE = 16_000;

type Entries = Extract<BuildOptions['entryPoints'], unknown[]>;
type Hook = (build: PluginBuild) => void;

/** As esbuild's `context`. */
export function batchedContext(given: BuildOptions & { plugins: Plugin[] }): Promise<BuildContext> {
	const { entryPoints, plugins } = given;
	if (!Array.isArray(entryPoints) || entryPoints.length <= MOST_AT_ONCE) return context(given);

	const hooked: Plugin[] = [];
	/** As the plugins have left them, if they allow batches. */
	let settled: BuildOptions | undefined;
	const options: BuildOptions = {
		...given,
		plugins: plugins.map(({ name, setup }, index) => ({
			name,
			async setup(build) {
				// A plugin's own child build.
				if (build.initialOptions !== options) return setup(build);
				if (index === 0) {
					// By now esbuild has its own copy.
					build.onStart(
						() => void (options.entryPoints = settled?.entryPoints ?? options.entryPoints),
					);
					build.onEnd(
						(result) => settled && addOtherBatches(result, { ...settled, plugins: hooked }, build),
					);
				}
				const hooks: Hook[] = [];
				hooked.push({ name, setup: (other) => hooks.forEach((hook) => hook(other)) });
				await setup(recording(build, hooks));
				if (index < plugins.length - 1 || options.splitting || !Array.isArray(options.entryPoints))
					return;
				settled = { ...options };
				options.entryPoints = options.entryPoints.slice(0, FIRST_BATCH);
			},
		})),
	};
	return context(options);
}

function recording(build: PluginBuild, hooks: Hook[]): PluginBuild {
	const add = (hook: Hook) => {
		hooks.push(hook);
		hook(build);
	};
	return {
		...build,
		onResolve: (filter, callback) => add((to) => to.onResolve(filter, callback)),
		onLoad: (filter, callback) => add((to) => to.onLoad(filter, callback)),
	};
}

async function addOtherBatches(
	result: BuildResult,
	options: BuildOptions,
	{ esbuild }: PluginBuild,
): Promise<OnEndResult> {
	const all = options.entryPoints as Entries;
	const errors: Message[] = [];
	const warnings: Message[] = [];
	const files = new Map(result.outputFiles?.map((file) => [file.path, file]));

	let size = sizeAfter(result.metafile);
	for (let start = FIRST_BATCH; start < all.length;) {
		const entryPoints = all.slice(start, (start += size));
		const batch = await esbuild.build({ ...options, entryPoints }).catch(asResult);
		errors.push(...batch.errors);
		warnings.push(...batch.warnings);
		for (const file of batch.outputFiles ?? []) {
			const other = files.get(file.path);
			if (!other) files.set(file.path, file);
			else if (Buffer.compare(other.contents, file.contents) !== 0)
				errors.push(clash(relative(options.absWorkingDir ?? '', file.path)));
		}
		if (result.metafile && batch.metafile) addTo(result.metafile, batch.metafile);
		size = sizeAfter(batch.metafile);
	}

	if (errors.length > 0 || !result.metafile)
		Object.assign(result, { metafile: undefined, outputFiles: [] });
	else result.outputFiles = [...files.values()];
	return { errors: fresh(errors, result.errors), warnings: fresh(warnings, result.warnings) };
}

/** How many entries like these fit into a batch. */
function sizeAfter(metafile: Metafile | undefined): number {
	const entries = Object.values(metafile?.outputs ?? {}).filter(({ entryPoint }) => entryPoint);
	const modules = entries.reduce((sum, { inputs }) => sum + Object.keys(inputs).length, 0);
	return modules > 0
		? Math.max(Math.floor((MODULES_AT_ONCE * entries.length) / modules), 8)
		: FIRST_BATCH;
}

function addTo(metafile: Metafile, batch: Metafile): void {
	Object.assign(metafile.inputs, batch.inputs);
	Object.assign(metafile.outputs, batch.outputs);
}

function asResult(error: unknown): Partial<BuildResult> & Pick<BuildResult, 'errors' | 'warnings'> {
	if (error instanceof Error && 'errors' in error) return error as BuildFailure;
	throw error;
}

/** In esbuild's own words, by which the plugins know it. */
function clash(path: string): Message {
	const text = `Two output files share the same path but have different contents: ${path}`;
	return { id: '', pluginName: '', text, location: null, notes: [], detail: undefined };
}

/** Every batch that reaches a file repeats what is wrong with it. */
function fresh(messages: Message[], known: Message[]): Message[] {
	const keyOf = ({ text, location, detail }: Message) => JSON.stringify([text, location, detail]);
	const seen = new Set(known.map(keyOf));
	return messages.filter((message) => !seen.has(keyOf(message)) && seen.add(keyOf(message)));
}
