import { wpAssets } from '@wp-assets/esbuild-plugin';
import { build } from 'esbuild';

const shared = { bundle: true, minify: true, outdir: 'build', plugins: [wpAssets()] };

await build({ ...shared, entryPoints: ['src/widget.js'], format: 'iife' });
await build({ ...shared, entryPoints: ['src/view.js'], format: 'esm' });
