import { resolve } from 'node:path';
import { promisify } from 'node:util';
import WpAssets from '@wp-assets/webpack-plugin';
import webpack from 'webpack';

const path = resolve('build');

const stats = await promisify(webpack)([
	{
		mode: 'production',
		entry: { widget: './src/widget.js' },
		output: { path },
		plugins: [new WpAssets()],
	},
	{
		mode: 'production',
		entry: { view: './src/view.js' },
		experiments: { outputModule: true },
		output: { path, module: true, filename: '[name].js' },
		plugins: [new WpAssets()],
	},
]);

process.stderr.write(stats.toString('errors-warnings'));
process.exitCode = stats.hasErrors() ? 1 : 0;
