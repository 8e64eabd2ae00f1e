// The stylesheets that packages declare: for WordPress, and in `build-style` for npm.
import { join } from 'node:path';
import type { Options, OutputFile } from '@wp-assets/core';
import { SHARE, type Share, type Stylesheet } from '@wp-assets/core/node/layout';
import type { PartialMessage, Plugin } from 'esbuild';
import type { Job } from '../plan/plan';
import { toMessage } from '../run/messages';
import { replaceOutputs } from '../run/outputs';
import { joinSheets } from '../styles/join';
import type { Sheets } from '../styles/sheets';
import type { Scene } from './scene';

const STAND_IN = 'stylesheet';

/** The first job runs even with no stylesheet, so that pages alone have a build.php too. */
export function stylesheetJobs(scene: Scene): Job[] {
	const { layout } = scene;
	const own = layout.packages.flatMap(({ styles }) => styles);
	const fallbacks = layout.fallbacks.flatMap(({ styles }) => styles);
	return [
		...(own.length + layout.pages.length + layout.packages.length > 0
			? [stylesheetJob(own, 'packages', scene)]
			: []),
		...(fallbacks.length > 0 ? [stylesheetJob(fallbacks, 'fallbacks', scene)] : []),
	];
}

/** Those with a handle are its entries, so that the core gives them versions and registers them. */
function stylesheetJob(styles: Stylesheet[], role: Share['role'], scene: Scene): Job {
	const names = styles.flatMap(({ id, name }) => (id && name ? [name, `${name}.min`] : []));
	return {
		esbuild: {
			entryPoints: names.map((name) => ({ in: `${STAND_IN}:${name}.css`, out: name })),
			entryNames: '[dir]/[name]',
			sourcemap: false,
		},
		options: { [SHARE]: { layout: scene.layout, role } } as Options,
		stamp: role,
		loaders: (sheets) => [stylesheetsPlugin(styles, sheets, scene)],
	};
}

function stylesheetsPlugin(styles: Stylesheet[], sheets: Sheets, scene: Scene): Plugin {
	const { root, outputDir } = scene.request;
	return {
		name: 'wp-assets:stylesheets',
		setup(build) {
			build.onResolve({ filter: /^/ }, ({ path }) => ({
				path: path.slice(STAND_IN.length + 1),
				namespace: STAND_IN,
			}));
			build.onLoad({ filter: /^/, namespace: STAND_IN }, () => ({ contents: '', loader: 'css' }));

			let files: OutputFile[] = [];
			build.onStart(async () => {
				const variants = styles.flatMap(({ source, name, npmName }) => {
					const stems = [name && join(outputDir, name), npmName && join(root, npmName)];
					const readable = { source, ending: '.css', stems };
					return name ? [readable, { source, ending: '.min.css', stems: [stems[0]] }] : [readable];
				});
				const compiled = await Promise.all(
					variants.map(async (variant) => ({
						...variant,
						...(await compile(
							join(root, variant.source),
							variant.ending === '.min.css',
							sheets,
							scene,
						)),
					})),
				);
				files = compiled.flatMap(({ stems, ending, css, rtl }) =>
					stems.flatMap((stem) =>
						stem
							? [
									{ path: stem + ending, content: css },
									{ path: `${stem}-rtl${ending}`, content: rtl },
								]
							: [],
					),
				);
				return {
					errors: compiled.flatMap(({ messages }) => messages.errors),
					warnings: compiled.flatMap(({ messages }) => messages.warnings),
				};
			});
			build.onEnd((result) => replaceOutputs(result, files));
		},
	};
}

interface Compiled {
	css: string;
	rtl: string;
	names: Record<string, string> | undefined;
	messages: { errors: PartialMessage[]; warnings: PartialMessage[] };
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
	const of = (severity: string) =>
		findings.filter((finding) => finding.severity === severity).map(toMessage);
	return {
		css,
		rtl,
		names: sheet?.names,
		messages: { errors: of('error'), warnings: of('warning') },
	};
}
