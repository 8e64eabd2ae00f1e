import { transformSync } from 'esbuild';

export function withDefaults(job = {}) {
	const { kind = 'script', options } = job;
	return {
		entries: { index: './src/index.js' },
		minify: false,
		sourcemap: false,
		outdir: 'build',
		extension: '.js',
		jsx: 'automatic',
		...job,
		kind,
		options: kind === 'library' ? { kind, ...options } : options,
	};
}

/** Compiles TypeScript and JSX for the bundlers that cannot. Other code is left untouched. */
export function compile(code, path, jsx) {
	const isTypeScript = /\.tsx?$/.test(path);
	if (!isTypeScript && !(/\.jsx?$/.test(path) && /<\/\w*>|\/>/.test(code))) return undefined;
	return transformSync(code, {
		loader: isTypeScript ? 'tsx' : 'jsx',
		jsx: jsx === 'classic' ? 'transform' : 'automatic',
		...(jsx === 'classic' && { banner: "import * as React from 'react';" }),
	}).code;
}

/** Results that `next()` hands out in order, waiting if there is none yet. */
export function createQueue() {
	const results = [];
	const waiting = [];
	return {
		push: (result) => (waiting.length > 0 ? waiting.shift()(result) : results.push(result)),
		next: () =>
			results.length > 0
				? Promise.resolve(results.shift())
				: new Promise((resolve) => waiting.push(resolve)),
	};
}
