import { applyEdits } from '../../base/edits';
import { dirname, join } from '../../base/paths';
import { type Chunk, textOf } from '../../model/chunk-graph';
import type { LinkOptions } from '../../model/link-options';
import type { Context } from '../context';
import { glueFor } from '../glue/glue';
import { restore } from '../restore/restore';
import { type Factory, type FactorySetup, toFactory } from './factory';
import { EXPORTS } from './loader';
import { type MapStyle, type Piece, takeMap } from './source-maps';

/** A chunk as a function's body. */
export interface Converted
	extends Piece, Pick<Factory, 'usesRuntime' | 'loadsLazily' | 'usesPublicPath' | 'waits'> {
	style?: MapStyle;
	/** Declares its exports and runs its imports. It goes before the code. */
	head: (givesExports: boolean) => string;
	tail: string;
}

export function convert(
	chunk: Chunk,
	idOf: (chunk: Chunk) => string,
	options: LinkOptions,
	{ sources }: Context,
): Converted {
	const { script = { path: '', content: '' } } = chunk;
	const { path } = script;
	const { code, map, style } = takeMap(textOf(script), options.mapOf?.(chunk));
	const factory = toFactory(code, {
		path,
		resolve: resolverFor(chunk, idOf, options),
		publicPathName: options.publicPathName ?? '__webpack_public_path__',
	});
	const edited = applyEdits({ code, mappings: map?.mappings }, factory.edits);
	const restored = restore(edited, 'module', chunk.modules, sources) ?? edited;

	const format = options.formatOf?.(chunk);
	const getters = [...factory.exports].map(
		([name, value]) =>
			`get ${/^[\w$]+$/.test(name) ? name : JSON.stringify(name)}(){return ${value}}`,
	);
	const exports = `{${getters.join()}}`;
	const strict = format ? '' : '"use strict";';
	// A chunk that waits has a promise for its exports, which is what `import()` hands on.
	const declare = factory.waits
		? `${EXPORTS}((async ${EXPORTS}=>{${EXPORTS}=${exports};`
		: `${EXPORTS}=${EXPORTS}(${exports});`;
	const interop = format === 'commonjs' ? commonJsInterop(factory.exports.get('default')) : '';
	return {
		...factory,
		code: restored.code.trimEnd(),
		map: map && { ...map, mappings: restored.mappings ?? '' },
		path,
		style,
		head: (givesExports) => strict + (givesExports ? declare : '') + factory.imports,
		// The last line may be a comment.
		tail: `\n${interop}${factory.waits ? `;return ${EXPORTS}})())` : ''}`,
	};
}

/** `import()` of a CommonJS module gives its members too, as in webpack and Node. */
function commonJsInterop(value = '{}'): string {
	return `;for(let k in ${value})Object.defineProperty(${EXPORTS},k,k=="default"&&!${value}.__esModule?{}:{enumerable:!0,get:()=>${value}[k]})`;
}

function resolverFor(
	chunk: Chunk,
	idOf: (chunk: Chunk) => string,
	options: LinkOptions,
): FactorySetup['resolve'] {
	const others = [chunk, ...chunk.imports, ...chunk.lazyImports];
	const folder = dirname(chunk.script?.path ?? '');
	const externals = new Map(
		chunk.externals.map(({ request, resolution }) => [request, resolution]),
	);
	return (specifier, isLazy) => {
		const resolution = externals.get(specifier);
		if (resolution)
			return resolution.type === 'global' ? { glue: glueFor(specifier, resolution) } : undefined;

		const path = join(folder, specifier);
		// A bundler with a public path puts that before a chunk's own.
		const other =
			others.find(({ script }) => script?.path === path) ??
			others.find(({ script }) => script && specifier.endsWith(`/${script.path}`));
		if (other) return { id: idOf(other) };
		const expression = isLazy ? undefined : options.globalOf?.(specifier);
		return expression ? { glue: { expression, defaultImport: 'unknown' } } : undefined;
	};
}
