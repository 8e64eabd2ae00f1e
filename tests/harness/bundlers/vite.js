import { wpAssets } from '@wp-assets/rollup-plugin';
import { withDefaults } from './job.js';
import { compilePlugin, inputsOf, listen, NOISE } from './rollup.js';

function configure(root, job, warnings, watch = null) {
	const { kind, options, minify, sourcemap, outdir, extension, jsx } = withDefaults(job);
	return inputsOf(root, withDefaults(job)).map((input) => ({
		root,
		base: './',
		configFile: false,
		logLevel: 'silent',
		plugins: [compilePlugin(jsx), wpAssets(options)],
		build: {
			outDir: outdir,
			emptyOutDir: false,
			minify,
			sourcemap,
			watch,
			cssCodeSplit:
				input && (kind !== 'script' || Object.values(input).every((path) => path.endsWith('.css'))),
			rolldownOptions: {
				input,
				onwarn: ({ code, message }) => NOISE.has(code) || warnings.push(message),
				...(kind === 'library' && { preserveEntrySignatures: 'strict' }),
				output: {
					format: kind === 'script' ? 'iife' : 'es',
					entryFileNames: `[name]${extension}`,
					chunkFileNames: '[name]-[hash].js',
					assetFileNames: `${kind === 'script' && input ? Object.keys(input)[0] : '[name]'}[extname]`,
				},
			},
		},
	}));
}

export const vite = {
	name: 'Vite',
	async build(root, job) {
		const { build } = await import('vite');
		const warnings = [];
		try {
			for (const config of configure(root, job, warnings)) await build(config);
			return { errors: [], warnings };
		} catch (error) {
			return { errors: [error.message], warnings };
		}
	},
	/** For one entry, or for modules. */
	async watch(root, job) {
		const { build } = await import('vite');
		const warnings = [];
		return listen(await build(configure(root, job, warnings, {})[0]), warnings);
	},
};
