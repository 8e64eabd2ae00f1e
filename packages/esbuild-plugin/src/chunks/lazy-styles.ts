// A lazy module's CSS loads with its chunk. esbuild has put it into the entry's stylesheet, so both
// are made again, in the same build as the chunks: CSS modules have other names in any other.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Stylesheet } from '@wp-assets/core';
import { postOrder, withRtlTwins } from '@wp-assets/core/adapter';
import type { Metafile } from 'esbuild';
import type { Run } from '../chunk-graph';
import { hasNamespace } from '../inputs';
import { partsOf } from '../parts';
import { lazyModules } from '../quirks/source-order';

/** Keeps a stylesheet's path apart from that of the one which esbuild gives the entry again. */
const DRAFT = '.wp-assets-draft';

interface StyledEntry {
	source: string;
	path: string;
	cssBundle?: string;
}

export interface LazyStyles {
	/** The inputs of each stylesheet to build, by its path in that build. */
	drafts: Map<string, string[]>;
	/** Takes the drafts out of that build. */
	take(built: Run): {
		stylesOf: (module: string) => Stylesheet[];
		/** Puts the stylesheets among the user's outputs. Not before the chunks are sure to load them. */
		keep: () => void;
	};
}

export function planLazyStyles(
	entries: StyledEntry[],
	run: Run,
	names: Map<string, string>,
): LazyStyles {
	const { metafile, outputs } = run;
	const sheets = new Map<string, Set<string>>();
	const lazyPaths = new Map<string, string>();
	const build = createHash('sha256').update(
		entries
			.map(({ path }) => path)
			.sort()
			.join(),
	);

	for (const { source, cssBundle = '' } of entries) {
		const inputs = new Set(Object.keys(metafile.outputs[cssBundle]?.inputs ?? {}));
		// Another plugin's input may not resolve a second time.
		if ([...inputs].some((input) => hasNamespace(input) && !input.startsWith('wp-assets')))
			continue;
		const now = importedAtOnce(source, inputs, metafile);
		for (const module of new Set(lazyModules([source], metafile))) {
			const later = importedAtOnce(module, inputs, metafile).filter((one) => !now.includes(one));
			if (later.length === 0) continue;
			const hash = build.copy().update(module).digest('hex').slice(0, 8);
			const named = `${names.get(module)}.css`;
			const stem = posix.parse(module).name.replace(/[^\w-]+/g, '-');
			const path = names.has(module) && !outputs.has(named) ? named : `chunks/${stem}-${hash}.css`;
			lazyPaths.set(module, path);
			sheets.set(path, new Set([...(sheets.get(path) ?? []), ...later]));
			sheets.set(outputs.pathOf(cssBundle), new Set(now));
		}
	}

	const draftOf = (path: string) => path.replace(/(?:\.min)?\.[^./]+$/, `${DRAFT}$&`);
	const withMaps = (path: string) => withRtlTwins(path).flatMap((file) => [file, `${file}.map`]);
	const wanted = [...sheets].filter(([, inputs]) => inputs.size > 0);
	return {
		drafts: new Map(wanted.map(([path, inputs]) => [draftOf(path), [...inputs]])),
		take(built) {
			const made = new Map(
				wanted.map(([path]) => {
					const id = outputs.idOf(draftOf(path));
					const output = built.metafile.outputs[id];
					delete built.metafile.outputs[id];
					const files = withMaps(draftOf(path)).flatMap((draft) => {
						const content = built.outputs.text(draft)?.replaceAll(DRAFT, '');
						return content === undefined ? [] : { path: draft.replace(DRAFT, ''), content };
					});
					return [path, { output, files }];
				}),
			);
			return {
				stylesOf(module) {
					const { output, files = [] } = made.get(lazyPaths.get(module) ?? '') ?? {};
					const styles = files.filter(({ path }) => !path.endsWith('.map'));
					return styles.map((file) => ({ ...file, parts: () => partsOf(output) }));
				},
				keep() {
					for (const path of sheets.keys()) {
						const { output, files = [] } = made.get(path) ?? {};
						outputs.remove(withMaps(path));
						outputs.add(files);
						if (output) metafile.outputs[outputs.idOf(path)] = { ...output, entryPoint: undefined };
						else delete metafile.outputs[outputs.idOf(path)];
					}
				},
			};
		},
	};
}

/** Those of these stylesheets that a module leads to without an `import()`, in their order. */
function importedAtOnce(root: string, sheets: Set<string>, { inputs }: Metafile): string[] {
	const importsOf = (id: string) =>
		(sheets.has(id) ? [] : (inputs[id]?.imports ?? [])).flatMap(({ kind, path, external }) =>
			external || kind === 'dynamic-import' ? [] : path,
		);
	return postOrder(root, importsOf).filter((id) => sheets.has(id));
}
