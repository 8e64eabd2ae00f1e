import { refuseClash, SPLIT_STYLE, splitPath } from '@wp-assets/core/adapter';
import type { BuildResult, Metafile, OnEndResult } from 'esbuild';
import { buildChild, type ChildSetup, merge, removeOutputs } from '../child-build';
import { catchFindings } from '../findings';
import { hasNamespace } from '../inputs';
import { Outputs } from '../output';
import { nameEntries } from '../quirks/entry-names';
import { stylesheetEntries } from '../stylesheets';

/** Built again, a CSS module would get other class names, and a plugin's input may not resolve. */
const isFixed = (sheet: string) => /\.module\.\w+$/.test(sheet) || hasNamespace(sheet);

/** Makes `style-<entry>.css` and `<entry>.css` out of the one stylesheet that esbuild gives an entry. */
export async function splitStyles(
	result: BuildResult,
	splits: ReadonlyMap<string, string> | undefined,
	{ build, plain, root, outputDir }: ChildSetup,
): Promise<OnEndResult | undefined> {
	const { metafile, outputFiles } = result;
	if (!splits?.size || !metafile || !outputFiles) return undefined;
	const outputs = new Outputs(outputFiles, outputDir, root);

	const sheets = new Map<string, string[]>();
	const replaced = new Set<string>();
	const names = nameEntries(metafile, build.initialOptions, outputs);
	const ofEntries = new Set(
		[...names.keys()].map((id) => outputs.pathOf(metafile.outputs[id]?.cssBundle ?? id)),
	);
	for (const [id, name] of names) {
		const { cssBundle, inputs = {} } = metafile.outputs[id] ?? {};
		if (cssBundle === undefined || !splits.has(name)) continue;
		const path = outputs.pathOf(cssBundle);
		const apart = splitPath(path);
		const imported = importedSheets(cssBundle, Object.keys(inputs), metafile);
		const front = imported.filter((sheet) => SPLIT_STYLE.test(sheet));
		const rest = imported.filter((sheet) => !SPLIT_STYLE.test(sheet));
		if (front.length > 0 && ofEntries.has(apart)) return catchFindings(() => refuseClash(apart));
		// An earlier plugin may have made the split.
		if (outputs.get(apart) || front.length === 0 || front.some(isFixed)) continue;

		sheets.set(apart, front);
		if (rest.some(isFixed)) continue;
		if (rest.length > 0) sheets.set(path, rest);
		else replaced.add(cssBundle);
	}
	if (sheets.size === 0) return undefined;

	const { entryPoints, setUp } = stylesheetEntries(sheets, root);
	const plugins = [{ name: 'wp-assets', setup() {} }, ...(plain.plugins ?? []).filter(isForeign)];
	const config = { ...plain, entryPoints, entryNames: '[dir]/[name]', plugins };
	const child = await buildChild(build, config, setUp);

	// They are parts of their scripts' entries, not entries of their own.
	for (const output of Object.values(child.metafile?.outputs ?? {})) delete output.entryPoint;
	removeOutputs(result, root, (_, id) => replaced.has(id));
	merge(result, child);
	return { errors: child.errors };
}

const isForeign = ({ name }: { name: string }) => name !== 'wp-assets';

/** The inputs of a stylesheet that scripts import, in their order, without those that they import. */
function importedSheets(cssBundle: string, modules: string[], metafile: Metafile): string[] {
	const inputs = Object.keys(metafile.outputs[cssBundle]?.inputs ?? {});
	const importsOf = (importers: string[], isKind: (kind: string) => boolean) =>
		new Set(
			importers
				.flatMap((importer) => metafile.inputs[importer]?.imports ?? [])
				.flatMap(({ path, kind }) => (isKind(kind) ? path : [])),
		);
	const byScripts = importsOf(modules, (kind) => kind !== 'import-rule');
	const bySheets = importsOf(inputs, (kind) => kind === 'import-rule');
	return inputs.filter((input) => byScripts.has(input) || !bySheets.has(input));
}
