import webpack from 'webpack';
import { configure, toResult } from '../harness/bundlers/webpack.js';

/** Builds a job as the webpack driver does, with the config that `change` makes of the driver's. */
export function buildWithWebpack(root, job, change) {
	return new Promise((resolve) => {
		webpack(change(configure(root, job, webpack)), (error, stats) =>
			resolve(toResult(error, stats)),
		);
	});
}
