// One build in a process of its own: `node bundle.mjs <bundler> <bare|ours|peer> [mode]`, in the project.
// Prints the milliseconds from loading the plugin to the files being written, and the peak memory.
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(new URL('../tests/package.json', import.meta.url));
const [name, side, mode = 'production'] = process.argv.slice(2);

const options = { wordpress: '6.6' };
const globals = {
	'@wordpress/data': 'wp.data',
	'@wordpress/element': 'wp.element',
	'@wordpress/i18n': 'wp.i18n',
};

async function peerEsbuildPlugin() {
	const folder = dirname(require.resolve('@wordpress/build/package.json'));
	const peer = await import(join(folder, 'lib/wordpress-externals-plugin.mjs'));
	return peer.createWordpressExternalsPlugin('bench', false)('index');
}

const BUILDS = {
	async esbuild(esbuild) {
		const extra = await {
			bare: () => ({ external: Object.keys(globals) }),
			ours: () => ({ plugins: [require('@wp-assets/esbuild-plugin').wpAssets(options)] }),
			peer: async () => ({ plugins: [await peerEsbuildPlugin()] }),
		}[side]();
		await esbuild.build({
			entryPoints: { index: 'src/0.js' },
			bundle: true,
			minify: true,
			outdir: 'build',
			...extra,
		});
	},
	async webpack(webpack) {
		const extra = {
			bare: () => ({ externals: globals }),
			ours: () => ({ plugins: [new (require('@wp-assets/webpack-plugin'))(options)] }),
			peer: () => ({
				plugins: [new (require('@wordpress/dependency-extraction-webpack-plugin'))()],
			}),
		}[side]();
		// Without the minifier, whose seconds would hide a plugin's cost.
		const config = {
			mode,
			optimization: { minimize: false },
			entry: './src/0.js',
			output: { path: resolve('build') },
		};
		const stats = await promisify(webpack)({ ...config, ...extra });
		if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
	},
	async rollup({ rollup }) {
		const extra =
			side === 'bare'
				? { external: Object.keys(globals) }
				: { plugins: [require('@wp-assets/rollup-plugin').wpAssets(options)] };
		const bundle = await rollup({ input: 'src/0.js', ...extra });
		await bundle.write({ dir: 'build', format: 'iife', ...(side === 'bare' && { globals }) });
	},
};

const bundler = require(name);
const start = performance.now();
await BUILDS[name](bundler);
console.log(
	JSON.stringify({
		ms: performance.now() - start,
		megabytes: process.resourceUsage().maxRSS / 1024,
	}),
);
