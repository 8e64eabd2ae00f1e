// Node 20 cannot redirect an `import` without a thread, and never forgets an ES module. So a
// config's ES modules and TypeScript are run as CommonJS.
import { SourceMap } from 'node:module';
import { experiments } from '@rspack/core';

const MAY_BE_ESM = /^[\t ]*(?:import|export)[\s{*'"]|[;}] ?export\s|\bimport[.(]/m;

/** `undefined` if Node can run the source as it is. */
export function transpile(
	source: string,
	file: string,
): { code: string; map: SourceMap } | undefined {
	const isTyped = /\.[cm]?ts$/.test(file);
	// Node 20 ends the process if it meets a syntax error in an ES module that is required.
	if (!isTyped && !file.endsWith('.mjs') && !MAY_BE_ESM.test(source)) return undefined;
	const { code, map = '{}' } = experiments.swc.transformSync(source.replace(/^#!.*/, ''), {
		filename: file,
		sourceMaps: true,
		jsc: { parser: { syntax: isTyped ? 'typescript' : 'ecmascript' }, target: 'esnext' },
		module: { type: 'commonjs', strictMode: false },
	});
	return { code, map: new SourceMap(JSON.parse(map)) };
}
