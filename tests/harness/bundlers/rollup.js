import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { wpAssets } from '@wp-assets/rollup-plugin';
import { compile, createQueue, withDefaults } from './job.js';

/** The inputs of each build: without `splitting`, a classic script is a build of its own. */
export function inputsOf(root, { entries, kind, splitting }) {
	const inputs = Object.entries(entries).map(([name, path]) => [name, resolve(root, path)]);
	if (inputs.length === 0) return [undefined];
	return kind === 'script' && !splitting
		? inputs.map((input) => Object.fromEntries([input]))
		: [Object.fromEntries(inputs)];
}

export function compilePlugin(jsx) {
	return {
		name: 'compile',
		enforce: 'pre',
		transform(code, id) {
			const compiled = id.startsWith('\0') ? undefined : compile(code, id, jsx);
			return compiled && { code: compiled, map: null, moduleType: 'js' };
		},
	};
}

/** Gathers each entry's CSS into `<entry>.css`, as the usual CSS plugins do. */
function cssPlugin() {
	const sheets = new Map();
	return {
		name: 'css',
		transform(code, id) {
			if (!id.endsWith('.css')) return undefined;
			sheets.set(id, code);
			return { code: '', map: null, moduleSideEffects: 'no-treeshake', moduleType: 'js' };
		},
		generateBundle(_, bundle) {
			for (const chunk of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
				const source = chunk.moduleIds.map((id) => sheets.get(id) ?? '').join('');
				if (source) this.emitFile({ type: 'asset', fileName: `${chunk.name}.css`, source });
			}
		},
	};
}

/** Rollup has no root of its own, so the project is the working directory. */
export async function inFolder(root, run) {
	const before = process.cwd();
	process.chdir(root);
	try {
		return await run();
	} finally {
		process.chdir(before);
	}
}

// These are about the tests' small inputs, not about the plugin.
export const NOISE = new Set([
	'EMPTY_BUNDLE',
	'CIRCULAR_DEPENDENCY',
	'MISSING_NAME_OPTION_FOR_IIFE_EXPORT',
	'INEFFECTIVE_DYNAMIC_IMPORT',
	'PLUGIN_TIMINGS',
]);

function createDriver(name, load, { isRolldown = false } = {}) {
	const configure = (root, job, warnings) => {
		const {
			kind,
			options,
			minify,
			sourcemap,
			outdir,
			extension,
			jsx,
			splitting = false,
		} = withDefaults(job);
		return inputsOf(root, withDefaults(job)).map((input) => ({
			input,
			...(isRolldown && { cwd: root }),
			onwarn: ({ code, message }) => NOISE.has(code) || warnings.push(message),
			plugins: [
				compilePlugin(jsx),
				cssPlugin(),
				wpAssets(options),
				...(isRolldown
					? []
					: [
							nodeResolve({
								browser: true,
								extensions: ['.mjs', '.js', '.jsx', '.json', '.ts', '.tsx'],
							}),
							commonjs(),
							jsonPlugin,
						]),
				...(minify && !isRolldown ? [terser({ maxWorkers: 1 })] : []),
			],
			output: {
				dir: join(root, outdir),
				format: kind === 'script' ? 'iife' : 'es',
				entryFileNames: `[name]${extension}`,
				sourcemap,
				...(kind === 'script' &&
					(isRolldown ? { codeSplitting: splitting } : { inlineDynamicImports: !splitting })),
				...(minify && isRolldown && { minify }),
			},
		}));
	};

	return {
		name,
		build(root, { isDeep, ...job } = {}) {
			if (isDeep && !isRolldown) return buildWithLargeStack(name, root, job);
			return inFolder(root, async () => {
				const bundler = await load();
				const warnings = [];
				try {
					for (const { output, ...config } of configure(root, job, warnings)) {
						const bundle = await bundler[isRolldown ? 'rolldown' : 'rollup'](config);
						await bundle.write(output).finally(() => bundle.close());
					}
					return { errors: [], warnings };
				} catch (error) {
					return { errors: [error.message], warnings };
				}
			});
		},
		async watch(root, job) {
			const { watch } = await load();
			const warnings = [];
			const before = process.cwd();
			process.chdir(root);
			const { next, close } = listen(watch(configure(root, job, warnings)), warnings);
			return { next, close: () => close().finally(() => process.chdir(before)) };
		},
	};
}

/** Rollup itself recurses along imports, and with no plugin at all overflows Node's usual stack. */
async function buildWithLargeStack(name, root, job) {
	const script = `
		const [url, name, root, job] = JSON.parse(process.argv[1]);
		const driver = Object.values(await import(url)).find((one) => one.name === name);
		console.log(JSON.stringify(await driver.build(root, job)));`;
	const task = JSON.stringify([import.meta.url, name, root, job]);
	const flags = ['--stack-size=6000', '--input-type=module', '--eval', script, task];
	return JSON.parse((await promisify(execFile)(process.execPath, flags)).stdout);
}

const jsonPlugin = {
	name: 'json',
	transform: (code, id) =>
		id.endsWith('.json') ? { code: `export default ${code};`, map: null } : undefined,
};

export function listen(watcher, warnings) {
	const { push, next } = createQueue();
	const errors = [];
	watcher.on('event', (event) => {
		if (event.code === 'ERROR') errors.push(event.error.message);
		if (event.code === 'END') push({ errors: errors.splice(0), warnings: warnings.splice(0) });
	});
	return { next, close: () => watcher.close() };
}

export const rollup4 = createDriver('Rollup 4', () => import('rollup'));
export const rollup5 = createDriver('Rollup 5', () => import('rollup-5'));
export const rolldown = createDriver('Rolldown', () => import('rolldown'), { isRolldown: true });
