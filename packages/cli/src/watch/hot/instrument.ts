// A module under --hot is bundled as always, with a few statements that tell the client what it
// imports and exports. Its lines stay where they were.
import { createHash } from 'node:crypto';
import { basename, extname } from 'node:path';
import { applyEdits, type Edit } from '@wp-assets/core/adapter';
import { literalText, type Node, parse, walk } from '@wp-assets/core/internal';
import { localsOf } from '@wp-assets/core/internal/hot';
import { type BuildOptions, type Loader, transform } from 'esbuild';
import { OUTPUT_URL } from '../../plugins/media/output-url';
import { type Bindings, bindingsOf, namespaceOf } from './bindings';

/** The module through which a bundle reaches the client. */
export const BUNDLE_REQUEST = 'wp-assets-hot:bundle';
const HOT = '__wpAssetsHot';

export interface HotModule {
	/** Of its source. */
	hash: string;
	/** What the bundler gets in place of the source. */
	instrumented: string;
	/** Then only the bundler knows what its importers get. */
	isCommonJs: boolean;
	hasExports: boolean;
	bindings: Bindings;
	reExported: string[];
	/** As a function for the client to run, unless it needs its bundle. */
	compile(): Promise<string | undefined>;
}

export interface ModuleSource {
	/** Unique in the output folder. */
	id: string;
	path: string;
	code: string;
	config: BuildOptions;
	/** Whether the site provides a request, so that an update needs no help to find it. */
	isGlobal(request: string): boolean;
}

type Program = Extract<Node, { type: 'Program' }>;

export const hashOf = (text: string | Uint8Array) =>
	createHash('md5').update(text).digest('hex').slice(0, 12);

/** `undefined` for a script with a syntax error, which esbuild is to report. */
export async function instrument(source: ModuleSource): Promise<HotModule | undefined> {
	const { id, path, code } = source;
	const file = parse(code, path);
	if (!file || ('errors' in file && Array.isArray(file.errors) && file.errors.length > 0))
		return undefined;
	const { program } = file;
	const isEsm = program.sourceType === 'module';
	const hasExports = program.body.some(({ type }) => /^Export\w+Declaration$/.test(type));
	// A re-export has no local name by which the running module could pass it on.
	const reExported = program.body.flatMap((node) =>
		node.type !== 'ImportDeclaration' && 'source' in node && node.source ? node.source.value : [],
	);
	const isCommonJs = !hasExports && /\b(?:module\.)?exports\b/.test(code);
	const lazy = /\bimport\s*\(/.test(code)
		? [...walk(program)].flatMap(({ node }) => (node.type === 'ImportExpression' ? node : []))
		: [];
	const locals = localsOf(program);
	const start = startOf(program);

	let compiled: Promise<string | undefined> | undefined;
	const toCommonJs = () => {
		const edits: Edit[] = [
			{ start, end: start, text: `;${HOT}.enter();` },
			...lazy.map(({ start: at }) => ({ start: at ?? 0, end: at ?? 0, text: `${HOT}.` })),
		];
		const text = `${applyEdits({ code }, edits).code}\n;${HOT}.leave(${locals});`;
		return (compiled ??= compileModule(text, source, isEsm));
	};
	// How decorators are compiled is up to tsconfig.json, which only the bundler reads.
	const needsBundle =
		/^\s*@\w/m.test(code) ||
		isCommonJs ||
		lazy.some((node) => literalText(node.source) === undefined);

	const isTyped = /\.[cm]?tsx?$/.test(path);
	const bindings = bindingsOf(program, isTyped ? ((await toCommonJs()) ?? '') : undefined);
	const bundled = [...bindings].filter(([request]) => !source.isGlobal(request));
	const lazyRequests = new Set(
		lazy.flatMap((node) => (node.options ? [] : (literalText(node.source) ?? []))),
	);
	const quote = JSON.stringify;
	const hash = hashOf(code);
	const hot = isEsm ? HOT : `require(${quote(BUNDLE_REQUEST)}).bundle`;
	const description = [
		`hash:${quote(hash)},locals:${locals},exports:${hasExports ? `${HOT}Self` : '{}'}`,
		`requests:${quote(program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.source.value : [])))}`,
		`imports:{${bundled.map(([request, names]) => `${quote(request)}:{names:${quote([...names.keys()])},get:()=>${namespaceOf(names)}}`).join()}}`,
		`lazyImports:{${[...lazyRequests].map((request) => `${quote(request)}:()=>import(${quote(request)})`).join()}}`,
	];
	const ending = [
		isEsm ? `import{bundle as ${HOT}}from${quote(BUNDLE_REQUEST)};` : '',
		hasExports ? `import*as ${HOT}Self from${quote(`./${basename(path)}`)};` : '',

		`${hot}?.leave(${quote(id)},{${description.join()}});`,
	];
	return {
		hash,
		instrumented: `${code.slice(0, start)};${hot}?.enter(${quote(id)});${code.slice(start)}\n;${ending.join('')}`,
		isCommonJs,
		hasExports,
		bindings,
		reExported,
		async compile() {
			const text = needsBundle || /\bimport\.meta\b/.test(code) ? undefined : await toCommonJs();
			return text?.includes(OUTPUT_URL) ? undefined : text;
		},
	};
}

export function requireOf(request: string): string {
	return `require(${JSON.stringify(request)})`;
}

export function lazyImportOf(request: string): string {
	return `${HOT}.import(`.concat(JSON.stringify(request));
}

/** Past the directives and the leading imports, where an insertion moves no column that matters. */
function startOf({ body, directives, interpreter }: Program): number {
	const first = body.findIndex(({ type }) => type !== 'ImportDeclaration');
	const last = (first < 0 ? body : body.slice(0, first)).at(-1) ?? directives.at(-1);
	return last?.end ?? (interpreter ? (interpreter.end ?? 0) + 1 : 0);
}

async function compileModule(text: string, { id, path, config }: ModuleSource, isStrict: boolean) {
	const { define, jsx, jsxFactory, jsxFragment, jsxImportSource, supported, target, tsconfigRaw } =
		config;
	const extension = extname(path);
	try {
		const { code } = await transform(text, {
			define,
			jsx,
			jsxFactory,
			jsxFragment,
			jsxImportSource,
			supported,
			target,
			tsconfigRaw,
			loader: config.loader?.[extension] ?? (extension.replace(/^\.[cm]?/, '') as Loader),
			format: 'cjs',
			banner: `(function(require,module,exports,${HOT}){${isStrict ? '"use strict";' : ''}`,
			footer: '})',
			sourcemap: config.sourcemap ? 'inline' : false,
			// With the extension .mjs, esbuild would take default imports as Node does.
			sourcefile: `${id}?hot`,
			logLevel: 'silent',
		});
		return code;
	} catch {
		// Such as for top-level await. The bundle can have that.
		return undefined;
	}
}
