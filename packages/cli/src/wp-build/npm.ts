// Each package for npm: file by file, as CommonJS in `build` and as ES modules in `build-module`.
import { readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import type { ExternalItemFunctionData } from '@rspack/core';
import { isInstalled } from '@wp-assets/core/internal';
import { type LayoutPackage, scriptsAt, SOURCE_ENDINGS } from '@wp-assets/core/internal/wp-build';
import type { Job, Plan } from '../build/plan';
import { toRequest } from '../config/build-config';
import { display } from '../paths';
import { expand, type LayoutContext } from './context';
import { type Format, formatConfig, formatPlugins, OUTPUTS } from './formats';
import { layoutJob } from './job';
import { STYLE_FILE } from './style-rules';
import { WORKER_CODE } from './workers';

const SOURCES = [
	`src/**/*{${[...SOURCE_ENDINGS, '.json'].join()}}`,
	'!**/{benchmark,test,__tests__,__mocks__,stories,storybook}/**',
	'!**/*.{test,spec}.*',
	'!**/*.d.{ts,mts}',
];

interface Source {
	own: LayoutPackage;
	/** Relative to the package's folder. */
	file: string;
	path: string;
}

export function planNpm(context: LayoutContext): Pick<Plan, 'jobs' | 'files' | 'inputs'> {
	const { layout, root } = context;
	const all = layout.packages.flatMap((own) => {
		const found = new Set(expand(SOURCES, join(root, own.folder)));
		if (own.workers.length > 0) found.add(WORKER_CODE);
		return [...found].map((file): Source => ({ own, file, path: join(root, own.folder, file) }));
	});
	const data = all.filter(isData);
	return {
		jobs: (['cjs', 'esm'] as const).flatMap((format) => {
			const scripts = all.filter((one) => !isData(one) && one.own.formats.includes(format));
			return scripts.length > 0 ? npmJob(scripts, format, context) : [];
		}),
		files: data.flatMap((source) =>
			source.own.formats.map((format) => ({
				path: join(root, `${outputOf(source, format)}.json`),
				content: readFileSync(source.path),
			})),
		),
		inputs: data.map(({ path }) => path),
	};
}

function isData({ file }: Source): boolean {
	return file.endsWith('.json');
}

/** Without an ending. */
function outputOf({ own, file }: Source, format: Format): string {
	return `${own.folder}/${OUTPUTS[format].folder}/${file.slice('src/'.length, -extname(file).length)}`;
}

function npmJob(scripts: Source[], format: Format, context: LayoutContext): Job {
	// A worker's bundle takes the place of its transpiled entry.
	const isWorker = (source: Source) =>
		source.own.workers.some(({ name }) => source.file === `src/${name}${extname(source.file)}`);
	const entries = scripts
		.filter((source) => !isWorker(source))
		.map((source) => [
			outputOf(source, format),
			context.workers.requestFor(source.path, '') ?? toRequest(source.path),
		]);
	const paths = new Set(scripts.map(({ path }) => path));
	return layoutJob(
		{
			name: `npm ${format} ${[...paths].join()}`,
			entries: Object.fromEntries(entries),
			library: 'modern-module',
			isForNpm: true,
			config: {
				...formatConfig(format),
				externalsType: 'module-import',
				externals: (data: ExternalItemFunctionData) => importOf(data, paths, format) ?? false,
			},
			plugins: formatPlugins(format),
		},
		context,
	);
}

/**
 * An import as plain Node can follow it. `sources` are the files that have a twin in the output.
 * Any other file is bundled into its importer. So is JSON, which Node imports only with an attribute.
 */
function importOf(
	{ request = '', context: folder = '', contextInfo }: ExternalItemFunctionData,
	sources: Set<string>,
	format: Format,
): string | undefined {
	const importer = contextInfo?.issuer;
	if (!importer || STYLE_FILE.test(importer) || STYLE_FILE.test(request)) return undefined;
	if (!/^\.\.?(?:\/|$)/.test(request)) {
		// SWC's helpers come with the command, and are none of the package's dependencies.
		const isBundled = /^@swc\/helpers\/|^[!/]|\.wasm$/.test(request) || isInstalled(importer);
		return isBundled ? undefined : request;
	}

	const file = sources.has(importer) ? findSource(request, folder, sources) : undefined;
	if (!file) return undefined;
	return display(folder, file)
		.replace(/^(?!\.\.\/)/, './')
		.replace(/(?<=.)\.m?[jt]sx?$/, OUTPUTS[format].ending);
}

function findSource(request: string, folder: string, sources: Set<string>): string | undefined {
	const path = resolve(folder, request);
	const isFolder = /(?:^|\/)\.{0,2}$/.test(request);
	// TypeScript has imports name the built file.
	const typed = [path.replace(/js$/, 'ts'), path.replace(/jsx?$/, 'tsx')];
	const candidates = isFolder
		? scriptsAt(join(path, 'index'))
		: [path, ...typed, ...scriptsAt(path)];
	return candidates.map((file) => resolve(file)).find((file) => sources.has(file));
}
