import { wpAssets } from '@wp-assets/rollup-plugin';
import { withDefaults } from './job.js';
import { compilePlugin, inputsOf, listen, NOISE } from './rollup.js';

function configure(root, job, warnings, watch = null) {
	const { kind, options, minify, sourcemap, outdir, extension, jsx, splitting } = withDefaults(job);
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
			// Preloading needs a document, and the tests of chunks run modules without one.
			...(splitting && { modulePreload: false }),
			cssCodeSplit:
				input &&
				(kind !== 'script' ||
					splitting ||
					Object.values(input).every((path) => path.endsWith('.css'))),
			rolldownOptions: {
				input,
				onwarn: ({ code, message }) => NOISE.has(code) || warnings.push(message),
				...(kind === 'library' && { preserveEntrySignatures: 'strict' }),
				output: {
					format: kind === 'script' ? 'iife' : 'es',
					...(splitting && { codeSplitting: true }),
					entryFileNames: `[name]${extension}`,
					chunkFileNames: '[name]-[hash].js',
					assetFileNames: `${kind === 'script' && input && !splitting ? Object.keys(input)[0] : '[name]'}[extname]`,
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
