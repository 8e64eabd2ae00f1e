import { MaskedCode } from '../../analysis/lexing/masked-code';
import { memberName, parse, type Path, walk } from '../../analysis/parse';
import { scopeOf } from '../../analysis/scopes';
import type { Finding } from '../../base/finding';
import { withoutQuery } from '../../base/paths';
import { textOf } from '../../model/chunk-graph';
import type { CheckContext } from './check-context';

/** `process.env` with the variable's name, if one follows. */
const READ = /(?<![\w$.])process\.env\b(?:\.[\w$]+)?/g;
/** A script that asks whether `process` is there, or sets it, knows of browsers. */
const KNOWS_BROWSERS = /\btypeof\s+process\b|\b(?:window|self|global|globalThis)\.process\b/;

const readsIn = (code: string) => (code.includes('process.env') && code.match(READ)) || [];

/** A browser has no `process`, so reading a variable that nothing defines throws. Each is named once. */
export function checkUndefinedEnv({ graph, context: { sources } }: CheckContext): Finding[] {
	const byName = new Map<string, Finding>();
	for (const { script, modules } of graph.chunks) {
		// The bundler has replaced what is defined, and dropped the code that cannot run.
		const built = script ? textOf(script) : '';
		const left = new Set(built.includes('process.env') ? readsIn(new MaskedCode(built).text) : []);
		const isNew = (name: string) => left.has(name) && !byName.has(name);
		for (const module of left.size > 0 ? modules : []) {
			const code = sources.text(module) ?? '';
			if (!readsIn(code).some(isNew) || KNOWS_BROWSERS.test(code)) continue;
			for (const { name, line } of unguardedReads(code, withoutQuery(module)))
				if (isNew(name))
					byName.set(name, { ...warningFor(name), file: sources.display(module), line });
		}
	}
	return [...byName.values()];
}

function* unguardedReads(code: string, file: string) {
	const program = parse(code, file)?.program;
	for (const path of program ? walk(program) : []) {
		const { node, parent } = path;
		const isEnv =
			node.type === 'MemberExpression' &&
			code.slice(node.start ?? 0, node.end ?? 0) === 'process.env';
		if (!isEnv || scopeOf(path, 'process') || isTried(path)) continue;
		const isNamed = parent?.node.type === 'MemberExpression' && !parent.node.computed;
		const name = isNamed ? `process.env.${memberName(parent.node)}` : 'process.env';
		yield { name, line: node.loc?.start.line };
	}
}

function isTried(start: Path): boolean {
	let path: Path | undefined = start;
	while (path && path.node.type !== 'TryStatement') path = path.parent;
	return path !== undefined;
}

function warningFor(name: string): Finding {
	const values: Record<string, string> = {
		'process.env': '{}',
		'process.env.NODE_ENV': '"production"',
	};
	const define = JSON.stringify({ [name]: values[name] ?? '"its value"' });
	return {
		code: 'undefined-env',
		severity: 'warning',
		message: `Nothing defines ${name}, and a browser has no process, so this throws when it runs.`,
		remedies: [
			`For the wp-assets command, put this under "wpAssets" in package.json: "define": ${define}`,
			"Otherwise give the same to your bundler's define, or to @rollup/plugin-replace.",
		],
	};
}
