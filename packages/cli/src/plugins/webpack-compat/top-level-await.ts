// esbuild takes top-level `await` only in ES modules. So a job of classic scripts that has one is
// built as modules, and each is then put into a function, as webpack does.
import type { Edit } from '@wp-assets/core/adapter';
import { literalText, type Node, parse, walk } from '@wp-assets/core/internal';
import type { BuildOptions, Plugin } from 'esbuild';
import { editScripts } from '../../build/outputs';
import { findWrapper } from '../../build/wrapper';
import { closest, dottedName, isFunction } from './syntax';

/** To call once the plugins are set up, which must still see classic scripts. */
export function buildAsModules(config: BuildOptions): void {
	config.format = 'esm';
	config.supported = { ...config.supported, 'import-meta': false };
}

export function topLevelAwaitPlugin(): Plugin {
	return {
		name: 'wp-assets:top-level-await',
		async setup(build) {
			const { absWorkingDir: root = '', format, globalName } = build.initialOptions;
			// A build of chunks is for the linker to wrap.
			if (format !== 'iife') return;
			const sample = await build.esbuild.transform('', { format: 'iife', globalName });
			const { start = 0, opening = '' } = findWrapper(sample.code) ?? {};
			const assignment = sample.code.slice(0, start - opening.length).replaceAll('\n', '');
			build.onEnd((result) => editScripts(result, root, ({ text }) => wrap(text, assignment)));
		},
	};
}

/** `assignment` sets the library's global, if there is one. With `await` in the script, it gets a promise. */
function wrap(code: string, assignment: string): Edit[] {
	const program = parse(code)?.program;
	const [first, last] = [program?.body[0], program?.body.at(-1)];
	if (!program || !first || !last) return [];

	const waits = [...walk(program)].some((path) => isAwait(path.node) && !closest(path, isFunction));
	const [start, end] = [first.start ?? 0, last.end ?? 0];
	return [
		{ start, end: start, text: `${assignment}(${waits ? 'async' : ''}()=>{` },
		...program.body.flatMap((node) => returnExports(node, Boolean(assignment))),
		{ start: end, end, text: '})();' },
	];
}

function isAwait(node: Node): boolean {
	return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
}

/** esbuild ends a module with one list of exports, or with the default export of a CommonJS entry. */
function returnExports(node: Node, isLibrary: boolean): Edit[] {
	const start = node.start ?? 0;
	if (node.type === 'ExportDefaultDeclaration')
		return [{ start, end: start + 'export default'.length, text: 'return' }];
	if (node.type !== 'ExportNamedDeclaration') return [];
	const members = node.specifiers.map((specifier) => {
		const name = literalText(specifier.exported) ?? dottedName(specifier.exported);
		return `${JSON.stringify(name)}:${'local' in specifier ? dottedName(specifier.local) : ''}`;
	});
	return [{ start, end: node.end ?? 0, text: isLibrary ? `return{${members.join()}};` : '' }];
}
