// With `splitting`, esbuild runs a shared chunk before the importer's own earlier imports. But a
// module that is `require()`d anywhere is put in a function, which each importer calls in its turn.
// So an extra entry requires the shared modules, in code that is dropped, and its file is dropped too.
import { resolve } from 'node:path';
import { postOrder, reach } from '@wp-assets/core/adapter';
import type { BuildOptions, BuildResult, Metafile, PluginBuild } from 'esbuild';
import { buildChild, removeOutputs } from '../child-build';
import { isFileInput, isGlue } from '../inputs';
import { listEntryPoints, toEntryPoints } from './entry-names';

const NAME = 'wp-assets-order';
const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Builds again, with splitting, so that each module runs in source order. `roots` are the entries' modules. */
export async function buildInOrder(
	build: PluginBuild,
	config: BuildOptions,
	{ root, metafile, roots }: { root: string; metafile: Metafile; roots: string[] },
	setUp: (build: PluginBuild) => void,
): Promise<BuildResult> {
	const requires = sharedModules(roots, metafile).map(
		(id) => `require(${JSON.stringify(resolve(root, id))})`,
	);
	const extra = requires.length > 0 ? [{ in: NAME, out: NAME }] : [];
	const entryPoints = toEntryPoints([...listEntryPoints(config), ...extra]);
	const withOrder = (inner: PluginBuild) => {
		inner.onResolve({ filter: new RegExp(`^${NAME}$`) }, () => ({ path: NAME, namespace: NAME }));
		inner.onLoad({ filter: /^/, namespace: NAME }, () => ({
			contents: `export {}; var unused = () => [${requires.join()}];`,
			resolveDir: root,
		}));
		setUp(inner);
	};
	const options = {
		...config,
		entryPoints,
		format: 'esm',
		splitting: true,
		treeShaking: true,
	} as const;
	const result = await buildChild(build, options, withOrder, { replacesFiles: true });

	const isExtra = ({ entryPoint }: Metafile['outputs'][string]) => entryPoint === `${NAME}:${NAME}`;
	const styles = Object.values(result.metafile?.outputs ?? {}).find(isExtra)?.cssBundle;
	removeOutputs(result, root, (output, id) => isExtra(output) || id === styles);
	delete result.metafile?.inputs[`${NAME}:${NAME}`];
	return result;
}

/** Whether some entry or lazy chunk would run its modules in another order than their sources say. */
export function isMisordered({ inputs, outputs }: Metafile): boolean {
	const staticOf = (imports: Metafile['outputs'][string]['imports'] = []) =>
		imports.flatMap(({ kind, path, external }) =>
			kind === 'import-statement' && !external ? path : [],
		);
	return Object.entries(outputs).some(([id, { entryPoint }]) => {
		if (entryPoint === undefined) return false;
		const chunks = postOrder(id, (chunk) => staticOf(outputs[chunk]?.imports));
		if (chunks.length === 1) return false;

		const expected = postOrder(entryPoint, (module) => staticOf(inputs[module]?.imports));
		const places = new Map(expected.map((module, place) => [module, place]));
		const actual = chunks
			.flatMap((chunk) => Object.entries(outputs[chunk]?.inputs ?? {}))
			.filter(([module, { bytesInOutput }]) => bytesInOutput > 0 && isEager(module, inputs))
			.flatMap(([module]) => places.get(module) ?? []);
		return actual.some((place, index) => place < (actual[index - 1] ?? 0));
	});
}

/** The modules of these entries that are imported with `import()`. */
export function lazyModules(roots: string[], { inputs }: Metafile): string[] {
	const importsOf = (id: string) => (inputs[id]?.imports ?? []).filter(({ external }) => !external);
	return [...reach(roots, (id) => importsOf(id).map(({ path }) => path))]
		.flatMap(importsOf)
		.flatMap(({ kind, path }) => (kind === 'dynamic-import' && !isGlue(path) ? path : []));
}

/** The modules that more than one entry or lazy chunk imports at once. */
function sharedModules(roots: string[], metafile: Metafile): string[] {
	const { inputs } = metafile;
	const staticOf = (id: string) =>
		(inputs[id]?.imports ?? []).flatMap(({ kind, path, external }) =>
			kind === 'dynamic-import' || external ? [] : path,
		);
	const [seen, shared] = [new Set<string>(), new Set<string>()];
	for (const start of [...roots, ...new Set(lazyModules(roots, metafile))]) {
		for (const id of reach([start], staticOf)) (seen.has(id) ? shared : seen).add(id);
	}
	return [...shared].filter((id) => isEager(id, inputs));
}

/** A CommonJS module is in a function already, and data has no effects. */
function isEager(module: string, inputs: Metafile['inputs']): boolean {
	return isFileInput(module) && SCRIPT.test(module) && inputs[module]?.format !== 'cjs';
}
