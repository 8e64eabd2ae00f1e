import { wpAssets } from '@wp-assets/rollup-plugin';

export default [
	{ input: 'src/widget.js', output: { dir: 'build', format: 'iife' }, plugins: [wpAssets()] },
	{ input: 'src/view.js', output: { dir: 'build', format: 'es' }, plugins: [wpAssets()] },
];
