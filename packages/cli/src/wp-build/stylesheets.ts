// The stylesheets that packages declare: for WordPress, and in `build-style` for npm.
import { join } from 'node:path';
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
import { joinSheets } from '../plugins/styles/join';
import type { Sheets } from '../plugins/styles/sheets';
import type { WpBuildContext } from './context';

const STAND_IN = 'stylesheet';

export function stylesheetJobs(context: WpBuildContext): Job[] {
	const { layout } = context;
	const groups = { packages: layout.packages, fallbacks: layout.fallbacks };
	return (['packages', 'fallbacks'] as const).flatMap((role) => {
		const styles = groups[role].flatMap((owner) => owner.styles);
		// With nothing else to bundle, one still runs, since build.php comes from a job.
		const isForPhp = role === 'packages' && hasOwnCode(layout) && bundlesOf(layout).length === 0;
		if (styles.length === 0 && !isForPhp) return [];
		return [false, true].map((isDebug) =>
			stylesheetJob(styles, { layout, role, isDebug }, context),
		);
	});
}

/** Those with a handle are its entries, so that the core gives them versions and registers them. */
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
		const stems = [
			...(name ? [join(outputDir, name)] : []),
			...(npmName && !minify ? [join(root, npmName)] : []),
		];
		if (stems.length === 0) return [];
		const { css, rtl, messages } = await compile(join(root, source), minify, sheets, context);
		const files = stems.flatMap((stem) => [
			{ path: stem + ending, content: css },
			{ path: `${stem}-rtl${ending}`, content: rtl },
		]);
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

interface Compiled {
	css: string;
	rtl: string;
	names: Record<string, string> | undefined;
	messages: Messages;
}

/** A `url()` stays as it is written: in this layout its path starts where the CSS is used. */
export async function compile(
	file: string,
	minify: boolean,
	sheets: Sheets,
	{ tokens }: WpBuildContext,
): Promise<Compiled> {
	const { sheet, findings } = await sheets.get(file, { minify, sourceMap: false, keepUrls: true });
	const texts = sheet ? joinSheets([sheet], '/sheet.css', '/') : [];
	const [css = '', rtl = ''] = await Promise.all(
		texts.map(({ content }) => tokens.addFallbacks(String(content))),
	);
	return { css, rtl, names: sheet?.names, messages: toMessages(findings) };
}
