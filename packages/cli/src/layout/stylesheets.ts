// The stylesheets that packages declare: for WordPress, and in `build-style` for npm.
import { join } from 'node:path';
import type { Options, OutputFile } from '@wp-assets/core';
import {
	bundlesOf,
	hasOwnCode,
	SHARE,
	type Share,
	type Stylesheet,
} from '@wp-assets/core/node/layout';
import type { Plugin } from 'esbuild';
import type { Job } from '../plan/plan';
import { type Messages, toMessages } from '../run/messages';
import { replaceOutputs } from '../run/outputs';
import { joinSheets } from '../styles/join';
import type { Sheets } from '../styles/sheets';
import type { Scene } from './scene';

const STAND_IN = 'stylesheet';

export function stylesheetJobs(scene: Scene): Job[] {
	const { layout } = scene;
	const groups = { packages: layout.packages, fallbacks: layout.fallbacks };
	return (['packages', 'fallbacks'] as const).flatMap((role) => {
		const styles = groups[role].flatMap((owner) => owner.styles);
		// With nothing else to bundle, one still runs, since build.php comes from a job.
		const isForPhp = role === 'packages' && hasOwnCode(layout) && bundlesOf(layout).length === 0;
		if (styles.length === 0 && !isForPhp) return [];
		return [false, true].map((isDebug) => stylesheetJob(styles, { layout, role, isDebug }, scene));
	});
}

/** Those with a handle are its entries, so that the core gives them versions and registers them. */
function stylesheetJob(styles: Stylesheet[], share: Share, scene: Scene): Job {
	const names = styles.flatMap(({ id, name }) => (id && name) || []);
	return {
		esbuild: {
			entryPoints: names.map((name) => ({ in: `${STAND_IN}:${name}.css`, out: name })),
			entryNames: share.isDebug ? '[dir]/[name]' : '[dir]/[name].min',
			sourcemap: false,
		},
		options: { [SHARE]: share } as Options,
		stamp: share.role,
		loaders: (sheets) => [stylesheetsPlugin(styles, !share.isDebug, sheets, scene)],
	};
}

function stylesheetsPlugin(
	styles: Stylesheet[],
	minify: boolean,
	sheets: Sheets,
	scene: Scene,
): Plugin {
	const { root, outputDir } = scene.request;
	const ending = minify ? '.min.css' : '.css';
	const make = async ({ source, name, npmName }: Stylesheet) => {
		const stems = [
			...(name ? [join(outputDir, name)] : []),
			...(npmName && !minify ? [join(root, npmName)] : []),
		];
		if (stems.length === 0) return [];
		const { css, rtl, messages } = await compile(join(root, source), minify, sheets, scene);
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
	{ tokens }: Scene,
): Promise<Compiled> {
	const { sheet, findings } = await sheets.get(file, { minify, sourceMap: false, keepUrls: true });
	const texts = sheet ? joinSheets([sheet], '/sheet.css', '/') : [];
	const [css = '', rtl = ''] = await Promise.all(
		texts.map(({ content }) => tokens.addFallbacks(String(content))),
	);
	return { css, rtl, names: sheet?.names, messages: toMessages(findings) };
}
