// Each package for npm: file by file, as CommonJS in `build` and as ES modules in `build-module`.
import { join } from 'node:path';
import type { OutputFile } from '@wp-assets/core';
import { type LayoutPackage, SOURCE_ENDINGS } from '@wp-assets/core/internal/wp-build';
import type { Plugin } from 'esbuild';
import { replaceOutputs } from '../build/outputs';
import type { Job } from '../build/plan';
import { svgPlugin } from '../plugins/media/svg-plugin';
import { expand, type WpBuildContext } from './context';
import { injectedStylesPlugin } from './injected-styles';
import { npmImportsPlugin, OUTPUTS } from './npm-imports';
import { READING } from './package-sources';
import { TOKEN } from './tokens';
import { failureOf, type Format, WORKER_CODE } from './workers';

const SOURCES = [
	`src/**/*{${[...SOURCE_ENDINGS, '.json'].join()}}`,
	'!**/{benchmark,test,__tests__,__mocks__,stories,storybook}/**',
	'!**/*.{test,spec}.*',
	'!**/*.d.{ts,mts}',
];

/** npm's users have no place for these files, so they become data URLs. */
const MEDIA = ['avif', 'gif', 'jpeg', 'jpg', 'png', 'webp', 'otf', 'ttf', 'woff', 'woff2'];

interface Listed {
	own: LayoutPackage;
	/** Relative to the package's folder. */
	scripts: string[];
	data: string[];
}

/** The files' paths are relative to the project's root. */
export function npmPlan(context: WpBuildContext): {
	jobs: Job[];
	files: OutputFile[];
	usesTokens: boolean;
} {
	const { layout, host } = context;
	const all = layout.packages.map((own): Listed => {
		const found = new Set(expand(SOURCES, join(host.root, own.folder)));
		if (own.workers.length > 0) found.add(WORKER_CODE);
		const isData = (file: string) => file.endsWith('.json');
		return {
			own,
			scripts: [...found].filter((file) => !isData(file)),
			data: [...found].filter(isData),
		};
	});
	const usesTokens = all.some(({ own, scripts }) =>
		scripts.some((file) => host.readSource(`${own.folder}/${file}`)?.includes(TOKEN)),
	);

	const files = all.flatMap(({ own, data }) =>
		own.formats.flatMap((format) =>
			data.map((file) => ({
				path: outputOf(own, file, format),
				content: host.readBytes(`${own.folder}/${file}`) ?? '',
			})),
		),
	);
	const jobs = (['cjs', 'esm'] as const).flatMap((format) => {
		const listed = all.filter(({ own }) => own.formats.includes(format));
		return listed.length > 0 ? npmJob(listed, format, context, usesTokens) : [];
	});
	return { jobs, files, usesTokens };
}

function outputOf({ folder }: LayoutPackage, file: string, format: Format): string {
	return `${folder}/${OUTPUTS[format].folder}/${file.slice('src/'.length)}`;
}

function npmJob(
	listed: Listed[],
	format: Format,
	context: WpBuildContext,
	usesTokens: boolean,
): Job {
	const { root } = context.command;
	const entryPoints = listed.flatMap(({ own, scripts }) =>
		scripts.map((file) => ({
			in: join(root, own.folder, file),
			out: outputOf(own, file, format).replace(/\.\w+$/, ''),
		})),
	);
	const data = listed.flatMap(({ own, data: files }) =>
		files.map((file) => join(root, own.folder, file)),
	);
	const sources = new Set([...entryPoints.map((entry) => entry.in), ...data]);
	return {
		esbuild: {
			...READING,
			entryPoints,
			outdir: root,
			outExtension: { '.js': OUTPUTS[format].ending },
			format,
			platform: format === 'cjs' ? 'node' : 'neutral',
			minify: false,
			sourcemap: true,
			charset: 'utf8',
			loader: {
				'.wasm': 'binary',
				...Object.fromEntries(MEDIA.map((ending) => [`.${ending}`, 'dataurl' as const])),
			},
			// What only the ES build has is empty in the other, as its authors know.
			logOverride: { 'empty-import-meta': 'silent' },
		},
		options: false,
		stamp: [data, usesTokens],
		loaders: (sheets) => [
			workerFilesPlugin(
				listed.map(({ own }) => own),
				format,
				context,
			),
			injectedStylesPlugin(sheets, context),
			svgPlugin(false),
			npmImportsPlugin(sources, format, context),
			...(usesTokens ? [context.tokens.plugin()] : []),
		],
	};
}

/** A worker's bundle takes the place of its transpiled entry. TypeScript needs `worker-code.ts` on disk. */
function workerFilesPlugin(
	packages: LayoutPackage[],
	format: Format,
	context: WpBuildContext,
): Plugin {
	const { command, workers } = context;
	const { folder, ending } = OUTPUTS[format];
	const filesOf = async (own: LayoutPackage): Promise<OutputFile[]> => {
		if (own.workers.length === 0) return [];
		const home = join(command.root, own.folder);
		const [content, ...bundles] = await Promise.all([
			workers.codeModule(own),
			...own.workers.map((worker) =>
				workers.bundle(worker, format, join(home, folder, worker.name + ending)),
			),
		]);
		return [{ path: join(home, WORKER_CODE), content }, ...bundles.flat()];
	};
	return {
		name: 'wp-assets:worker-files',
		setup(build) {
			let files: OutputFile[] = [];
			build.onStart(async () => {
				try {
					files = (await Promise.all(packages.map(filesOf))).flat();
					return undefined;
				} catch (error) {
					return failureOf(error);
				}
			});
			build.onEnd((result) => replaceOutputs(result, files));
		},
	};
}
