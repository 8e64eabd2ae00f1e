// The stylesheets that packages declare: for WordPress, and in `build-style` for npm.
import { dirname, join } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import {
	bundlesOf,
	hasOwnCode,
	type LayoutBuild,
	type Stylesheet,
} from '@wp-assets/core/internal/wp-build';
import type { Plugin } from 'esbuild';
import { type Messages, toMessages } from '../build/messages';
import { replaceOutputs } from '../build/outputs';
import type { Job } from '../build/plan';
import type { Variant } from '../plugins/styles/context';
import { joinSheets } from '../plugins/styles/join';
import type { Sheet } from '../plugins/styles/sheet';
import type { Sheets } from '../plugins/styles/sheets';
import type { WpBuildContext } from './context';

const STAND_IN = 'stylesheet';

export function stylesheetJobs(context: WpBuildContext): Job[] {
	const { layout } = context;
	const groups = { packages: layout.packages, fallbacks: layout.fallbacks };
	return (['packages', 'fallbacks'] as const).flatMap((role) => {
		const styles = groups[role].flatMap((owner) => owner.styles);
		// build.php is made from the jobs' results, so a plugin with only PHP needs an empty job.
		const isForPhp = role === 'packages' && hasOwnCode(layout) && bundlesOf(layout).length === 0;
		if (styles.length === 0 && !isForPhp) return [];
		return [false, true].map((isDebug) =>
			stylesheetJob(styles, { layout, role, isDebug }, context),
		);
	});
}

/** The stylesheets that have a handle are the job's entries, so that the core gives them versions and registers them. */
function stylesheetJob(
	styles: Stylesheet[],
	layoutBuild: LayoutBuild,
	context: WpBuildContext,
): Job {
	const names = styles.flatMap(({ id, name }) => (id && name) || []);
	return {
		esbuild: {
			entryPoints: names.map((name) => ({ in: `${STAND_IN}:${name}.css`, out: name })),
			entryNames: layoutBuild.isDebug ? '[dir]/[name]' : '[dir]/[name].min',
			sourcemap: false,
		},
		options: {},
		layoutBuild: layoutBuild,
		stamp: layoutBuild.role,
		loaders: (sheets) => [stylesheetsPlugin(styles, !layoutBuild.isDebug, sheets, context)],
	};
}

function stylesheetsPlugin(
	styles: Stylesheet[],
	minify: boolean,
	sheets: Sheets,
	context: WpBuildContext,
): Plugin {
	const { root, outputDir } = context.command;
	const ending = minify ? '.min.css' : '.css';
	const make = async ({ source, name, npmName }: Stylesheet) => {
		// npm gets the package's folder alone, so the images of its stylesheet must lie in there.
		const places = [
			...(name ? [{ stem: join(outputDir, name), assetsDir: outputDir }] : []),
			...(npmName && !minify
				? [{ stem: join(root, npmName), assetsDir: dirname(join(root, npmName)) }]
				: []),
		];
		if (places.length === 0) return [];
		const { sheet, messages } = await compile(join(root, source), { minify }, sheets, context);
		const files = places.flatMap(({ stem, assetsDir }) => {
			const twins = sheets.settings.rtl ? [`${stem}-rtl${ending}`] : [];
			return sheet ? joinSheets([sheet], stem + ending, assetsDir, twins) : [];
		});
		return [{ files, ...messages }];
	};

	return {
		name: 'wp-assets:stylesheets',
		setup(build) {
			let files: OutputFile[] = [];
			build.onStart(async () => {
				const made = (await Promise.all(styles.map(make))).flat();
				files = made.flatMap((sheet) => sheet.files);
				return {
					errors: made.flatMap(({ errors }) => errors),
					warnings: made.flatMap(({ warnings }) => warnings),
				};
			});
			build.onResolve({ filter: /^/ }, ({ path }) => ({
				path: path.slice(STAND_IN.length + 1),
				namespace: STAND_IN,
			}));
			build.onLoad({ filter: /^/, namespace: STAND_IN }, () => ({ contents: '', loader: 'css' }));
			build.onEnd((result) => replaceOutputs(result, files));
		},
	};
}

/** A package's stylesheet, with default values for WordPress's design tokens. */
export async function compile(
	file: string,
	variant: Pick<Variant, 'minify' | 'inlineAssets'>,
	sheets: Sheets,
	{ tokens }: WpBuildContext,
): Promise<{ sheet: Sheet | undefined; messages: Messages }> {
	const withTokens = async (sheet: Sheet): Promise<Sheet> => ({
		...sheet,
		css: await tokens.addFallbacks(sheet.css),
		rtl: await tokens.addFallbacks(sheet.rtl),
		composed: await Promise.all(sheet.composed.map(withTokens)),
	});
	const { sheet, findings } = await sheets.get(file, {
		...variant,
		sourceMap: false,
		isWpBuild: true,
	});
	return { sheet: sheet && (await withTokens(sheet)), messages: toMessages(findings) };
}
