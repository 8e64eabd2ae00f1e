import { readFileSync } from 'node:fs';
import { wpAssets } from '@wp-assets/esbuild-plugin';
import { compile, createQueue, withDefaults } from './job.js';

const classicJsx = {
	name: 'classic-jsx',
	setup: ({ onLoad }) =>
		onLoad({ filter: /\.[jt]sx?$/, namespace: 'file' }, ({ path }) => {
			const contents = compile(readFileSync(path, 'utf8'), path, 'classic');
			return contents === undefined ? undefined : { contents };
		}),
};

function configure(root, job, plugins = []) {
	const { entries, kind, options, minify, sourcemap, outdir, extension, jsx } = withDefaults(job);
	return {
		absWorkingDir: root,
		entryPoints: entries,
		bundle: true,
		format: kind === 'script' ? 'iife' : 'esm',
		splitting: kind === 'module' || job?.splitting,
		outdir,
		outExtension: { '.js': extension },
		minify,
		sourcemap,
		jsx: 'automatic',
		loader: { '.js': 'jsx' },
		logLevel: 'silent',
		plugins: [...(jsx === 'classic' ? [classicJsx] : []), wpAssets(options), ...plugins],
	};
}

const toResult = ({ errors, warnings }) => ({
	errors: errors.map(({ text }) => text),
	warnings: warnings.map(({ text }) => text),
});

function createDriver(name, load) {
	return {
		name,
		build: async (root, job) => (await load()).build(configure(root, job)).then(toResult, toResult),
		async watch(root, job) {
			const { push, next } = createQueue();
			const listener = {
				name: 'listener',
				setup: ({ onEnd }) => onEnd((result) => void push(toResult(result))),
			};
			const watcher = await (await load()).context(configure(root, job, [listener]));
			await watcher.watch();
			return { next, close: () => watcher.dispose() };
		},
	};
}

export const esbuild = createDriver('esbuild', () => import('esbuild'));
export const oldestEsbuild = createDriver('esbuild 0.21.0', () => import('esbuild-oldest'));
