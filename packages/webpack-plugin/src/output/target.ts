import type { Target } from '@wp-assets/core';
import { callUserCode, type DewpProject } from '@wp-assets/core/adapter';
import type { Compilation } from 'webpack';
import type { Translation } from '../chunk-graph/index';
import type { Plugin } from '../members';
import { outputDirOf } from './files';

/** Versions, file names and handles as DEWP makes them, which is by webpack's own settings. */
export function toTarget(
	compilation: Compilation,
	{ originals }: Translation,
	{ settings, dewp }: DewpProject,
	plugin: Plugin,
): Target {
	const { compiler, options, outputOptions } = compilation;
	const { filename, hashFunction, hashDigest, hashDigestLength } = outputOptions;
	return {
		outputDir: outputDirOf(compilation),
		variant: String(filename),
		owner: compiler,
		leavesStale: true,
		isDevelopment: options.mode === 'development',
		assetHandlePrefix:
			options.optimization.runtimeChunk === false
				? undefined
				: (compilation.name ?? dewp.handlePrefix),

		hash(contents) {
			const hash = compiler.webpack.util.createHash(hashFunction);
			for (const content of contents) hash.update(content as Buffer);
			return hash.digest(hashDigest).slice(0, hashDigestLength);
		},

		serialize: (data) => plugin.stringify(data),

		assetPath(chunk, contentHash) {
			const { outputFilename } = settings;
			const script = chunk.script?.path ?? '';
			const data = { chunk: originals.get(chunk), filename: script, contentHash };
			return callUserCode('outputFilename', script, () => {
				// Called here because Rspack takes no function.
				const template: unknown =
					typeof outputFilename === 'function'
						? outputFilename({ hash: compilation.hash, ...data } as never)
						: outputFilename;
				// The core refuses anything else, with its own message.
				return typeof template === 'string' ? compilation.getPath(template, data) : '';
			});
		},
	};
}
